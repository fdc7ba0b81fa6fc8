/* The dual simplex method, with exact steepest-edge weights and Harris's ratio test. */
#include <math.h>
#include <string.h>

#include "lp.h"

#define PRIMAL_TOLERANCE 1e-7
#define PIVOT_TOLERANCE 1e-7
#define DUAL_TOLERANCE 2.0
#define RAY_OVERSHOOT 0x1p30

/* How far a variable is above its box (positive) or below it (negative). */
static double excess(const bb_lp *lp, int variable) {
  double value = lp->basis.value[variable];
  double above = value - lp->upper[variable], below = value - lp->lower[variable];
  return above > PRIMAL_TOLERANCE ? above : below < -PRIMAL_TOLERANCE ? below : 0;
}

static int leaving_position(bb_lp *lp) {
  int best = -1;
  double steepest = 0;
  for (int position = 0; position < lp->rows; position++) {
    double outside = excess(lp, lp->basis.basic[position]);
    if (outside == 0) {
      continue;
    }
    if (lp->basis.norm[position] == 0) {
      const double *inverse = bb_inverse_row(lp, position);
      lp->basis.norm[position] = bb_dot(inverse, inverse, lp->rows);
      lp->budget.work += lp->rows / 3;
    }
    if (outside * outside > steepest * lp->basis.norm[position]) {
      steepest = outside * outside / lp->basis.norm[position];
      best = position;
    }
  }
  return best;
}

/* Fills pivot_row, and lists in `touched` the variables where it is not zero. */
static int compute_pivot_row(bb_lp *lp, int position) {
  const double *inverse = bb_inverse_row(lp, position);
  double *restrict of_columns = lp->pivot_row + lp->row_cap;
  int *restrict touched = lp->touched;
  int count = 0, rows = lp->rows, columns = lp->columns, first = lp->row_cap;
  memset(of_columns, 0, (size_t)columns * sizeof *of_columns);
  for (int row = 0; row < rows; row++) {
    touched[count] = row;
    count += fabs(inverse[row]) > BB_NEGLIGIBLE;
  }
  for (int k = 0; k < count; k++) {
    int row = touched[k], length = lp->entry_count[row];
    const int *entries = bb_row_entries(lp, row);
    double factor = inverse[row];
    lp->pivot_row[row] = factor;
    for (int i = 0; i < length; i++) {
      of_columns[entries[i] >> BB_COEFFICIENT_BITS] += factor * (entries[i] & BB_COEFFICIENT_MASK);
    }
    lp->budget.work += length + 10;
  }
  for (int column = 0; column < columns; column++) {
    touched[count] = first + column;
    count += fabs(of_columns[column]) > BB_NEGLIGIBLE;
  }
  lp->budget.work += 200 + 4 * rows + columns + 10 * count;
  return count;
}

/* +1 for a variable that can rise from its bound, -1 for one that can fall, else 0. */
static double freedom(const bb_lp *lp, int variable) {
  double value = lp->basis.value[variable];
  int way = (value < lp->upper[variable]) - (value > lp->lower[variable]);
  return way * (lp->basis.position[variable] < 0);
}

static int entering_variable(const bb_lp *lp, int count, double sign) {
  int *candidates = lp->candidates, candidate_count = 0;
  for (int i = 0; i < count; i++) {
    int variable = lp->touched[i];
    candidates[candidate_count] = variable;
    candidate_count += sign * lp->pivot_row[variable] * freedom(lp, variable) > PIVOT_TOLERANCE;
  }
  double limit = HUGE_VAL, largest = 0;
  for (int i = 0; i < candidate_count; i++) {
    double pivot = sign * lp->pivot_row[candidates[i]];
    double ratio = (lp->basis.reduced[candidates[i]] + copysign(DUAL_TOLERANCE, pivot)) / pivot;
    limit = ratio < limit ? ratio : limit;
  }
  int best = -1;
  for (int i = 0; i < candidate_count; i++) {
    double pivot = sign * lp->pivot_row[candidates[i]];
    if (lp->basis.reduced[candidates[i]] / pivot <= limit && fabs(pivot) > largest) {
      largest = fabs(pivot);
      best = candidates[i];
    }
  }
  return best;
}

static void move_duals(bb_lp *lp, int count, double step, double outside) {
  for (int i = 0; i < count; i++) {
    lp->basis.reduced[lp->touched[i]] -= step * lp->pivot_row[lp->touched[i]];
  }
  lp->basis.objective += step * outside;
}

static void move_values(bb_lp *lp, int position, int entering, double outside) {
  int leaving = lp->basis.basic[position];
  double step = outside / lp->pivot_column[position];
  for (int other = 0; other < lp->rows; other++) {
    lp->basis.value[lp->basis.basic[other]] -= step * lp->pivot_column[other];
  }
  lp->basis.value[entering] += step;
  lp->basis.value[leaving] = outside > 0 ? lp->upper[leaving] : lp->lower[leaving];
}

/*
 * Pivots from a dual feasible basis. If the rows cannot be met, the duals are left far enough along
 * their ray to pass the cutoff, so that the caller can certify that like any other bound.
 */
bb_lp_status bb_simplex(bb_lp *lp, double cutoff, int max_pivots) {
  for (int pivots = 0; pivots < max_pivots && !bb_must_stop(&lp->budget); pivots++) {
    int position = leaving_position(lp);
    if (position < 0) {
      return BB_LP_OPTIMAL;
    }
    if (lp->basis.objective > cutoff) {
      return BB_LP_CUT_OFF;
    }
    double outside = excess(lp, lp->basis.basic[position]), sign = outside > 0 ? 1 : -1;
    int count = compute_pivot_row(lp, position);
    int entering = entering_variable(lp, count, sign);
    if (entering < 0) {
      move_duals(lp, count, (cutoff - lp->basis.objective + RAY_OVERSHOOT) / outside, outside);
      return BB_LP_INFEASIBLE;
    }
    bb_basis_solve_column(lp, entering);
    double pivot = lp->pivot_row[entering], step = lp->basis.reduced[entering] / pivot;
    if (!(fabs(lp->pivot_column[position] - pivot) <= 1e-7 * fabs(pivot))) {
      bb_basis_invert(lp);
      bb_basis_refresh(lp);
      continue;
    }
    move_duals(lp, count, step * sign > 0 ? step : 0, outside);
    lp->basis.reduced[entering] = 0;
    move_values(lp, position, entering, outside);
    bb_basis_exchange(lp, position, entering);
  }
  return BB_LP_PAUSED;
}
