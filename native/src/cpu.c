/* Asks the processor itself: __builtin_cpu_supports needs a runtime that not every platform has. */
#include "cpu.h"

#include <stdatomic.h>

#if PP_X86
#include <cpuid.h>

enum width { UNKNOWN, BASELINE, AVX2, AVX512 };

/* The registers that the system must save when it switches threads, as bits of XCR0. */
enum { AVX_STATE = 0x06, AVX512_STATE = 0xe6 };

static enum width detect(void) {
  unsigned a, b, c, d;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_OSXSAVE) || !(c & bit_AVX)) return BASELINE;
  unsigned saved = 0, saved_high = 0;
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(saved_high) : "c"(0));
  if ((saved & AVX_STATE) != AVX_STATE) return BASELINE;
  if (!__get_cpuid_count(7, 0, &a, &b, &c, &d) || !(b & bit_AVX2)) return BASELINE;
  return (b & bit_AVX512F) && (b & bit_AVX512BW) && (saved & AVX512_STATE) == AVX512_STATE ? AVX512
                                                                                           : AVX2;
}

/* Remembered, since a virtual machine takes longer over cpuid than a short list takes to route. */
static int widest(void) {
  static atomic_int known;
  int width = atomic_load_explicit(&known, memory_order_relaxed);
  if (width == UNKNOWN) {
    width = (int)detect();
    atomic_store_explicit(&known, width, memory_order_relaxed);
  }
  return width;
}

bool cpu_has_avx2(void) { return widest() >= AVX2; }

bool cpu_has_avx512(void) { return widest() >= AVX512; }
#endif
