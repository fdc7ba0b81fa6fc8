/*
 * The linear relaxation of the tour problem, with a dense basis inverse.
 *
 * A column is an edge (an arc if directed) between 0 and 1. A row reads "its edges + slack = rhs".
 * The first rows fix the degrees, the others are cuts. Variable r is the slack of row r, and
 * variable row_cap + j is column j. All variables are boxed, so every basis can be made dual
 * feasible and the dual simplex method alone serves cuts, new columns and backtracking.
 *
 * A cut is one mask per node: bit 0 counts the edges that leave the node, bit 1 those that enter
 * it, and each higher bit is a set whose inner edges count. Its coefficient is half the count,
 * rounded down.
 */
#ifndef PICKPATH_EXACT_LP_H
#define PICKPATH_EXACT_LP_H

#include <stdbool.h>
#include <stdint.h>

#include "arena.h"
#include "budget.h"

#define BB_LEAVING UINT64_C(1)
#define BB_ENTERING UINT64_C(2)
#define BB_FIRST_SET_BIT 2
#define BB_SUBTOUR_MASK UINT64_C(12) /* one set taken twice */
#define BB_COEFFICIENT_BITS 6
#define BB_COEFFICIENT_MASK ((1 << BB_COEFFICIENT_BITS) - 1)
#define BB_EPSILON 1e-6
#define BB_NEGLIGIBLE 1e-11

typedef enum { BB_ROW_DEGREE, BB_ROW_EMPTY, BB_ROW_SUBTOUR, BB_ROW_PARITY } bb_row_kind;
typedef enum { BB_LP_OPTIMAL, BB_LP_CUT_OFF, BB_LP_INFEASIBLE, BB_LP_PAUSED } bb_lp_status;

typedef struct {
  int *basic;      /* the variable of each basis position */
  int *position;   /* of each variable, or -1 */
  double *value;   /* of each variable */
  double *reduced; /* cost of each variable; that of a slack is minus its row's dual */
  double *inverse; /* row_cap doubles for each position */
  double *norm;    /* squared, of each row of the inverse; 0 when not known */
  double objective;
  int pivots; /* since the inverse was last computed afresh */
} bb_basis;

typedef struct {
  int size;
  bool directed;
  int degree_rows, rows, row_cap, columns, column_cap;
  int *tail, *head;
  double *cost;
  int *kind, *rhs, *idle;
  uint64_t *masks;
  int *entries, *entry_count; /* of each row: column << BB_COEFFICIENT_BITS | coefficient */
  int *lower, *upper;
  bb_basis basis, saved;
  double *pivot_row, *pivot_column, *sum;
  int *touched, *candidates, *column_entries;
  bb_budget budget;
} bb_lp;

static inline int bb_bit_count(uint64_t bits) {
  bits -= (bits >> 1) & UINT64_C(0x5555555555555555);
  bits = (bits & UINT64_C(0x3333333333333333)) + ((bits >> 2) & UINT64_C(0x3333333333333333));
  bits = (bits + (bits >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
  return (int)((bits * UINT64_C(0x0101010101010101)) >> 56);
}

static inline int bb_coefficient(uint64_t tail, uint64_t head) {
  return bb_bit_count((tail | BB_ENTERING) & (head | BB_LEAVING)) >> 1;
}

static inline uint64_t *bb_row_masks(const bb_lp *lp, int row) {
  return lp->masks + (size_t)row * (size_t)lp->size;
}

static inline int *bb_row_entries(const bb_lp *lp, int row) {
  return lp->entries + (size_t)row * (size_t)lp->column_cap;
}

static inline double *bb_inverse_row(const bb_lp *lp, int position) {
  return lp->basis.inverse + (size_t)position * (size_t)lp->row_cap;
}

/* The degree row that counts the edges into a node. */
static inline int bb_head_row(const bb_lp *lp, int node) {
  return lp->directed ? lp->size + node : node;
}

/* lp.c */
void bb_lp_lay_out(bb_lp *lp, bb_arena *arena, int size, bool directed);
void bb_lp_start(bb_lp *lp);
bool bb_lp_add_column(bb_lp *lp, int tail, int head, double cost);
int bb_lp_column_entries(bb_lp *lp, int column);
int bb_lp_add_cut(bb_lp *lp, const uint64_t *masks, int rhs, bb_row_kind kind);
void bb_lp_clear_row(bb_lp *lp, int row);
void bb_lp_clear_idle_rows(bb_lp *lp);
void bb_lp_drop_dead_columns(bb_lp *lp);

/* basis.c */
void bb_basis_of_slacks(bb_lp *lp);
void bb_basis_copy(bb_lp *lp, bb_basis *to, const bb_basis *from);
void bb_basis_solve_column(bb_lp *lp, int variable);
void bb_basis_exchange(bb_lp *lp, int position, int variable);
void bb_basis_invert(bb_lp *lp);
void bb_basis_refresh(bb_lp *lp);

/* vectors.c */
void bb_add_multiple(double *restrict to, const double *restrict from, double factor, int count);
double bb_dot(const double *a, const double *b, int count);

/* simplex.c */
bb_lp_status bb_simplex(bb_lp *lp, double cutoff, int max_pivots);

#endif
