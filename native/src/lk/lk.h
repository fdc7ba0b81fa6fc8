/* Chained Lin-Kernighan. The Java package io.pickpath.internal.tsp.lk mirrors these files choice
 * for choice, so that a seed gives one tour on both: change them together. */
#ifndef PICKPATH_LK_H
#define PICKPATH_LK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "clock.h"
#include "lk/ring.h"

enum {
  LK_CANDIDATES = 16,
  LK_STRIDE = LK_CANDIDATES + 1, /* each list ends in LK_ENDLESS */
  LK_MAX_DEPTH = 30,
  LK_STEP_NODES = 5,
  LK_SPARE_NODES = 5 + 4 * LK_STRIDE, /* for each node */
  LK_SPARE_COSTS = 7 + 2 * LK_STRIDE
};

/* Above any gain, yet safe to subtract from one. */
#define LK_ENDLESS (INT64_MAX / 2)

/* With costs below this, no key of the ascent overflows. */
#define LK_ASCENT_MAX_COST (INT64_C(1) << 35)

/* One run. Every array is allocated before it starts. */
struct lk {
  int n;
  bool directed;
  bool may_ascend;
  const int64_t *costs;
  int64_t typical_cost; /* of an edge in a good tour */
  const int64_t *deadline;
  uint64_t random;
  int64_t work;
  int max_depth; /* steps in a move */

  lk_node *candidates;
  int64_t *candidate_costs;

  struct ring tour;
  int64_t length;
  struct ring accepted;   /* the local optimum that is being kicked */
  struct ring checkpoint; /* the tour before a move that may yet fail */

  struct ring shortest; /* since the last fresh start */
  struct ring best;
  lk_node *queue;
  bool *queued;
  int queue_head;
  int queue_size;

  /* t2 to t6 of each step of the move under way. */
  int trail[LK_MAX_DEPTH * LK_STEP_NODES];
  int trail_size;
  uint32_t *added; /* by node, 16 bits each: one above the nodes that this move joined it to */

  lk_node *spare_nodes;
  int64_t *spare_costs;
};

/* These return false once time has run out. */
bool lk_reduce_costs(struct lk *lk, int64_t *reduced);
bool lk_ascend(struct lk *lk, int rounds, int64_t *reduced);
bool lk_insert_randomly(struct lk *lk);

/* Makes improving moves from the queued nodes until none is left. After a kick it tries only edges
 * that the accepted tour lacks, and gives up on coming back to that tour's length. */
void lk_descend(struct lk *lk, bool after_kick, int64_t accepted_length);

/* Takes into a tour each part of another that is shorter there, and returns the gain. */
int64_t lk_merge(struct lk *lk, struct ring *into, const struct ring *other);

/* Builds, improves and kicks tours until the work is spent, and writes the best. */
void lk_chain(struct lk *lk, int64_t work, int64_t *reduced, int32_t *order);

static inline bool lk_expired(const struct lk *lk) { return deadline_passed(lk->deadline); }

static inline const int64_t *lk_row(const struct lk *lk, int from) {
  return lk->costs + (ptrdiff_t)from * lk->n;
}

static inline int lk_random_below(struct lk *lk, int bound) {
  lk->random = lk->random * 6364136223846793005u + 1442695040888963407u;
  return (int)(((lk->random >> 32) * (uint64_t)bound) >> 32);
}

static inline void lk_enqueue(struct lk *lk, int node) {
  if (!lk->queued[node]) {
    lk->queued[node] = true;
    lk->queue[ring_wrap(lk->queue_head + lk->queue_size++, lk->n)] = (lk_node)node;
  }
}

#endif
