#include "trial.h"

#include <string.h>

#include "allocator.h"

void trial_run(trial *t, driver *drive) {
  drive(t);
  while (t->array_count > 0) free(t->arrays[--t->array_count]);
}

int64_t draw(trial *t, int64_t lowest, int64_t highest) {
  const uint64_t span = (uint64_t)highest - (uint64_t)lowest;
  uint64_t bits = 0;
  for (uint64_t rest = span; rest > 0; rest >>= 8) {
    const uint8_t byte =
        t->byte_count > 0 ? t->bytes[--t->byte_count] : (uint8_t)random_below(&t->noise, 256);
    bits = bits << 8 | byte;
  }
  return (int64_t)((uint64_t)lowest + (span == UINT64_MAX ? bits : bits % (span + 1)));
}

int32_t draw_int(trial *t, int32_t lowest, int32_t highest) {
  return (int32_t)draw(t, lowest, highest);
}

int32_t draw_size(trial *t, int32_t lowest, int32_t usual, int32_t rare, int32_t large) {
  return t->is_large ? large : draw_int(t, lowest, draw(t, 0, 15) ? usual : rare);
}

void *scratch(trial *t, size_t count, size_t element_size) {
  void *array = calloc(count > 0 ? count * element_size : 1, 1);
  CHECK(array && t->array_count < TRIAL_MAX_ARRAYS);
  t->arrays[t->array_count++] = array;
  return array;
}

int64_t *draw_matrix(trial *t, int32_t size, int64_t largest, bool symmetric) {
  const int64_t ranges[][2] = {{0, 0},    {7, 7},       {0, 3},
                               {0, 1000}, {0, largest}, {largest - 2, largest}};
  const int32_t kind = t->is_large ? 7 : draw_int(t, 0, 7);
  const uint64_t points = (uint64_t)draw(t, 0, 0xffff);
  int64_t *matrix = scratch(t, (size_t)size * (size_t)size, sizeof *matrix);
  uint64_t from_points = points;
  for (int32_t from = 0; from < size; from++) {
    const int32_t here = random_below(&from_points, 400);
    uint64_t to_points = points;
    for (int32_t to = 0; to < size; to++) {
      const int32_t there = random_below(&to_points, 400);
      int64_t *cell = &matrix[from * size + to];
      if (symmetric && to < from) {
        *cell = matrix[to * size + from];
      } else if (to != from) {
        *cell = kind < 6 ? draw(t, ranges[kind][0], ranges[kind][1])
                         : abs(here / 20 - there / 20) + abs(here % 20 - there % 20);
      }
    }
  }
  return matrix;
}

static bool spoils_next(trial *t) {
  const bool spoils = t->spoil_mask & 1;
  t->spoil_mask >>= 1;
  t->is_spoiled |= spoils;
  return spoils;
}

/* Near the true value, or near a power of two of either sign. */
static int64_t awkward(trial *t, int64_t value, int32_t bits) {
  const uint64_t nudge = (uint64_t)(random_below(&t->spoil_noise, 5) - 2);
  const uint64_t power = UINT64_C(1) << random_below(&t->spoil_noise, bits);
  const uint64_t choices[] = {(uint64_t)value, 0, power, -power, UINT64_C(1) << (bits - 1)};
  return (int64_t)(choices[random_below(&t->spoil_noise, 5)] + nudge);
}

int64_t pass_long(trial *t, int64_t value) {
  return spoils_next(t) ? awkward(t, value, 64) : value;
}

int32_t pass_int(trial *t, int32_t value) {
  return spoils_next(t) ? (int32_t)awkward(t, value, 32) : value;
}

int32_t pass_at_most(trial *t, int32_t value) {
  const int32_t passed = pass_int(t, value);
  return passed < value ? passed : value;
}

static void spoil_element(trial *t, void *array, size_t element_size, int32_t length) {
  /* Headers stand first, and matter most. */
  const int32_t reach = random_below(&t->spoil_noise, 2) && length > 16 ? 16 : length;
  const int32_t index = random_below(&t->spoil_noise, reach);
  if (element_size == sizeof(int64_t)) {
    int64_t *element = (int64_t *)array + index;
    *element = awkward(t, *element, 64);
  } else {
    int32_t *element = (int32_t *)array + index;
    *element = (int32_t)awkward(t, *element, 32);
  }
}

void *pass_array(trial *t, const void *content, size_t element_size, int32_t *length) {
  enum { MISSING, SHORTER, NEGATIVE, AWKWARD, INTACT = -1 };
  const int32_t fault = spoils_next(t) ? random_below(&t->spoil_noise, content ? 9 : 3) : INTACT;
  if (fault == MISSING) return NULL;
  if (fault == SHORTER && *length > 0) {
    *length -= 1 + (random_below(&t->spoil_noise, 2) ? random_below(&t->spoil_noise, *length) : 0);
  }
  if (fault == NEGATIVE) *length = random_below(&t->spoil_noise, 2) ? -1 : INT32_MIN;
  const size_t count = *length > 0 ? (size_t)*length : 0;
  void *array = scratch(t, count, element_size);
  if (content) memcpy(array, content, count * element_size);
  for (int32_t i = AWKWARD; i <= fault && count > 0; i += 2) {
    spoil_element(t, array, element_size, *length);
  }
  return array;
}

void trial_begin_call(trial *t) { allocator_watch(t->failing_allocation - t->allocations); }

bool trial_end_call(trial *t, int32_t status) {
  const allocation_counts counts = allocator_stop();
  const int64_t failing = t->failing_allocation - t->allocations;
  const bool starved = failing >= 1 && failing <= counts.requests;
  t->allocations += counts.requests;
  t->ran_out_of_memory |= starved;
  record(t, status);
  CHECK(counts.live == 0);
  if (status == PP_OUT_OF_MEMORY) {
    CHECK(starved);
  } else if (status < PP_OK) {
    CHECK(t->is_spoiled ? status >= PP_SOLVER_FAILED : t->may_refuse && status == PP_UNSUPPORTED);
  } else {
    CHECK(!starved);
  }
  return status >= PP_OK && !t->is_spoiled;
}

void record(trial *t, int64_t answer) {
  t->digest = (t->digest ^ (uint64_t)answer) * UINT64_C(0x100000001b3);
}

int64_t check_tour(trial *t, const int64_t *matrix, int32_t size, const int32_t *order) {
  int64_t length = 0;
  for (int32_t i = 0; i < size; i++) {
    CHECK(order[i] >= 0 && order[i] < size);
    for (int32_t earlier = 0; earlier < i; earlier++) CHECK(order[earlier] != order[i]);
    record(t, order[i]);
  }
  for (int32_t i = 0; i < size; i++) length += matrix[order[i] * size + order[(i + 1) % size]];
  return length;
}
