/* The libFuzzer target. The first bytes choose the call and its faults, the rest its arguments. */
#include "trial.h"

enum { DRIVER, FAILING_ALLOCATION, FIRST_SPOILED, SECOND_SPOILED, SPOIL_NOISE, HEADER = 8 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size < HEADER) return 0;
  trial t = {.bytes = data + HEADER,
             .byte_count = size - HEADER,
             .spoil_mask = 1u << data[FIRST_SPOILED] % 24 | 1u << data[SECOND_SPOILED] % 32,
             .failing_allocation = data[FAILING_ALLOCATION] < 64 ? data[FAILING_ALLOCATION] : 0};
  for (int i = SPOIL_NOISE; i < HEADER; i++) t.spoil_noise = t.spoil_noise << 8 | data[i];
  trial_run(&t, drivers[data[DRIVER] % driver_count]);
  return 0;
}
