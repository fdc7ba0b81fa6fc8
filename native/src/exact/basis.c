/* The basis inverse, and the values and reduced costs that follow from it. */
#include <math.h>
#include <string.h>

#include "lp.h"

/* Costs are scaled so that a tour is about 2^45, which makes this rounding noise. */
#define DUAL_NOISE 8.0

void bb_basis_of_slacks(bb_lp *lp) {
  for (int row = 0; row < lp->rows; row++) {
    double *inverse = bb_inverse_row(lp, row);
    memset(inverse, 0, (size_t)lp->rows * sizeof *inverse);
    inverse[row] = 1;
    lp->basis.basic[row] = row;
    lp->basis.position[row] = row;
    lp->basis.norm[row] = 0;
  }
  lp->basis.pivots = 0;
}

void bb_basis_copy(bb_lp *lp, bb_basis *to, const bb_basis *from) {
  size_t rows = (size_t)lp->rows, variables = (size_t)(lp->row_cap + lp->columns);
  memcpy(to->basic, from->basic, rows * sizeof *to->basic);
  memcpy(to->norm, from->norm, rows * sizeof *to->norm);
  memcpy(to->position, from->position, variables * sizeof *to->position);
  memcpy(to->value, from->value, variables * sizeof *to->value);
  memcpy(to->reduced, from->reduced, variables * sizeof *to->reduced);
  for (size_t row = 0; row < rows; row++) {
    size_t start = row * (size_t)lp->row_cap;
    memcpy(to->inverse + start, from->inverse + start, rows * sizeof *to->inverse);
  }
  to->objective = from->objective;
  to->pivots = from->pivots;
  lp->budget.work += lp->rows * lp->rows / 3;
}

/* Sets pivot_column to the inverse times the variable's column. */
void bb_basis_solve_column(bb_lp *lp, int variable) {
  int count = 1;
  if (variable < lp->row_cap) {
    lp->column_entries[0] = variable << BB_COEFFICIENT_BITS | 1;
  } else {
    count = bb_lp_column_entries(lp, variable - lp->row_cap);
  }
  double *restrict column = lp->pivot_column;
  int rows = lp->rows;
  size_t stride = (size_t)lp->row_cap;
  memset(column, 0, (size_t)rows * sizeof *column);
  for (int i = 0; i < count; i++) {
    int row = lp->column_entries[i] >> BB_COEFFICIENT_BITS;
    double coefficient = lp->column_entries[i] & BB_COEFFICIENT_MASK;
    if (lp->basis.position[row] >= 0) {
      column[lp->basis.position[row]] += coefficient; /* a basic slack has a unit column */
      continue;
    }
    const double *inverse = lp->basis.inverse + row;
    for (int position = 0; position < rows; position++) {
      column[position] += coefficient * inverse[(size_t)position * stride];
    }
    lp->budget.work += rows;
  }
}

/* Makes the variable, whose column is in pivot_column, basic at the position. */
void bb_basis_exchange(bb_lp *lp, int position, int variable) {
  double *pivot = bb_inverse_row(lp, position), scale = 1 / lp->pivot_column[position];
  int rows = lp->rows, updated = 4;
  for (int row = 0; row < rows; row++) {
    pivot[row] = fabs(pivot[row]) > BB_NEGLIGIBLE ? pivot[row] * scale : 0;
  }
  for (int other = 0; other < rows; other++) {
    if (fabs(lp->pivot_column[other]) > BB_NEGLIGIBLE && other != position) {
      bb_add_multiple(bb_inverse_row(lp, other), pivot, -lp->pivot_column[other], rows);
      lp->basis.norm[other] = 0;
      updated++;
    }
  }
  lp->basis.norm[position] = 0;
  lp->basis.position[lp->basis.basic[position]] = -1;
  lp->basis.position[variable] = position;
  lp->basis.basic[position] = variable;
  lp->basis.pivots++;
  lp->budget.work += updated * (rows / 3 + 10);
}

/* Computes the inverse afresh to shed rounding errors. Dependent columns leave the basis. */
void bb_basis_invert(bb_lp *lp) {
  int *slack_stays = lp->touched;
  for (int row = 0; row < lp->rows; row++) {
    slack_stays[row] = lp->basis.position[row] >= 0;
  }
  bb_basis_of_slacks(lp);
  for (int variable = lp->row_cap; variable < lp->row_cap + lp->columns; variable++) {
    if (lp->basis.position[variable] < 0) {
      continue;
    }
    lp->basis.position[variable] = -1;
    if (bb_must_stop(&lp->budget)) {
      continue;
    }
    bb_basis_solve_column(lp, variable);
    int best = -1;
    double largest = BB_EPSILON;
    for (int row = 0; row < lp->rows; row++) {
      if (!slack_stays[row] && lp->basis.basic[row] == row &&
          fabs(lp->pivot_column[row]) > largest) {
        largest = fabs(lp->pivot_column[row]);
        best = row;
      }
    }
    if (best >= 0) {
      bb_basis_exchange(lp, best, variable);
    }
  }
  lp->basis.pivots = 0;
}

static void refresh_reduced_costs(bb_lp *lp) {
  double *reduced = lp->basis.reduced, *of_columns = reduced + lp->row_cap;
  memset(reduced, 0, (size_t)lp->rows * sizeof *reduced);
  for (int position = 0; position < lp->rows; position++) {
    int column = lp->basis.basic[position] - lp->row_cap;
    if (column >= 0) {
      bb_add_multiple(reduced, bb_inverse_row(lp, position), -lp->cost[column], lp->rows);
    }
  }
  memcpy(of_columns, lp->cost, (size_t)lp->columns * sizeof *of_columns);
  for (int row = 0; row < lp->rows; row++) {
    if (lp->basis.position[row] >= 0) {
      reduced[row] = 0;
      continue;
    }
    const int *entries = bb_row_entries(lp, row);
    double of_slack = reduced[row];
    for (int i = 0; i < lp->entry_count[row]; i++) {
      of_columns[entries[i] >> BB_COEFFICIENT_BITS] +=
          of_slack * (entries[i] & BB_COEFFICIENT_MASK);
    }
    lp->budget.work += 2 * lp->entry_count[row];
  }
}

/* Puts a variable on the bound that its reduced cost asks for; a basic one on 0 for now. */
static void place_on_bound(bb_lp *lp, int variable) {
  double reduced = lp->basis.reduced[variable];
  if (lp->basis.position[variable] >= 0) {
    lp->basis.value[variable] = 0;
    lp->basis.reduced[variable] = 0;
    return;
  }
  bool up = reduced < -DUAL_NOISE ||
            (reduced <= DUAL_NOISE && lp->basis.value[variable] == lp->upper[variable]);
  lp->basis.value[variable] = up ? lp->upper[variable] : lp->lower[variable];
}

/* Recomputes reduced costs, values and objective after rows, columns or bounds have changed. */
void bb_basis_refresh(bb_lp *lp) {
  refresh_reduced_costs(lp);
  double *value = lp->basis.value;
  for (int column = 0; column < lp->columns; column++) {
    place_on_bound(lp, lp->row_cap + column);
  }
  for (int row = 0; row < lp->rows; row++) {
    place_on_bound(lp, row);
    lp->sum[row] = lp->rhs[row] - value[row];
  }
  for (int column = 0; column < lp->columns; column++) {
    if (value[lp->row_cap + column] != 0) {
      int count = bb_lp_column_entries(lp, column);
      for (int i = 0; i < count; i++) {
        int entry = lp->column_entries[i];
        lp->sum[entry >> BB_COEFFICIENT_BITS] -= entry & BB_COEFFICIENT_MASK;
      }
    }
  }
  for (int position = 0; position < lp->rows; position++) {
    value[lp->basis.basic[position]] = bb_dot(bb_inverse_row(lp, position), lp->sum, lp->rows);
  }
  lp->basis.objective = bb_dot(lp->cost, value + lp->row_cap, lp->columns);
  lp->budget.work += lp->rows * lp->rows / 2 + 5 * lp->columns;
}
