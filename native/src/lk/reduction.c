/* Subtracts the duals of the assignment problem from directed costs. Every tour gets shorter by
 * the same amount, and arcs that good tours use come close to zero. The Hungarian method keeps its
 * duals feasible, so it may stop early and no cost is negative. */
#include "lk/lk.h"

enum { SCANS_PER_NODE = 24, NONE = UINT16_MAX };

struct duals {
  int64_t *leaving;
  int64_t *entering;
  int64_t *slack;
  lk_node *owner;    /* the row assigned to a column */
  lk_node *previous; /* the column before, on the shortest path */
  bool *reached;
};

static bool start_with_minima(const struct lk *lk, const struct duals *duals) {
  for (int to = 0; to < lk->n; to++) {
    duals->entering[to] = LK_ENDLESS;
    duals->owner[to] = NONE;
  }
  for (int from = 0; from < lk->n; from++) {
    if (lk_expired(lk)) return false;
    const int64_t *row = lk_row(lk, from);
    int64_t least = LK_ENDLESS;
    for (int to = 0; to < lk->n; to++) {
      if (to != from && row[to] < least) least = row[to];
    }
    duals->leaving[from] = least;
    for (int to = 0; to < lk->n; to++) {
      if (to != from && row[to] - least < duals->entering[to])
        duals->entering[to] = row[to] - least;
    }
  }
  return true;
}

/* Relaxes the arcs of one row and returns the nearest column, a free one among equals. */
static int scan(const struct lk *lk, const struct duals *duals, int from, int via) {
  const int64_t *row = lk_row(lk, from);
  int nearest = 0;
  int64_t least = INT64_MAX;
  for (int to = 0; to < lk->n; to++) {
    if (duals->reached[to]) continue;
    const int64_t cost = row[to] - duals->leaving[from] - duals->entering[to];
    if (to != from && cost < duals->slack[to]) {
      duals->slack[to] = cost;
      duals->previous[to] = (lk_node)via;
    }
    if (duals->slack[to] < least || (duals->slack[to] == least && duals->owner[to] == NONE)) {
      least = duals->slack[to];
      nearest = to;
    }
  }
  return nearest;
}

/* Assigns one more row and returns the number of rows scanned. */
static int augment(const struct lk *lk, const struct duals *duals, int root) {
  for (int to = 0; to < lk->n; to++) {
    duals->slack[to] = LK_ENDLESS;
    duals->reached[to] = false;
  }
  int scans = 0;
  int column = NONE;
  for (int from = root; from != NONE; from = duals->owner[column], scans++) {
    if (lk_expired(lk)) return SCANS_PER_NODE * lk->n;
    column = scan(lk, duals, from, column);
    const int64_t step = duals->slack[column];
    duals->leaving[root] += step;
    for (int to = 0; step > 0 && to < lk->n; to++) {
      if (duals->reached[to]) {
        duals->leaving[duals->owner[to]] += step;
        duals->entering[to] -= step;
      } else {
        duals->slack[to] -= step;
      }
    }
    duals->reached[column] = true;
  }
  while (column != NONE) {
    const int before = duals->previous[column];
    duals->owner[column] = before == NONE ? (lk_node)root : duals->owner[before];
    column = before;
  }
  return scans;
}

bool lk_reduce_costs(struct lk *lk, int64_t *reduced) {
  const int n = lk->n;
  const struct duals duals = {.leaving = lk->spare_costs,
                              .entering = lk->spare_costs + n,
                              .slack = lk->spare_costs + 2 * n,
                              .owner = lk->spare_nodes,
                              .previous = lk->spare_nodes + n,
                              .reached = lk->queued};
  if (!start_with_minima(lk, &duals)) return false;
  for (int root = 0, scans = 0; root < n && scans < SCANS_PER_NODE * n; root++) {
    scans += augment(lk, &duals, root);
  }

  for (int from = 0; from < n; from++) {
    if (lk_expired(lk)) return false;
    const int64_t *row = lk_row(lk, from);
    int64_t *reduced_row = reduced + (ptrdiff_t)from * n;
    for (int to = 0; to < n; to++) {
      reduced_row[to] = row[to] - duals.leaving[from] - duals.entering[to];
    }
    reduced_row[from] = 0;
    lk->queued[from] = false;
  }
  lk->costs = reduced;
  return true;
}
