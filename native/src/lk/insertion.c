/* The start tour: nodes in random order, each where it costs least. Unlike nearest neighbour it
 * leaves no stragglers, and so pays no penalty that a matrix sets on forbidden steps. */
#include "lk/lk.h"

bool lk_insert_randomly(struct lk *lk) {
  const int n = lk->n;
  lk_node *nodes = lk->spare_nodes;
  lk_node *successors = nodes + n; /* of nodes[i] */
  int64_t *edges = lk->spare_costs;
  for (int i = 0; i < n; i++) nodes[i] = (lk_node)i;
  successors[0] = 0;
  edges[0] = 0;

  for (int count = 1; count < n; count++) {
    if (lk_expired(lk)) return false;
    const int drawn = count + lk_random_below(lk, n - count);
    const lk_node node = nodes[drawn];
    nodes[drawn] = nodes[count];
    nodes[count] = node;
    const int64_t *out = lk_row(lk, node);
    const int64_t *in = lk->directed ? lk->costs + node : out;
    const ptrdiff_t stride = lk->directed ? n : 1;
    int best = 0;
    int64_t least = INT64_MAX;
    for (int i = 0; i < count; i++) {
      const int64_t detour = in[nodes[i] * stride] + out[successors[i]] - edges[i];
      if (detour < least) {
        least = detour;
        best = i;
      }
    }
    successors[count] = successors[best];
    edges[count] = out[successors[best]];
    successors[best] = node;
    edges[best] = in[nodes[best] * stride];
  }

  lk_node *index_of = lk->tour.positions;
  for (int i = 0; i < n; i++) index_of[nodes[i]] = (lk_node)i;
  lk->length = 0;
  for (int position = 0, node = 0; position < n; position++) {
    const int index = index_of[node];
    lk->tour.nodes[position] = (lk_node)node;
    lk->tour.positions[node] = (lk_node)position;
    lk->length += edges[index];
    node = successors[index];
  }
  return true;
}
