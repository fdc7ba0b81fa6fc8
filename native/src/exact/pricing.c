/*
 * The proof. Any multipliers for the rows give a Lagrangian bound on all tours within the present
 * bounds. The duals are rounded to integers and that bound is summed exactly, over every edge
 * (Neumaier and Shcherbina), so that no rounding error in the relaxation can make it wrong.
 */
#include <math.h>
#include <string.h>

#include "problem.h"

/* Below this total of the multipliers' weights, no sum here can overflow. */
#define MAX_WEIGHT 0x1p60
#define WEIGHT_OF_CUT 256
#define WORTH_ADDING (-64)
#define EDGES_BETWEEN_CHECKS 4096

void bb_pricing_lay_out(bb_pricing *pricing, bb_arena *arena, const bb_lp *lp) {
  int size = lp->size;
  BB_TAKE(arena, pricing->of_columns, lp->column_cap);
  BB_TAKE(arena, pricing->of_waiting, size * (size - 1) / (lp->directed ? 1 : 2));
  BB_TAKE(arena, pricing->dual, lp->row_cap);
  BB_TAKE(arena, pricing->toll, 2 * size);
  BB_TAKE(arena, pricing->cuts_at, size * (lp->row_cap / 64 + 1));
  BB_TAKE(arena, pricing->cheapest, lp->degree_rows);
}

/*
 * A cut's multiplier is what it takes off an edge each time that it counts it, and is negative only
 * where a branch holds its slack at 0. False if the multipliers are too large.
 */
static bool round_duals(bb_pricing *pricing, const bb_pool *pool, const bb_lp *lp) {
  double weight = 0;
  for (int row = 0; row < lp->rows; row++) {
    bool is_degree = row < lp->degree_rows;
    double dual = is_degree             ? bb_dual(lp, row) + (double)pool->base[row]
                  : lp->least[row] == 0 ? 0
                                        : -0.5 * bb_dual(lp, row);
    weight += fabs(dual) * (is_degree ? 2 : WEIGHT_OF_CUT);
    if (!(weight < MAX_WEIGHT)) {
      return false;
    }
    pricing->dual[row] = is_degree || dual > 0 || lp->upper[row] == 0 ? (int64_t)dual : 0;
  }
  return true;
}

/*
 * An end's toll is what the rows take off an edge between it and a node outside all cuts' sets.
 * Only the cuts that have both its nodes in sets take less. Returns what the rows add to the bound.
 */
static int64_t gather_rows(bb_pricing *pricing, bb_lp *lp) {
  int size = lp->size, words = pricing->words = (lp->rows - lp->degree_rows + 63) / 64;
  int64_t *toll = pricing->toll, bound = 0;
  memset(pricing->cuts_at, 0, (size_t)(size * words) * sizeof *pricing->cuts_at);
  for (int node = 0; node < size; node++) {
    toll[node] = pricing->dual[node];
    toll[size + node] = pricing->dual[bb_head_row(lp, node)];
    bound += toll[node] + toll[size + node];
  }
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    int64_t dual = pricing->dual[row];
    if (dual == 0) {
      continue;
    }
    const uint64_t *masks = bb_row_masks(lp, row);
    int *restrict inside = lp->listed, count = 0, cut = row - lp->degree_rows;
    for (int node = 0; node < size; node++) {
      inside[count] = node;
      count += masks[node] != 0;
    }
    for (int i = 0; i < count; i++) {
      int node = inside[i];
      pricing->cuts_at[node * words + cut / 64] |= UINT64_C(1) << cut % 64;
      toll[node] += dual * bb_depth_out(masks[node]);
      toll[size + node] += dual * bb_depth_in(masks[node]);
    }
    bound += dual * (lp->least[row] + 2 * lp->lower[row]);
    lp->budget.work += size + 4 * count;
  }
  return bound;
}

/* What the tolls of an edge's ends take too much. */
static int64_t refund(const bb_pricing *pricing, bb_lp *lp, int tail, int head) {
  const uint64_t *at_tail = pricing->cuts_at + tail * pricing->words;
  const uint64_t *at_head = pricing->cuts_at + head * pricing->words;
  int64_t sum = 0;
  int work = 2;
  for (int word = 0; word < pricing->words; word++) {
    for (uint64_t both = at_tail[word] & at_head[word]; both != 0; both &= both - 1, work += 3) {
      int row = lp->degree_rows + 64 * word + __builtin_ctzll(both);
      const uint64_t *masks = bb_row_masks(lp, row);
      sum += pricing->dual[row] *
             (lp->least[row] == BB_SUBTOUR ? 2 : bb_overcount(masks[tail], masks[head]));
    }
  }
  lp->budget.work += work;
  return sum;
}

static int64_t add_saturating(int64_t bound, int64_t term) {
  if (bound == BB_NO_BOUND || bound + term <= BB_NO_BOUND) {
    return BB_NO_BOUND;
  }
  return bound + term < -BB_NO_BOUND ? bound + term : -BB_NO_BOUND;
}

static int64_t add_columns(bb_pricing *pricing, const bb_best *best, bb_lp *lp, int64_t bound) {
  for (int column = 0; column < lp->columns; column++) {
    int tail = lp->tail[column], head = lp->head[column], variable = lp->row_cap + column;
    int64_t reduced = bb_cost(best, tail, head) - pricing->toll[tail] -
                      pricing->toll[lp->size + head] + refund(pricing, lp, tail, head);
    pricing->of_columns[column] = reduced;
    bound = add_saturating(bound, reduced * (reduced < 0 ? lp->upper : lp->lower)[variable]);
  }
  lp->budget.work += 3 * lp->columns;
  return bound;
}

/* A reduced cost above this rules the edge out without its refund, which could only raise it. */
static int64_t enough_to_rule_out(const bb_pricing *pricing, const bb_best *best, const bb_lp *lp,
                                  int64_t bound) {
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (pricing->dual[row] < 0) {
      return INT64_MAX;
    }
  }
  return pricing->words == 0 ? -INT64_MAX : bound < best->cutoff ? best->cutoff - bound : 0;
}

static void note_cheapest(bb_pricing *pricing, int row, int edge) {
  int *cheapest = &pricing->cheapest[row];
  if (*cheapest < 0 || pricing->of_waiting[edge] < pricing->of_waiting[*cheapest]) {
    *cheapest = edge;
  }
}

static int64_t add_waiting(bb_pricing *pricing, const bb_pool *pool, const bb_best *best, bb_lp *lp,
                           int64_t bound) {
  const bb_best scale = *best;
  const int64_t *leaving = pricing->toll, *entering = leaving + lp->size;
  int64_t *restrict of_waiting = pricing->of_waiting,
                    enough = enough_to_rule_out(pricing, best, lp, bound);
  memset(pricing->cheapest, -1, (size_t)lp->degree_rows * sizeof *pricing->cheapest);
  for (int edge = 0, waiting = pool->waiting; edge < waiting; edge++) {
    int tail = pool->tail[edge], head = pool->head[edge];
    int64_t reduced = bb_cost(&scale, tail, head) - leaving[tail] - entering[head];
    of_waiting[edge] = reduced += reduced > enough ? 0 : refund(pricing, lp, tail, head);
    if (reduced < 0) {
      bound = add_saturating(bound, reduced);
      if (reduced < WORTH_ADDING) {
        note_cheapest(pricing, tail, edge);
        note_cheapest(pricing, bb_head_row(lp, head), edge);
      }
    }
    if ((edge + 1) % EDGES_BETWEEN_CHECKS == 0 && bb_must_stop(&lp->budget)) {
      return BB_NO_BOUND;
    }
  }
  lp->budget.work += 3 * pool->waiting;
  return bound;
}

/*
 * Sets the bound and the reduced costs from the present duals. Unless the bound passes the cutoff,
 * each node's most promising waiting edge becomes a column; returns how many did. At the root,
 * waiting edges that no better tour can use are forgotten.
 */
int bb_price(bb_pricing *pricing, bb_pool *pool, const bb_best *best, bb_lp *lp, bool at_root) {
  pricing->bound = BB_NO_BOUND;
  if (round_duals(pricing, pool, lp)) {
    int64_t of_columns = add_columns(pricing, best, lp, gather_rows(pricing, lp));
    pricing->bound = add_waiting(pricing, pool, best, lp, of_columns);
  }
  if (pricing->bound == BB_NO_BOUND || pricing->bound > best->cutoff) {
    return 0;
  }
  int before = lp->columns, kept = 0, *restrict tails = pool->tail, *restrict heads = pool->head;
  int64_t gap = at_root ? best->cutoff - pricing->bound : INT64_MAX;
  for (int edge = 0, waiting = pool->waiting; edge < waiting; edge++) {
    int tail = tails[kept] = tails[edge], head = heads[kept] = heads[edge];
    int64_t reduced = pricing->of_waiting[edge];
    if (reduced < WORTH_ADDING &&
        (pricing->cheapest[tail] == edge || pricing->cheapest[bb_head_row(lp, head)] == edge) &&
        bb_pool_add_column(pool, best, lp, tail, head)) {
      pricing->of_columns[lp->columns - 1] = reduced;
    } else {
      kept += reduced <= gap;
    }
  }
  pool->waiting = kept;
  return lp->columns - before;
}
