/* One call into the library, made up from a string of bytes: valid as drawn, then perhaps with
 * spoiled arguments or a failing allocation. The fuzzer and the seeded tests share it. */
#ifndef PICKPATH_TESTS_TRIAL_H
#define PICKPATH_TESTS_TRIAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "check.h"
#include "pickpath.h"

enum { TRIAL_MAX_ARRAYS = 32 };

typedef struct {
  const uint8_t *bytes; /* what draws are made from, until they run out and `noise` takes over */
  size_t byte_count;
  uint64_t noise;
  uint32_t spoil_mask; /* a bit for each argument, in the order in which the driver passes them */
  uint64_t spoil_noise;
  int64_t failing_allocation; /* counted from 1; 0 for none */

  bool is_large;   /* takes the largest sizes, where recursion is deepest */
  bool may_refuse; /* set by a driver whose entry point is not in this build */

  bool is_spoiled, ran_out_of_memory;
  int64_t allocations;
  uint64_t digest; /* of all statuses and answers */
  void *arrays[TRIAL_MAX_ARRAYS];
  int array_count;
} trial;

typedef void driver(trial *t);

extern driver *const drivers[];
extern const int driver_count;

/* Runs the driver and frees its arrays. */
void trial_run(trial *t, driver *drive);

/* A value from `lowest` to `highest`. */
int64_t draw(trial *t, int64_t lowest, int64_t highest);
int32_t draw_int(trial *t, int32_t lowest, int32_t highest);

/* Mostly up to `usual`, now and then up to `rare`, and `large` in a large trial. */
int32_t draw_size(trial *t, int32_t lowest, int32_t usual, int32_t rare, int32_t large);

/* Zeroed memory that lasts as long as the trial. */
void *scratch(trial *t, size_t count, size_t element_size);

/* Row by row with a zero diagonal: all equal, full of ties, on a grid or near `largest`. */
int64_t *draw_matrix(trial *t, int32_t size, int64_t largest, bool symmetric);

/* The value, or an awkward one if this argument is to be spoiled. */
int64_t pass_long(trial *t, int64_t value);
int32_t pass_int(trial *t, int32_t value);

/* As pass_int, but never more than the value: for an effort, or the length of an array. */
int32_t pass_at_most(trial *t, int32_t value);

/* A copy of exactly *length elements of 4 or 8 bytes, so that a sanitizer sees any overrun. If
 * spoiled it is NULL, has awkward elements, or is shorter, with *length saying so. Without
 * `content` it is an output. */
void *pass_array(trial *t, const void *content, size_t element_size, int32_t *length);

/* Makes the call with allocations watched, and checks its status and that it leaks nothing. True
 * if it was valid and succeeded, so that the driver can go on to check the answer. */
#define CALL(t, call) (trial_begin_call(t), trial_end_call(t, call))
void trial_begin_call(trial *t);
bool trial_end_call(trial *t, int32_t status);

void record(trial *t, int64_t answer);

/* Checks that the order holds each node once, records it, and returns the tour's length. */
int64_t check_tour(trial *t, const int64_t *matrix, int32_t size, const int32_t *order);

#endif
