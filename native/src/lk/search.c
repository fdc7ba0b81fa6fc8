/* The variable-depth move. Removing t1-t2 leaves a path from t2 to t1. A step adds t2-t3, removes
 * t3-t4, adds t4-t5 and removes t5-t6; it either closes with t6-t1 at a gain, or the most promising
 * one is made and the next starts from t6. A node's rank is its distance along the path from t2. */
#include "lk/lk.h"

enum shape {
  TWO_FLIPS,       /* t4 before t3: two plain Lin-Kernighan exchanges */
  SEGMENT_MOVED,   /* t4 after t3, t6 after t5: Or-opt, and the only one that keeps directions */
  SEGMENTS_TURNED, /* t4 after t3, t6 before t5 */
  ONE_FLIP
};

/* A move goes on only while it could pay for its end's third candidate. */
enum { PROMISING_CANDIDATE = 2 };

struct step {
  int t1, t2;
  int direction;
  int64_t gain; /* with the path still open */
  enum shape shape;
  int t3, t4, t5, t6;
};

static bool was_added(const struct lk *lk, int a, int b) {
  const uint32_t partners = lk->added[a];
  return (partners & UINT16_MAX) == (uint32_t)b + 1 || partners >> 16 == (uint32_t)b + 1;
}

static void mark_added(struct lk *lk, int a, int b) {
  lk->added[a] = lk->added[a] << 16 | ((uint32_t)b + 1);
  lk->added[b] = lk->added[b] << 16 | ((uint32_t)a + 1);
}

/* Keeps the exchange if it is the most promising yet, and returns whether it closes at a gain. */
static inline bool offer(const struct lk *lk, struct step *step, enum shape shape, int t3, int t4,
                         int t5, int t6, int64_t gain, int64_t closing) {
  const int64_t promising = lk->candidate_costs[t6 * LK_STRIDE + PROMISING_CANDIDATE];
  const int64_t to_go_on = step->gain > promising ? step->gain : promising;
  if (__builtin_expect(gain <= (closing < to_go_on ? closing : to_go_on), 1)) return false;
  const bool closes = gain > closing;
  if (closes || !(was_added(lk, t5, t6) || was_added(lk, t3, t4))) {
    step->gain = gain;
    step->shape = shape;
    step->t3 = t3;
    step->t4 = t4;
    step->t5 = t5;
    step->t6 = t6;
  }
  return closes;
}

static inline int rank_of(int position, int origin, int direction, int n) {
  const int rank = (position - origin) * direction;
  return rank < 0 ? rank + n : rank;
}

static inline __attribute__((always_inline)) bool scan(const struct lk *lk, struct step *step,
                                                       int64_t open_gain, bool directed,
                                                       int direction) {
  const int n = lk->n;
  const lk_node *nodes = lk->tour.nodes;
  const lk_node *positions = lk->tour.positions;
  const lk_node *candidates = lk->candidates;
  const int64_t *candidate_costs = lk->candidate_costs;
  const int origin = positions[step->t2];
  const int64_t *to_t1 = directed ? lk->costs + step->t1 : lk_row(lk, step->t1);
  const ptrdiff_t stride = directed ? n : 1;

  for (int i = step->t2 * LK_STRIDE; candidate_costs[i] < open_gain; i++) {
    const int t3 = candidates[i];
    const int rank3 = rank_of(positions[t3], origin, direction, n);
    if (rank3 == n - 1 || (rank3 == 1 && !directed)) continue;
    const int64_t g1 = open_gain - candidate_costs[i];

    if (!directed) {
      const int t4 = nodes[positions[t3] - direction];
      const int64_t g2 = g1 + lk_row(lk, t4)[t3];
      if (g2 > to_t1[t4]) return offer(lk, step, ONE_FLIP, t3, t4, t4, t4, g2, to_t1[t4]);
      for (int j = t4 * LK_STRIDE; candidate_costs[j] < g2; j++) {
        const int t5 = candidates[j];
        const int rank5 = rank_of(positions[t5], origin, direction, n);
        if (rank5 == rank3 || rank5 == rank3 - 2 || rank5 == n - 1) continue;
        const int t6 = nodes[positions[t5] + (rank5 < rank3 ? direction : -direction)];
        const int64_t g3 = g2 - candidate_costs[j] + lk_row(lk, t6)[t5];
        if (offer(lk, step, TWO_FLIPS, t3, t4, t5, t6, g3, to_t1[t6])) return true;
      }
    }

    /* This t4 leaves a cycle from t2 to t3, which t5 has to open. */
    const int t4 = nodes[positions[t3] + direction];
    const int64_t g2 = g1 + lk_row(lk, t4)[t3];
    /* Which candidates lie on the cycle is close to random, so they are gathered without a branch.
     */
    int on_cycle[LK_STRIDE];
    int count = 0;
    for (int j = t4 * LK_STRIDE; candidate_costs[j] < g2; j++) {
      on_cycle[count] = j;
      count += rank_of(positions[candidates[j]], origin, direction, n) < rank3;
    }
    for (int k = 0; k < count; k++) {
      const int j = on_cycle[k];
      const int t5 = candidates[j];
      const int64_t left = g2 - candidate_costs[j];
      int t6 = nodes[positions[t5] + direction];
      int64_t g3 = left + lk_row(lk, t6)[t5];
      if (offer(lk, step, SEGMENT_MOVED, t3, t4, t5, t6, g3, to_t1[t6 * stride])) return true;
      if (directed || t5 == step->t2) continue;
      t6 = nodes[positions[t5] - direction];
      g3 = left + lk_row(lk, t6)[t5];
      if (offer(lk, step, SEGMENTS_TURNED, t3, t4, t5, t6, g3, to_t1[t6])) return true;
    }
  }
  return false;
}

/* Returns whether the step found closes at a gain. If there is none at all, its gain stays 0. Each
 * call below compiles to a scan of its own. A directed path runs against the arcs. */
static bool find_step(struct lk *lk, struct step *step, int64_t open_gain) {
  ring_pad(&lk->tour);
  if (lk->directed) return scan(lk, step, open_gain, true, -1);
  return step->direction > 0 ? scan(lk, step, open_gain, false, 1)
                             : scan(lk, step, open_gain, false, -1);
}

static void make(struct lk *lk, const struct step *s) {
  struct ring *tour = &lk->tour;
  if (s->shape == SEGMENT_MOVED && s->direction > 0) {
    ring_swap_segments(tour, s->t2, s->t6, s->t4);
  } else if (s->shape == SEGMENT_MOVED) {
    ring_swap_segments(tour, s->t1, s->t3, s->t5);
  } else if (s->shape == SEGMENTS_TURNED) {
    ring_flip(tour, s->t1, s->t2, s->t5, s->t6);
    ring_flip(tour, s->t2, s->t5, s->t4, s->t3);
  } else {
    ring_flip(tour, s->t1, s->t2, s->t3, s->t4);
    if (s->shape == TWO_FLIPS) ring_flip(tour, s->t1, s->t4, s->t5, s->t6);
  }
  const int touched[LK_STEP_NODES] = {s->t2, s->t3, s->t4, s->t5, s->t6};
  memcpy(&lk->trail[lk->trail_size], touched, sizeof touched);
  lk->trail_size += LK_STEP_NODES;
}

static bool improve(struct lk *lk, int t1, int t2) {
  int64_t gain = lk_row(lk, t2)[t1];
  while (lk->trail_size > 0) lk->added[lk->trail[--lk->trail_size]] = 0;
  for (int depth = 1;; depth++) {
    lk->work++;
    struct step step = {.t1 = t1, .t2 = t2};
    step.direction = ring_beside(&lk->tour, t2, -1) == t1 ? 1 : -1;
    if (find_step(lk, &step, gain)) {
      make(lk, &step);
      lk->length -= step.gain - lk_row(lk, step.t6)[t1];
      lk_enqueue(lk, t1);
      for (int i = 0; i < lk->trail_size; i++) lk_enqueue(lk, lk->trail[i]);
      return true;
    }
    if (step.gain == 0 || depth == lk->max_depth) {
      if (depth > 1) ring_copy(&lk->tour, &lk->checkpoint);
      return false;
    }
    if (depth == 1) ring_copy(&lk->checkpoint, &lk->tour);
    make(lk, &step);
    mark_added(lk, t2, step.t3);
    mark_added(lk, step.t4, step.t5);
    t2 = step.t6;
    gain = step.gain;
  }
}

static bool improve_beside(struct lk *lk, int t2, int direction, bool after_kick) {
  const int t1 = ring_beside(&lk->tour, t2, direction);
  if (after_kick && (ring_beside(&lk->accepted, t2, 1) == t1 ||
                     (!lk->directed && ring_beside(&lk->accepted, t2, -1) == t1))) {
    return false;
  }
  return improve(lk, t1, t2);
}

void lk_descend(struct lk *lk, bool after_kick, int64_t accepted_length) {
  bool stopped = false;
  while (lk->queue_size > 0) {
    const int node = lk->queue[lk->queue_head];
    lk->queue_head = ring_wrap(lk->queue_head + 1, lk->n);
    lk->queue_size--;
    lk->queued[node] = false;
    stopped = stopped || (after_kick && lk->length == accepted_length) || lk_expired(lk);
    if (!stopped && !improve_beside(lk, node, 1, after_kick) && !lk->directed) {
      improve_beside(lk, node, -1, after_kick);
    }
  }
}
