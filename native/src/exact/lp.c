/* Rows and columns coming and going, with the basis kept in step. */
#include "lp.h"

#include <string.h>

/* A cut goes after this many rounds tight but unused, or a quarter as many with room to spare. */
#define MAX_IDLE 80
#define MAX_CUTS 600
#define COLUMNS_PER_NODE 40

static void lay_out_basis(const bb_lp *lp, bb_basis *basis, bb_arena *arena) {
  int variables = lp->row_cap + lp->column_cap;
  BB_TAKE(arena, basis->basic, lp->row_cap);
  BB_TAKE(arena, basis->position, variables);
  BB_TAKE(arena, basis->value, variables);
  BB_TAKE(arena, basis->reduced, variables);
  BB_TAKE(arena, basis->norm, lp->row_cap);
  BB_TAKE(arena, basis->inverse, lp->row_cap * lp->row_cap);
}

void bb_lp_lay_out(bb_lp *lp, bb_arena *arena, int size, bool directed) {
  int edges = size * (size - 1) / (directed ? 1 : 2);
  lp->size = size;
  lp->directed = directed;
  lp->degree_rows = directed ? 2 * size : size;
  lp->row_cap = lp->degree_rows + (2 * size + 32 < MAX_CUTS ? 2 * size + 32 : MAX_CUTS);
  lp->column_cap = edges < COLUMNS_PER_NODE * size + 4096 ? edges : COLUMNS_PER_NODE * size + 4096;
  int variables = lp->row_cap + lp->column_cap;
  BB_TAKE(arena, lp->tail, lp->column_cap);
  BB_TAKE(arena, lp->head, lp->column_cap);
  BB_TAKE(arena, lp->cost, lp->column_cap);
  BB_TAKE(arena, lp->kind, lp->row_cap);
  BB_TAKE(arena, lp->rhs, lp->row_cap);
  BB_TAKE(arena, lp->idle, lp->row_cap);
  BB_TAKE(arena, lp->entry_count, lp->row_cap);
  BB_TAKE(arena, lp->lower, variables);
  BB_TAKE(arena, lp->upper, variables);
  BB_TAKE(arena, lp->pivot_row, variables);
  BB_TAKE(arena, lp->touched, variables);
  BB_TAKE(arena, lp->candidates, variables);
  BB_TAKE(arena, lp->pivot_column, lp->row_cap);
  BB_TAKE(arena, lp->sum, lp->row_cap);
  BB_TAKE(arena, lp->column_entries, lp->row_cap);
  BB_TAKE(arena, lp->masks, lp->row_cap * size);
  BB_TAKE(arena, lp->entries, lp->row_cap * lp->column_cap);
  lay_out_basis(lp, &lp->basis, arena);
  lay_out_basis(lp, &lp->saved, arena);
}

static void reset_row(bb_lp *lp, int row, bb_row_kind kind, int rhs) {
  lp->kind[row] = (int)kind;
  lp->rhs[row] = rhs;
  lp->idle[row] = 0;
  lp->entry_count[row] = 0;
  lp->lower[row] = 0;
  lp->upper[row] = kind == BB_ROW_DEGREE ? 0 : rhs;
  lp->basis.value[row] = 0;
  lp->basis.reduced[row] = 0;
}

void bb_lp_start(bb_lp *lp) {
  lp->rows = lp->degree_rows;
  for (int row = 0; row < lp->rows; row++) {
    reset_row(lp, row, BB_ROW_DEGREE, lp->directed ? 1 : 2);
  }
  bb_basis_of_slacks(lp);
}

/* Lists a column in column_entries as row << BB_COEFFICIENT_BITS | coefficient. */
int bb_lp_column_entries(bb_lp *lp, int column) {
  int tail = lp->tail[column], head = lp->head[column], count = 0;
  lp->column_entries[count++] = tail << BB_COEFFICIENT_BITS | 1;
  lp->column_entries[count++] = bb_head_row(lp, head) << BB_COEFFICIENT_BITS | 1;
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (lp->kind[row] != BB_ROW_EMPTY) {
      const uint64_t *masks = bb_row_masks(lp, row);
      int coefficient = bb_coefficient(masks[tail], masks[head]);
      lp->column_entries[count] = row << BB_COEFFICIENT_BITS | coefficient;
      count += coefficient != 0;
    }
  }
  lp->budget.work += 3 * (lp->rows - lp->degree_rows);
  return count;
}

/* False if there is no room. */
bool bb_lp_add_column(bb_lp *lp, int tail, int head, double cost) {
  if (lp->columns == lp->column_cap) {
    return false;
  }
  int column = lp->columns++, variable = lp->row_cap + column;
  lp->tail[column] = tail;
  lp->head[column] = head;
  lp->cost[column] = cost;
  lp->lower[variable] = 0;
  lp->upper[variable] = 1;
  lp->basis.position[variable] = -1;
  lp->basis.value[variable] = 0;
  int count = bb_lp_column_entries(lp, column);
  for (int i = 0; i < count; i++) {
    int row = lp->column_entries[i] >> BB_COEFFICIENT_BITS;
    int coefficient = lp->column_entries[i] & BB_COEFFICIENT_MASK;
    bb_row_entries(lp, row)[lp->entry_count[row]++] = column << BB_COEFFICIENT_BITS | coefficient;
  }
  return true;
}

static bool is_dead(const bb_lp *lp, int column) {
  return lp->upper[lp->row_cap + column] == 0 && lp->basis.position[lp->row_cap + column] < 0;
}

/* Empties a cut whose slack is basic. The row stays, for the next cut. */
void bb_lp_clear_row(bb_lp *lp, int row) {
  reset_row(lp, row, BB_ROW_EMPTY, 0);
  int position = lp->basis.position[row];
  double *inverse = bb_inverse_row(lp, position);
  memset(inverse, 0, (size_t)lp->rows * sizeof *inverse);
  for (int other = 0; other < lp->rows; other++) {
    bb_inverse_row(lp, other)[row] = 0;
  }
  inverse[row] = 1;
  lp->basis.norm[position] = 0;
}

static bool is_removable(const bb_lp *lp, int row) {
  return lp->basis.position[row] >= 0 && lp->lower[row] == 0 && lp->upper[row] == lp->rhs[row];
}

/* A row for a new cut: an empty one, else a new one, else the one idle for longest, else -1. */
static int empty_row(bb_lp *lp) {
  int idlest = -1, longest = 0;
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (lp->kind[row] == BB_ROW_EMPTY) {
      return row;
    }
    if (lp->idle[row] > longest && is_removable(lp, row)) {
      longest = lp->idle[row];
      idlest = row;
    }
  }
  int row = idlest;
  if (lp->rows < lp->row_cap) {
    row = lp->rows++;
    lp->basis.basic[row] = row;
    lp->basis.position[row] = row;
  }
  if (row >= 0) {
    bb_lp_clear_row(lp, row);
  }
  return row;
}

/* Returns the cut's row, or -1 if there is no room. */
int bb_lp_add_cut(bb_lp *lp, const uint64_t *masks, int rhs, bb_row_kind kind) {
  int row = empty_row(lp);
  if (row < 0) {
    return -1;
  }
  reset_row(lp, row, kind, rhs);
  memcpy(bb_row_masks(lp, row), masks, (size_t)lp->size * sizeof *masks);
  int *entries = bb_row_entries(lp, row), count = 0;
  double *inverse = bb_inverse_row(lp, lp->basis.position[row]), slack = rhs;
  for (int column = 0; column < lp->columns; column++) {
    int coefficient = bb_coefficient(masks[lp->tail[column]], masks[lp->head[column]]);
    if (coefficient != 0) {
      int variable = lp->row_cap + column, position = lp->basis.position[variable];
      entries[count++] = column << BB_COEFFICIENT_BITS | coefficient;
      slack -= coefficient * lp->basis.value[variable];
      if (position >= 0) {
        bb_add_multiple(inverse, bb_inverse_row(lp, position), -coefficient, lp->rows);
        lp->budget.work += lp->rows / 3;
      }
    }
  }
  lp->entry_count[row] = count;
  lp->basis.value[row] = slack;
  lp->basis.norm[lp->basis.position[row]] = 0;
  lp->budget.work += 5 * lp->columns;
  return row;
}

void bb_lp_clear_idle_rows(bb_lp *lp) {
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (lp->kind[row] == BB_ROW_EMPTY) {
      continue;
    }
    if (!is_removable(lp, row)) {
      lp->idle[row] = 0;
      continue;
    }
    lp->idle[row] += lp->basis.value[row] > BB_EPSILON ? 4 : 1;
    if (lp->idle[row] > MAX_IDLE) {
      bb_lp_clear_row(lp, row);
    }
  }
}

/* Removes the columns fixed at 0. This renumbers the rest, so it is for the root only. */
void bb_lp_drop_dead_columns(bb_lp *lp) {
  int *renumbered = lp->touched, kept = 0;
  for (int column = 0; column < lp->columns; column++) {
    if (is_dead(lp, column)) {
      renumbered[column] = -1;
      continue;
    }
    int from = lp->row_cap + column, to = lp->row_cap + kept;
    lp->tail[kept] = lp->tail[column];
    lp->head[kept] = lp->head[column];
    lp->cost[kept] = lp->cost[column];
    lp->lower[to] = lp->lower[from];
    lp->upper[to] = lp->upper[from];
    lp->basis.value[to] = lp->basis.value[from];
    lp->basis.reduced[to] = lp->basis.reduced[from];
    lp->basis.position[to] = lp->basis.position[from];
    if (lp->basis.position[to] >= 0) {
      lp->basis.basic[lp->basis.position[to]] = to;
    }
    renumbered[column] = kept++;
  }
  if (kept == lp->columns) {
    return;
  }
  lp->columns = kept;
  for (int row = 0; row < lp->rows; row++) {
    int *entries = bb_row_entries(lp, row), count = 0;
    for (int i = 0; i < lp->entry_count[row]; i++) {
      int column = entries[i] >> BB_COEFFICIENT_BITS;
      if (renumbered[column] >= 0) {
        entries[count++] = entries[i] - ((column - renumbered[column]) << BB_COEFFICIENT_BITS);
      }
    }
    lp->entry_count[row] = count;
  }
}
