/* Partition crossover. The edges that only one of two tours has fall into connected parts. Where
 * the other tour's edges of a part are shorter and still make one tour, they are taken. */
#include "lk/lk.h"

enum { NONE = UINT16_MAX, NODES_PER_WORK = 16 };

static bool has_edge(const struct lk *lk, const struct ring *ring, int from, int to) {
  return ring_beside(ring, from, 1) == to || (!lk->directed && ring_beside(ring, from, -1) == to);
}

/* Labels the part of a node with that node, and returns what the other tour saves in it. */
static int64_t label_part(const struct lk *lk, const struct ring *const *tours, int root,
                          lk_node *parts, lk_node *stack) {
  int64_t saving = 0;
  int size = 0;
  parts[root] = stack[size++] = (lk_node)root;
  while (size > 0) {
    const int node = stack[--size];
    for (int i = 0; i < 4; i++) {
      const bool onward = i % 2 == 0;
      const int next = ring_beside(tours[i / 2], node, onward ? 1 : -1);
      if (has_edge(lk, tours[1 - i / 2], onward ? node : next, onward ? next : node)) continue;
      if (onward) saving += i < 2 ? lk_row(lk, node)[next] : -lk_row(lk, node)[next];
      if (parts[next] == NONE) {
        parts[next] = (lk_node)root;
        stack[size++] = (lk_node)next;
      }
    }
  }
  return saving;
}

/* Walks along the other tour inside the part and the first outside; returns if that is a tour. */
static bool walk(const struct lk *lk, const struct ring *const *tours, int root,
                 const lk_node *parts, lk_node *order) {
  int count = 0;
  int before = NONE;
  int node = root;
  do {
    order[count++] = (lk_node)node;
    const struct ring *ring = tours[parts[node] == root];
    int next = ring_beside(ring, node, 1);
    if (next == before && !lk->directed) next = ring_beside(ring, node, -1);
    before = node;
    node = next;
  } while (node != root);
  return count == lk->n;
}

int64_t lk_merge(struct lk *lk, struct ring *into, const struct ring *other) {
  const struct ring *const tours[2] = {into, other};
  lk_node *parts = lk->spare_nodes;
  lk_node *order = parts + lk->n;
  int64_t gain = 0;
  for (int node = 0; node < lk->n; node++) parts[node] = NONE;
  for (int root = 0; root < lk->n; root++) {
    if (parts[root] != NONE) continue;
    const int64_t saving = label_part(lk, tours, root, parts, order);
    if (saving > 0 && walk(lk, tours, root, parts, order)) {
      for (int i = 0; i < lk->n; i++) {
        into->nodes[i] = order[i];
        into->positions[order[i]] = (lk_node)i;
      }
      gain += saving;
    }
  }
  lk->work += lk->n / NODES_PER_WORK;
  return gain;
}
