/* What the search knows in whole numbers: tours, edges and bounds. */
#ifndef PICKPATH_EXACT_PROBLEM_H
#define PICKPATH_EXACT_PROBLEM_H

#include "lp.h"

#define BB_NO_BOUND (-(INT64_C(1) << 61))

/* The matrix and the best tour so far. */
typedef struct {
  int size;
  const int64_t *distances;
  int32_t *order;
  int64_t length;
  int64_t step;   /* all shorter tours are shorter by a multiple of this */
  int shift;      /* a cost is a distance times 2^shift, rounded down */
  int64_t cutoff; /* no tour that costs more than this beats the best */
} bb_best;

/* The edges that are not yet columns. A node has two ends: it is left at one, entered at the other.
 */
typedef struct {
  int waiting;
  int *tail, *head;
  int64_t *amount; /* of each end: lengths less these are not negative */
  int64_t *base;   /* of each degree row: what the columns' costs leave out */
  double discount; /* the most by which a column's cost is lowered */
  int *before;     /* of each node, in the assignment */
  int64_t *reach;  /* room for a number for each end */
  int *parent;     /* the same */
  bool *first;     /* of each edge: whether it starts as a column */
} bb_pool;

typedef struct {
  int64_t bound;
  int64_t *of_columns, *of_waiting; /* reduced costs; the latter may be too low */
  int64_t *dual, *toll;
  uint64_t *cuts_at;
  int words, *cheapest;
} bb_pricing;

typedef struct {
  int *links, *next, *cycle, *cycle_size, *outside;
  int32_t *tour;
  int64_t *onward;
} bb_cycles;

static inline int64_t bb_distance(const bb_best *best, int tail, int head) {
  return best->distances[tail * best->size + head];
}

/* Expects a length from 0 to that of the first tour, plus 1. */
static inline int64_t bb_scaled(const bb_best *best, int64_t length) {
  return best->shift >= 0 ? length << best->shift : length >> -best->shift;
}

static inline int64_t bb_cost(const bb_best *best, int tail, int head) {
  return bb_scaled(best, bb_distance(best, tail, head));
}

/* best.c */
void bb_best_start(bb_best *best);
void bb_best_offer(bb_best *best, const int32_t *tour);
void bb_best_set_step(bb_best *best, int64_t step);
int64_t bb_length_bound(const bb_best *best, int64_t cost_bound);

/* assignment.c */
bool bb_assign(bb_pool *pool, const bb_best *best, bb_budget *budget);

/* pool.c */
void bb_pool_lay_out(bb_pool *pool, bb_arena *arena, const bb_lp *lp);
int64_t bb_pool_start(bb_pool *pool, bb_best *best, bb_cycles *cycles, bb_lp *lp);
bool bb_pool_add_column(const bb_pool *pool, const bb_best *best, bb_lp *lp, int tail, int head);

/* step.c */
int64_t bb_find_step(bb_pool *pool, const bb_best *best, bb_lp *lp);

/* pricing.c */
void bb_pricing_lay_out(bb_pricing *pricing, bb_arena *arena, const bb_lp *lp);
int bb_price(bb_pricing *pricing, bb_pool *pool, const bb_best *best, bb_lp *lp, bool at_root);

/* cycles.c */
void bb_cycles_lay_out(bb_cycles *cycles, bb_arena *arena, int size);
void bb_cycles_clear(bb_cycles *cycles, int size);
bool bb_cycles_link(bb_cycles *cycles, bool directed, int tail, int head);
void bb_cycles_offer(bb_cycles *cycles, bb_best *best, bb_lp *lp);

#endif
