/* Held and Karp's ascent adds a penalty to all edges of each node, until a shortest spanning tree
 * with one more edge looks much like a tour. Every tour changes by the same amount. The trees are
 * found by Boruvka's method among the candidates. */
#include "lk/tree.h"

/* An edge's key is its cost above its index, so that no two are equal. */
enum { PRECISION = 128, INDEX_BITS = 17, INDEX_MASK = (1 << INDEX_BITS) - 1 };

#define MOST_PENALTY (PRECISION * LK_ASCENT_MAX_COST)

struct ascent {
  int n;
  int count;
  lk_node *ends; /* two for each edge */
  int64_t *costs;
  int64_t *penalties;
  int64_t *excess; /* of each node's degree over two */
  int64_t length;  /* of the tree */

  /* The edges that still join two sets of nodes, and those sets. */
  lk_node *open_ends;
  int64_t *keys;
  int64_t *least;
  lk_node *sets;
};

static bool is_candidate(const struct lk *lk, int from, int to) {
  for (int i = from * LK_STRIDE; lk->candidate_costs[i] != LK_ENDLESS; i++) {
    if (lk->candidates[i] == to) return true;
  }
  return false;
}

static void add_edge(const struct lk *lk, struct ascent *ascent, int a, int b) {
  ascent->ends[2 * ascent->count] = (lk_node)a;
  ascent->ends[2 * ascent->count + 1] = (lk_node)b;
  ascent->costs[ascent->count++] = PRECISION * lk_row(lk, a)[b];
}

/* A spanning tree's edges keep the candidates connected. */
static void add_edges(const struct lk *lk, struct ascent *ascent, const lk_node *parents) {
  for (int a = 0; a < lk->n; a++) {
    for (int i = a * LK_STRIDE; lk->candidate_costs[i] != LK_ENDLESS; i++) {
      const int b = lk->candidates[i];
      if (a < b || !is_candidate(lk, b, a)) add_edge(lk, ascent, a, b);
    }
    if (a > 0 && !is_candidate(lk, a, parents[a]) && !is_candidate(lk, parents[a], a)) {
      add_edge(lk, ascent, a, parents[a]);
    }
  }
}

static int64_t lesser(int64_t a, int64_t b) { return a < b ? a : b; }

static int set_of(lk_node *sets, int node) {
  while (sets[node] != node) {
    sets[node] = sets[sets[node]];
    node = sets[node];
  }
  return node;
}

static void take(struct ascent *ascent, int64_t key) {
  const int64_t edge = key & INDEX_MASK;
  ascent->excess[ascent->ends[2 * edge]]++;
  ascent->excess[ascent->ends[2 * edge + 1]]++;
  ascent->length += (key - edge) / (INDEX_MASK + 1);
}

/* Each set takes its cheapest edge. Returns how many edges then still join two sets. */
static int join_sets(struct ascent *ascent, int count) {
  lk_node *ends = ascent->open_ends;
  int64_t *keys = ascent->keys;
  int64_t *least = ascent->least;
  lk_node *sets = ascent->sets;
  for (int node = 0; node < ascent->n; node++) least[node] = LK_ENDLESS;
  for (int i = 0; i < count; i++) {
    least[ends[2 * i]] = lesser(least[ends[2 * i]], keys[i]);
    least[ends[2 * i + 1]] = lesser(least[ends[2 * i + 1]], keys[i]);
  }
  for (int node = 0; node < ascent->n; node++) {
    if (least[node] == LK_ENDLESS) continue;
    const int a = set_of(sets, ascent->ends[2 * (least[node] & INDEX_MASK)]);
    const int b = set_of(sets, ascent->ends[2 * (least[node] & INDEX_MASK) + 1]);
    if (a != b) {
      sets[a] = (lk_node)b;
      take(ascent, least[node]);
    }
  }
  for (int node = 0; node < ascent->n; node++) sets[node] = (lk_node)set_of(sets, node);
  int kept = 0;
  for (int i = 0; i < count; i++) {
    const lk_node a = sets[ends[2 * i]];
    const lk_node b = sets[ends[2 * i + 1]];
    ends[2 * kept] = a;
    ends[2 * kept + 1] = b;
    keys[kept] = keys[i];
    kept += a != b;
  }
  return kept;
}

/* The 1-tree: node 0 takes its two cheapest edges, and the others span themselves. */
static void build_tree(struct ascent *ascent) {
  ascent->length = 0;
  for (int node = 0; node < ascent->n; node++) {
    ascent->sets[node] = (lk_node)node;
    ascent->excess[node] = -2;
    ascent->length -= 2 * ascent->penalties[node];
  }
  int count = 0;
  int64_t first = LK_ENDLESS;
  int64_t second = LK_ENDLESS;
  for (int edge = 0; edge < ascent->count; edge++) {
    const lk_node a = ascent->ends[2 * edge];
    const lk_node b = ascent->ends[2 * edge + 1];
    const int64_t cost = ascent->costs[edge] + ascent->penalties[a] + ascent->penalties[b];
    const int64_t key = cost * (INDEX_MASK + 1) + edge;
    if (a == 0 || b == 0) {
      second = lesser(second, key < first ? first : key);
      first = lesser(first, key);
    } else {
      ascent->open_ends[2 * count] = a;
      ascent->open_ends[2 * count + 1] = b;
      ascent->keys[count++] = key;
    }
  }
  take(ascent, first);
  take(ascent, second);
  while (count > 0) count = join_sets(ascent, count);
}

static bool climb(const struct lk *lk, struct ascent *ascent, int rounds, int64_t *best,
                  int64_t *before) {
  for (int node = 0; node < lk->n; node++) ascent->penalties[node] = best[node] = before[node] = 0;
  int64_t highest = INT64_MIN;
  int64_t step = PRECISION * lk->typical_cost / 10;
  for (int round = 0; round < rounds; round++) {
    if (lk_expired(lk)) return false;
    build_tree(ascent);
    if (ascent->length > highest) {
      highest = ascent->length;
      memcpy(best, ascent->penalties, (size_t)lk->n * sizeof(int64_t));
    }
    for (int node = 0; node < lk->n; node++) {
      /* Part of the direction before damps the zigzag. */
      const int64_t moved =
          ascent->penalties[node] + step * (7 * ascent->excess[node] + 3 * before[node]) / 10;
      ascent->penalties[node] = moved < -MOST_PENALTY ? -MOST_PENALTY : lesser(moved, MOST_PENALTY);
      before[node] = ascent->excess[node];
    }
    step -= 7 * step / (2 * rounds);
  }
  return true;
}

bool lk_ascend(struct lk *lk, int rounds, int64_t *reduced) {
  const int n = lk->n;
  const int edges = LK_STRIDE * n;
  /* The first 2n nodes and costs are left to lk_choose_candidates. */
  lk_node *nodes = lk->spare_nodes + 2 * n;
  int64_t *costs = lk->spare_costs + 2 * n;
  const struct lk_tree tree = {nodes, nodes + n, costs};
  int64_t *best = costs + n;
  struct ascent ascent = {.n = n,
                          .sets = nodes + 2 * n,
                          .ends = nodes + 3 * n,
                          .open_ends = nodes + 3 * n + 2 * edges,
                          .penalties = costs + 2 * n,
                          .excess = costs + 3 * n,
                          .least = costs + 4 * n,
                          .costs = costs + 5 * n,
                          .keys = costs + 5 * n + edges};
  if (!lk_span(lk, &tree)) return false;
  add_edges(lk, &ascent, tree.parents);
  if (!climb(lk, &ascent, rounds, best, lk->spare_costs)) return false;
  int64_t lowest = 0;
  for (int node = 0; node < n; node++) lowest = lesser(lowest, best[node]);
  for (int from = 0; from < n; from++) {
    if (lk_expired(lk)) return false;
    const int64_t *row = lk_row(lk, from);
    int64_t *reduced_row = reduced + (ptrdiff_t)from * n;
    for (int to = 0; to < n; to++)
      reduced_row[to] = PRECISION * row[to] + best[from] + best[to] - 2 * lowest;
    reduced_row[from] = 0;
  }
  lk->costs = reduced;
  lk->typical_cost *= PRECISION;
  return lk_span(lk, &tree) && lk_choose_candidates(lk, &tree);
}
