/* Each node's candidates: its nearest nodes, then the nearest in directions not yet covered. The
 * second kind leads out of an aisle or a cluster that would fill a plain list. */
#include "lk/tree.h"

enum { NEAREST = 12, NEAREST_TO_TREE = 7, UNCOVERED = LK_CANDIDATES - NEAREST, TIE_BITS = 10 };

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
static void add_uncovered(const struct lk *lk, const int64_t *row, struct list *list, int left,
                          int most) {
  lk_node *open = lk->spare_nodes;
  while (left > 0 && list->size < most) {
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

/* Helsgaun's alpha-nearness: an edge's cost less the dearest edge on the tree's path between its
 * ends. The cost itself breaks ties. */
static const int64_t *nearness_to_tree(const struct lk *lk, const struct lk_tree *tree, int from) {
  int64_t *dearest = lk->spare_costs;
  for (int node = 0; node < lk->n; node++) dearest[node] = -1;
  dearest[from] = 0;
  for (int node = from; node != 0; node = tree->parents[node]) {
    dearest[tree->parents[node]] =
        dearest[node] > tree->costs[node] ? dearest[node] : tree->costs[node];
  }
  for (int i = 1; i < lk->n; i++) {
    const int node = tree->order[i];
    const int64_t above = dearest[tree->parents[node]];
    if (dearest[node] < 0) dearest[node] = above > tree->costs[node] ? above : tree->costs[node];
  }
  const int64_t *row = lk_row(lk, from);
  for (int to = 0; to < lk->n; to++)
    dearest[to] = (row[to] - dearest[to]) * (1 << TIE_BITS) + row[to];
  return dearest;
}

bool lk_choose_candidates(struct lk *lk, const struct lk_tree *tree) {
  const int nearest = tree == NULL ? NEAREST : NEAREST_TO_TREE;
  for (int from = 0; from < lk->n; from++) {
    if (lk_expired(lk)) return false;
    const int64_t *row = lk_row(lk, from);
    const int64_t *nearness = tree == NULL ? row : nearness_to_tree(lk, tree, from);
    struct list list = {&lk->candidates[from * LK_STRIDE], &lk->candidate_costs[from * LK_STRIDE],
                        0};
    int open = 0;
    /* Counting on from the owner spreads ties, where a fixed order would favour the same few. */
    for (int ahead = 1; ahead < lk->n; ahead++) {
      const int to = from + ahead < lk->n ? from + ahead : from + ahead - lk->n;
      if (list.size < nearest) {
        insert(&list, list.size++, to, nearness[to]);
      } else if (nearness[to] < list.costs[nearest - 1]) {
        insert(&list, nearest - 1, to, nearness[to]);
      }
      lk->spare_nodes[open] = (lk_node)to;
      open += row[to] > 0;
    }
    for (int i = 0; i < list.size; i++) insert(&list, i, list.nodes[i], row[list.nodes[i]]);
    add_uncovered(lk, row, &list, open, nearest + UNCOVERED);
    list.costs[list.size] = LK_ENDLESS;
  }
  return true;
}
