#include "lk/tree.h"

/* Prim's method. */
bool lk_span(const struct lk *lk, const struct lk_tree *tree) {
  const int n = lk->n;
  for (int i = 0; i < n; i++) {
    tree->order[i] = (lk_node)i;
    tree->parents[i] = 0;
    tree->costs[i] = LK_ENDLESS;
  }
  for (int done = 1; done < n; done++) {
    if (lk_expired(lk)) return false;
    const lk_node last = tree->order[done - 1];
    const int64_t *row = lk_row(lk, last);
    int nearest = done;
    int64_t least = LK_ENDLESS;
    for (int i = done; i < n; i++) {
      const int node = tree->order[i];
      if (row[node] < tree->costs[node]) {
        tree->costs[node] = row[node];
        tree->parents[node] = last;
      }
      if (tree->costs[node] < least) {
        least = tree->costs[node];
        nearest = i;
      }
    }
    const lk_node node = tree->order[nearest];
    tree->order[nearest] = tree->order[done];
    tree->order[done] = node;
  }
  return true;
}
