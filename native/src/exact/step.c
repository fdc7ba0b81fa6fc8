/*
 * The greatest step known to separate tour lengths. On a grid all tours are even, say, although
 * many distances are odd; a bound then has only to come within 2 of a tour to prove it. The step
 * grows as edges are ruled out: short tours through one-way aisles differ by whole aisle spacings.
 *
 * Amounts for leaving and for entering each node cancel between any two tours, so the step is the
 * greatest common divisor of the edges less such amounts. They are chosen to cancel a spanning
 * forest of the edges.
 */
#include "problem.h"

/* Finds the end's root, and leaves its amount relative to that. */
static int root(bb_pool *pool, int end) {
  int *parent = pool->parent;
  while (parent[parent[end]] != parent[end]) {
    pool->reach[end] += pool->reach[parent[end]];
    parent[end] = parent[parent[end]];
  }
  return parent[end];
}

static int64_t with_arc(bb_pool *pool, const bb_best *best, int64_t step, int tail, int head) {
  int64_t *amount = pool->reach;
  int entry = best->size + head, from = root(pool, tail), to = root(pool, entry);
  int64_t rest = bb_distance(best, tail, head) - amount[tail] + amount[entry];
  if (from != to) {
    pool->parent[to] = from;
    amount[to] = -rest;
    return step;
  }
  for (rest = rest < 0 ? -rest : rest; step != 0;) {
    int64_t remainder = rest % step;
    rest = step;
    step = remainder;
  }
  return rest;
}

static int64_t with_edge(bb_pool *pool, const bb_best *best, bb_lp *lp, int64_t step, int tail,
                         int head) {
  lp->budget.work += 10;
  step = with_arc(pool, best, step, tail, head);
  return lp->directed ? step : with_arc(pool, best, step, head, tail);
}

/* For the root only. Tours of the edges left differ from the best by a multiple of the result. */
int64_t bb_find_step(bb_pool *pool, const bb_best *best, bb_lp *lp) {
  int size = best->size;
  int64_t step = 0;
  for (int end = 0; end < 2 * size; end++) {
    pool->parent[end] = end;
    pool->reach[end] = 0;
  }
  for (int i = 0; i < size; i++) {
    step = with_edge(pool, best, lp, step, best->order[i], best->order[i + 1 < size ? i + 1 : 0]);
  }
  for (int column = 0; column < lp->columns && (step == 0 || step > best->step); column++) {
    if (lp->upper[lp->row_cap + column] > 0) {
      step = with_edge(pool, best, lp, step, lp->tail[column], lp->head[column]);
    }
  }
  for (int edge = 0; edge < pool->waiting && (step == 0 || step > best->step); edge++) {
    step = with_edge(pool, best, lp, step, pool->tail[edge], pool->head[edge]);
  }
  return step == 0 ? best->length + 1 : step > best->step ? step : best->step;
}
