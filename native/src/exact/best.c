/* The best tour so far, and the cost that another must keep under to beat it. */
#include <string.h>

#include "problem.h"

/* The first tour costs just under 2^COST_BITS: fine enough for duals, far from overflow. */
#define COST_BITS 45

static int64_t tour_length(const bb_best *best, const int32_t *tour) {
  int64_t length = bb_distance(best, tour[best->size - 1], tour[0]);
  for (int i = 1; i < best->size; i++) {
    length += bb_distance(best, tour[i - 1], tour[i]);
  }
  return length;
}

void bb_best_set_step(bb_best *best, int64_t step) {
  best->step = step;
  best->cutoff = best->length < step ? BB_NO_BOUND : bb_scaled(best, best->length - step);
}

void bb_best_start(bb_best *best) {
  best->length = tour_length(best, best->order);
  best->shift = COST_BITS - (64 - __builtin_clzll((uint64_t)best->length | 1));
  bb_best_set_step(best, 1);
}

void bb_best_offer(bb_best *best, const int32_t *tour) {
  int64_t length = tour_length(best, tour);
  if (length < best->length) {
    memcpy(best->order, tour, (size_t)best->size * sizeof *tour);
    best->length = length;
    bb_best_set_step(best, best->step);
  }
}

/* The least length that a tour can have if none that beats the best costs less than this. */
int64_t bb_length_bound(const bb_best *best, int64_t cost_bound) {
  if (cost_bound > best->cutoff) {
    return best->length;
  }
  if (cost_bound <= 0) {
    return 0;
  }
  int64_t length =
      best->shift >= 0 ? ((cost_bound - 1) >> best->shift) + 1 : cost_bound << -best->shift;
  return length + (best->length - length) % best->step;
}
