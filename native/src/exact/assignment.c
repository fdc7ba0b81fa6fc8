/*
 * The cheapest way to give each node one before it, by shortest augmenting paths (Jonker and
 * Volgenant, 1987). On directed distances it is a close bound, and far quicker than the simplex.
 */
#include "problem.h"

/* Leaves each head's distance in `reach`, and the heads in the order settled. Returns the last. */
static int find_free_head(bb_pool *pool, const bb_best *best, int start, bb_budget *budget) {
  int size = best->size, *restrict via = pool->parent, *restrict heads = pool->parent + size;
  int64_t *restrict reach = pool->reach, reached = 0;
  const int64_t *entering = pool->amount + size;
  for (int head = 0; head < size; head++) {
    reach[head] = INT64_MAX;
    heads[head] = head;
  }
  for (int settled = 0, tail = start, last = -1;; settled++) {
    const int64_t *row = best->distances + tail * size;
    int64_t base = reached - pool->amount[tail], least = INT64_MAX;
    int nearest = settled;
    for (int i = settled; i < size; i++) {
      int head = heads[i];
      int64_t length = head == tail ? INT64_MAX : base + row[head] - entering[head];
      via[head] = length < reach[head] ? last : via[head];
      reach[head] = length = length < reach[head] ? length : reach[head];
      nearest = length < least ? i : nearest;
      least = length < least ? length : least;
    }
    last = heads[nearest];
    heads[nearest] = heads[settled];
    heads[settled] = last;
    reached = least;
    tail = pool->before[last];
    budget->work += 10 + 2 * (size - settled);
    if (tail < 0) {
      return settled;
    }
  }
}

static void augment(bb_pool *pool, const bb_best *best, int start, bb_budget *budget) {
  const int size = best->size, *via = pool->parent, *heads = pool->parent + size;
  int settled = find_free_head(pool, best, start, budget), head = heads[settled];
  pool->amount[start] += pool->reach[head];
  for (int i = 0; i < settled; i++) {
    int64_t lead = pool->reach[head] - pool->reach[heads[i]];
    pool->amount[pool->before[heads[i]]] += lead;
    pool->amount[size + heads[i]] -= lead;
  }
  for (; head >= 0; head = via[head]) {
    pool->before[head] = via[head] < 0 ? start : pool->before[via[head]];
  }
}

/* Raises the amounts until the assigned arcs equal them. False if the budget ran out first. */
bool bb_assign(bb_pool *pool, const bb_best *best, bb_budget *budget) {
  for (int node = 0; node < best->size; node++) {
    pool->before[node] = -1;
  }
  for (int tail = 0; tail < best->size; tail++) {
    if (bb_must_stop(budget)) {
      return false;
    }
    augment(pool, best, tail, budget);
  }
  return true;
}
