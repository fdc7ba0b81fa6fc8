/* Each node's candidates: its nearest nodes, then the nearest in directions not yet covered. The
 * second kind leads out of an aisle or a cluster that would fill a plain list. */
#include "lk/lk.h"

struct list {
  lk_node *nodes;
  int64_t *costs;
  int size;
};

static void insert(struct list *list, int at, int node, int64_t cost) {
  for (; at > 0 && list->costs[at - 1] > cost; at--) {
    list->costs[at] = list->costs[at - 1];
    list->nodes[at] = list->nodes[at - 1];
  }
  list->costs[at] = cost;
  list->nodes[at] = (lk_node)node;
}

static bool contains(const struct list *list, int node) {
  for (int i = 0; i < list->size; i++) {
    if (list->nodes[i] == node) return true;
  }
  return false;
}

/* Takes the nearest node left, and drops all that are nearer to it than to the list's owner. */
static void add_uncovered(const struct lk *lk, const int64_t *row, struct list *list, int left) {
  lk_node *open = lk->spare_nodes;
  while (left > 0 && list->size < LK_CANDIDATES) {
    int nearest = open[0];
    int64_t least = row[nearest];
    for (int i = 1; i < left; i++) {
      if (row[open[i]] < least) {
        nearest = open[i];
        least = row[nearest];
      }
    }
    if (!contains(list, nearest)) insert(list, list->size++, nearest, least);
    const int64_t *cover = lk_row(lk, nearest);
    int kept = 0;
    for (int i = 0; i < left; i++) {
      const lk_node node = open[i];
      open[kept] = node;
      kept += cover[node] >= row[node];
    }
    left = kept;
  }
}

bool lk_choose_candidates(struct lk *lk) {
  for (int from = 0; from < lk->n; from++) {
    if (lk_expired(lk)) return false;
    const int64_t *row = lk_row(lk, from);
    struct list list = {&lk->candidates[from * LK_STRIDE], &lk->candidate_costs[from * LK_STRIDE],
                        0};
    int open = 0;
    /* Counting on from the owner spreads ties, where a fixed order would favour the same few. */
    for (int ahead = 1; ahead < lk->n; ahead++) {
      const int to = from + ahead < lk->n ? from + ahead : from + ahead - lk->n;
      if (list.size < LK_NEAREST) {
        insert(&list, list.size++, to, row[to]);
      } else if (row[to] < list.costs[LK_NEAREST - 1]) {
        insert(&list, LK_NEAREST - 1, to, row[to]);
      }
      lk->spare_nodes[open] = (lk_node)to;
      open += row[to] > 0;
    }
    add_uncovered(lk, row, &list, open);
    list.costs[list.size] = LK_ENDLESS;
  }
  return true;
}
