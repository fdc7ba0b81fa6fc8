/* The outer loop: kick the tour, repair it, keep it unless it got longer, and start afresh once
 * as many kicks as there are nodes have gained nothing. */
#include "lk/lk.h"

enum { MAX_SEGMENT = 50, CELLS_PER_WORK = 100, USUAL_DEPTH = 3, NODES_PER_DEPTH = 16 };

/* Deep moves pay on large tours. A small budget keeps them shallow, so the first descent is quick.
 */
static int max_depth(int n, int64_t work) {
  int64_t depth = n / NODES_PER_DEPTH < USUAL_DEPTH ? USUAL_DEPTH : n / NODES_PER_DEPTH;
  if (depth > LK_MAX_DEPTH) depth = LK_MAX_DEPTH;
  if (depth > 1 + work / (4 * n)) depth = 1 + work / (4 * n);
  return (int)depth;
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

static void kick_until_stale(struct lk *lk, int64_t work) {
  ring_copy(&lk->accepted, &lk->tour);
  for (int idle = 0; idle < lk->n && lk->work < work && lk->length > 0 && !lk_expired(lk);) {
    const int64_t before = lk->length;
    kick(lk);
    lk_descend(lk, true, before);
    idle = lk->length < before ? 0 : idle + 1;
    /* Equal tours are accepted: among many ties, that is how the search gets anywhere. */
    if (lk->length <= before) {
      ring_copy(&lk->accepted, &lk->tour);
    } else {
      ring_copy(&lk->tour, &lk->accepted);
      lk->length = before;
    }
  }
}

void lk_chain(struct lk *lk, int64_t work, int32_t *order) {
  const int n = lk->n;
  const bool can_improve = n > 3; /* insertion is exact below that */
  if (can_improve && !lk_choose_candidates(lk)) return;
  lk->max_depth = max_depth(n, work);
  int64_t best = INT64_MAX;
  while (lk_insert_randomly(lk)) {
    if (can_improve) {
      lk->work += n * n / CELLS_PER_WORK;
      for (int i = 0; i < n; i++) lk_enqueue(lk, lk->tour.nodes[i]);
      lk_descend(lk, false, 0);
      kick_until_stale(lk, work);
    }
    if (lk->length < best) {
      best = lk->length;
      for (int i = 0; i < n; i++) order[i] = lk->tour.nodes[i];
    }
    if (!can_improve || best == 0 || lk->work >= work) return;
  }
}
