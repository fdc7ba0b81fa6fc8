/* The entry point: checks and memory. */
#include <stdlib.h>

#include "lk/lk.h"
#include "pickpath.h"

#define MAX_DISTANCE (UINT64_C(1) << 50)

/* Finds whether the costs are directed, and returns whether all that it had time for are valid. */
static bool inspect(struct lk *lk) {
  int64_t bits = 0;
  for (int from = 0; from < lk->n && (from == 0 || !lk_expired(lk)); from++) {
    const int64_t *row = lk_row(lk, from);
    if (row[from] != 0) return false;
    for (int to = 0; to < lk->n; to++) {
      if ((uint64_t)row[to] > MAX_DISTANCE) return false;
      bits |= row[to];
    }
    for (int to = 0; to < from && !lk->directed; to++) {
      lk->directed = row[to] != lk_row(lk, to)[from];
    }
  }
  lk->may_ascend = !lk->directed && bits < LK_ASCENT_MAX_COST;
  return true;
}

static struct ring ring_at(lk_node *block, int n) {
  return (struct ring){n, block + 1, block + n + 2};
}

/* Returns the one block that holds all arrays. Reduced costs, if any, come first. */
static int64_t *allocate(struct lk *lk) {
  const size_t n = (size_t)lk->n;
  const size_t reduced = lk->directed || lk->may_ascend ? n * n : 0;
  const size_t costs = reduced + (LK_STRIDE + LK_SPARE_COSTS) * n;
  const size_t ring = 2 * n + 2;
  const size_t nodes = (LK_STRIDE + LK_SPARE_NODES + 1) * n + 5 * ring;
  int64_t *block = malloc(costs * sizeof(int64_t) + nodes * sizeof(lk_node) +
                          n * (sizeof(uint32_t) + sizeof(bool)));
  if (block == NULL) return NULL;
  lk->candidate_costs = block + reduced;
  lk->spare_costs = lk->candidate_costs + LK_STRIDE * n;
  lk->added = (uint32_t *)(block + costs);
  lk->candidates = (lk_node *)(lk->added + n);
  lk->spare_nodes = lk->candidates + LK_STRIDE * n;
  lk_node *rings = lk->spare_nodes + LK_SPARE_NODES * n;
  lk->tour = ring_at(rings, lk->n);
  lk->accepted = ring_at(rings + ring, lk->n);
  lk->checkpoint = ring_at(rings + 2 * ring, lk->n);
  lk->shortest = ring_at(rings + 3 * ring, lk->n);
  lk->best = ring_at(rings + 4 * ring, lk->n);
  lk->queue = rings + 5 * ring;
  lk->queued = (bool *)(lk->queue + n);
  memset(lk->queued, 0, n * sizeof(bool));
  memset(lk->added, 0, n * sizeof(uint32_t));
  return block;
}

int32_t pp_lk_solve(const int64_t *matrix, int32_t cell_count, int64_t seed, int64_t work,
                    const int64_t *deadline, int32_t *order, int32_t size) {
  if (matrix == NULL || order == NULL || size < 1 || size > PP_LK_MAX_SIZE ||
      cell_count != size * size || work < 0 || !deadline_is_valid(deadline)) {
    return PP_BAD_ARGUMENT;
  }
  struct lk lk = {.n = size,
                  .costs = matrix,
                  .deadline = deadline,
                  .random = (uint64_t)seed * 0x9E3779B97F4A7C15u + 1};
  if (!inspect(&lk)) return PP_BAD_ARGUMENT;
  for (int32_t i = 0; i < size; i++) order[i] = i;
  if (lk_expired(&lk)) return PP_OK;

  int64_t *block = allocate(&lk);
  if (block == NULL) return PP_OUT_OF_MEMORY;
  if (!lk.directed || lk_reduce_costs(&lk, block)) lk_chain(&lk, work, block, order);
  free(block);
  return PP_OK;
}
