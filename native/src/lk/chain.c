/* The outer loop: build a tour, kick and repair it until that gains no more, merge it with the best
 * so far, and start afresh. */
#include "lk/tree.h"

enum {
  MAX_SEGMENT = 200,
  CELLS_PER_WORK = 100,
  USUAL_DEPTH = 3,
  CELLS_PER_DEPTH = 700,
  LEAST_ROUNDS = 10,
  NODES_PER_ROUND = 4,
  MOST_ROUNDS = 250,
  NODES_PER_ASCENT_WORK = 8,
  LEAST_PATIENCE = 15,
  NODES_PER_PATIENCE = 3
};

static int64_t clamped(int64_t value, int64_t least, int64_t most) {
  return value > most ? most : value < least ? least : value;
}

/* Deep moves pay on large tours. A small budget keeps them shallow, so the first descent is quick.
 */
static int max_depth(int n, int64_t work) {
  return (int)clamped(clamped(n * n / CELLS_PER_DEPTH, USUAL_DEPTH, LK_MAX_DEPTH), 1,
                      1 + work / (4 * n));
}

/* The double bridge: segments A B C D become A D C B, and each keeps its direction. */
static void kick(struct lk *lk) {
  const int n = lk->n;
  const int longest = (n - 1) / 3 < MAX_SEGMENT ? (n - 1) / 3 : MAX_SEGMENT;
  const int start = lk_random_below(lk, n);
  int offsets[4] = {0};
  for (int i = 1; i < 4; i++) offsets[i] = offsets[i - 1] + 1 + lk_random_below(lk, longest);

  int tails[4];
  int heads[4];
  for (int i = 0; i < 4; i++) {
    tails[i] = lk->tour.nodes[ring_wrap(start + offsets[i] - 1, n)];
    heads[i] = lk->tour.nodes[ring_wrap(start + offsets[i], n)];
  }
  for (int i = 0; i < 4; i++) {
    lk->length += lk_row(lk, tails[i])[heads[i ^ 2]] - lk_row(lk, tails[i])[heads[i]];
    lk_enqueue(lk, tails[i]);
    lk_enqueue(lk, heads[i]);
  }
  for (int i = 0; i < 3; i++) {
    ring_reverse(&lk->tour, ring_wrap(start + offsets[i], n), offsets[i + 1] - offsets[i]);
  }
  ring_reverse(&lk->tour, start, offsets[3]);
  lk->work++;
}

/* A longer tour is accepted within a margin of the shortest, which closes as patience runs out. */
static void kick_until_stale(struct lk *lk, int64_t work) {
  const int patience = (int)clamped(lk->n / NODES_PER_PATIENCE, LEAST_PATIENCE, lk->n);
  int64_t least = lk->length;
  ring_copy(&lk->accepted, &lk->tour);
  ring_copy(&lk->shortest, &lk->tour);
  for (int left = patience; left > 0 && lk->work < work && least > 0 && !lk_expired(lk); left--) {
    const int64_t before = lk->length;
    kick(lk);
    lk_descend(lk, true, before);
    if (lk->length < least) {
      least = lk->length;
      ring_copy(&lk->shortest, &lk->tour);
      left = patience + 1;
    }
    if (lk->length <= before || lk->length <= least + lk->typical_cost * left / patience * 3 / 4) {
      ring_copy(&lk->accepted, &lk->tour);
    } else {
      ring_copy(&lk->tour, &lk->accepted);
      lk->length = before;
    }
  }
  ring_copy(&lk->tour, &lk->shortest);
  lk->length = least - lk_merge(lk, &lk->tour, &lk->accepted);
}

static void descend_from_all(struct lk *lk) {
  for (int i = 0; i < lk->n; i++) lk_enqueue(lk, lk->tour.nodes[i]);
  lk_descend(lk, false, 0);
}

/* The median of the nodes' second candidates, which penalties in the matrix do not move. */
static int64_t typical_cost(const struct lk *lk) {
  int64_t low = 0;
  int64_t high = 0;
  for (int node = 0; node < lk->n; node++) high |= lk->candidate_costs[node * LK_STRIDE + 1];
  while (low < high) {
    const int64_t middle = (low + high) / 2;
    int above = 0;
    for (int node = 0; node < lk->n; node++)
      above += lk->candidate_costs[node * LK_STRIDE + 1] > middle;
    if (2 * above > lk->n) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/* Follows the first descent, so that there is a good tour if time runs out here. */
static void ascend(struct lk *lk, int64_t work, int64_t *reduced) {
  const int n = lk->n;
  const int rounds = (int)clamped(n / NODES_PER_ROUND, LEAST_ROUNDS, MOST_ROUNDS);
  const int price = rounds * n / NODES_PER_ASCENT_WORK + 3 * n * n / CELLS_PER_WORK;
  if (!lk->may_ascend || work < 6 * price) return;
  lk->work += price;
  if (!lk_ascend(lk, rounds, reduced)) return;
  lk->length = 0;
  for (int node = 0; node < n; node++)
    lk->length += lk_row(lk, node)[ring_beside(&lk->tour, node, 1)];
  descend_from_all(lk);
}

void lk_chain(struct lk *lk, int64_t work, int64_t *reduced, int32_t *order) {
  const int n = lk->n;
  const bool can_improve = n > 3; /* insertion is exact below that */
  if (can_improve && !lk_choose_candidates(lk, NULL)) return;
  lk->typical_cost = can_improve ? typical_cost(lk) : 0;
  lk->max_depth = max_depth(n, work);
  int64_t best = INT64_MAX;
  while (lk_insert_randomly(lk)) {
    if (can_improve) {
      lk->work += n * n / CELLS_PER_WORK;
      descend_from_all(lk);
      if (best == INT64_MAX) ascend(lk, work, reduced);
      kick_until_stale(lk, work);
    }
    if (best != INT64_MAX) {
      ring_copy(&lk->accepted, &lk->tour);
      lk->length -= lk_merge(lk, &lk->tour, &lk->best);
      best -= lk_merge(lk, &lk->best, &lk->accepted);
    }
    if (lk->length < best) {
      best = lk->length;
      ring_copy(&lk->best, &lk->tour);
    }
    for (int i = 0; i < n; i++) order[i] = lk->best.nodes[i];
    if (!can_improve || best == 0 || lk->work >= work) return;
  }
}
