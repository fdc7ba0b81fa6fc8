/*
 * The proof. Any multipliers for the rows give a Lagrangian bound on all tours within the present
 * bounds. The duals are rounded to integers and that bound is summed exactly, over every edge
 * (Neumaier and Shcherbina), so that no rounding error in the relaxation can make it wrong.
 */
#include <math.h>

#include "search.h"

#define MAX_COEFFICIENT 32
/* Below this total of the multipliers' weights, no sum here can overflow. */
#define MAX_WEIGHT 0x1p60
#define WORTH_ADDING (-64)

static bool round_duals(bb_problem *problem, const bb_lp *lp) {
  double weight = 0;
  for (int row = 0; row < lp->rows; row++) {
    weight += fabs(lp->basis.reduced[row]) * (lp->rhs[row] + MAX_COEFFICIENT);
  }
  if (!(weight < MAX_WEIGHT)) {
    return false;
  }
  for (int row = 0; row < lp->rows; row++) {
    problem->dual[row] = -(int64_t)lp->basis.reduced[row];
  }
  return true;
}

static void subtract_cut(bb_problem *problem, bb_lp *lp, int row) {
  const uint64_t *masks = bb_row_masks(lp, row);
  const int *tail = problem->tail, *head = problem->head;
  int64_t *restrict reduced = problem->reduced + lp->column_cap, dual = problem->dual[row];
  int waiting = problem->waiting;
  if (lp->kind[row] == BB_ROW_SUBTOUR) {
    for (int edge = 0; edge < waiting; edge++) {
      reduced[edge] -= dual * (int64_t)((masks[tail[edge]] & masks[head[edge]]) >> 3);
    }
    lp->budget.work += waiting;
  } else {
    for (int edge = 0; edge < waiting; edge++) {
      reduced[edge] -= dual * bb_coefficient(masks[tail[edge]], masks[head[edge]]);
    }
    lp->budget.work += 3 * waiting;
  }
}

static int64_t add_saturating(int64_t bound, int64_t term) {
  if (bound == BB_NO_BOUND || bound + term <= BB_NO_BOUND) {
    return BB_NO_BOUND;
  }
  return bound + term < -BB_NO_BOUND ? bound + term : -BB_NO_BOUND;
}

static int64_t lagrangian_bound(bb_problem *problem, bb_lp *lp) {
  int64_t *reduced = problem->reduced, *of_waiting = reduced + lp->column_cap, bound = 0;
  for (int column = 0; column < lp->columns; column++) {
    reduced[column] = bb_problem_cost(problem, lp->tail[column], lp->head[column]);
  }
  for (int edge = 0; edge < problem->waiting; edge++) {
    int tail = problem->tail[edge], head = problem->head[edge];
    of_waiting[edge] = bb_problem_cost(problem, tail, head) - problem->dual[tail] -
                       problem->dual[bb_head_row(lp, head)];
  }
  for (int row = 0; row < lp->rows; row++) {
    int64_t dual = problem->dual[row];
    if (dual == 0 || lp->kind[row] == BB_ROW_EMPTY) {
      continue;
    }
    bound += dual * (lp->rhs[row] - (dual > 0 ? lp->upper[row] : lp->lower[row]));
    const int *entries = bb_row_entries(lp, row);
    for (int i = 0; i < lp->entry_count[row]; i++) {
      reduced[entries[i] >> BB_COEFFICIENT_BITS] -= dual * (entries[i] & BB_COEFFICIENT_MASK);
    }
    lp->budget.work += lp->entry_count[row];
    if (row >= lp->degree_rows) {
      if (bb_must_stop(&lp->budget)) {
        return BB_NO_BOUND;
      }
      subtract_cut(problem, lp, row);
    }
  }
  for (int column = 0; column < lp->columns; column++) {
    int variable = lp->row_cap + column;
    bound = add_saturating(
        bound, reduced[column] * (reduced[column] < 0 ? lp->upper[variable] : lp->lower[variable]));
  }
  for (int edge = 0; edge < problem->waiting; edge++) {
    if (of_waiting[edge] < 0) {
      bound = add_saturating(bound, of_waiting[edge]);
    }
  }
  lp->budget.work += 8 * (lp->columns + problem->waiting);
  return bound;
}

static void note_cheapest(bb_problem *problem, const int64_t *reduced, int row, int edge) {
  if (problem->cheapest[row] < 0 || reduced[edge] < reduced[problem->cheapest[row]]) {
    problem->cheapest[row] = edge;
  }
}

/*
 * Sets the problem's bound and reduced costs from the present duals. Unless the bound passes the
 * cutoff, each node's most promising waiting edge becomes a column; returns how many did. At the
 * root, waiting edges that no better tour can use are forgotten.
 */
int bb_price(bb_problem *problem, bb_lp *lp, bool at_root) {
  problem->bound = round_duals(problem, lp) ? lagrangian_bound(problem, lp) : BB_NO_BOUND;
  if (problem->bound == BB_NO_BOUND || problem->bound > problem->cutoff) {
    return 0;
  }
  const int64_t *reduced = problem->reduced + lp->column_cap;
  for (int row = 0; row < lp->degree_rows; row++) {
    problem->cheapest[row] = -1;
  }
  for (int edge = 0; edge < problem->waiting; edge++) {
    if (reduced[edge] < WORTH_ADDING) {
      note_cheapest(problem, reduced, problem->tail[edge], edge);
      note_cheapest(problem, reduced, bb_head_row(lp, problem->head[edge]), edge);
    }
  }
  int added = 0, kept = 0;
  for (int edge = 0; edge < problem->waiting; edge++) {
    int tail = problem->tail[edge], head = problem->head[edge];
    bool promising =
        problem->cheapest[tail] == edge || problem->cheapest[bb_head_row(lp, head)] == edge;
    if (promising && bb_problem_add_column(problem, lp, tail, head)) {
      problem->reduced[lp->columns - 1] = reduced[edge];
      added++;
    } else if (!at_root || reduced[edge] <= problem->cutoff - problem->bound) {
      problem->tail[kept] = tail;
      problem->head[kept++] = head;
    }
  }
  problem->waiting = kept;
  return added;
}
