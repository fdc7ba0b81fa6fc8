/*
 * The linear relaxation of the tour problem, as a simplex tableau.
 *
 * A column is an edge (an arc if directed) between 0 and 1. The first rows fix the degrees, the
 * others are cuts. Variable r is the slack of row r, and variable row_cap + j is column j. All
 * variables are boxed, so every basis can be made dual feasible and the dual simplex method alone
 * serves cuts, new columns and backtracking.
 *
 * Each basic variable has a position and each other one a slot. The line at a position says how far
 * its variable falls as the variable of each slot rises. There are as many slots as columns.
 */
#ifndef PICKPATH_EXACT_LP_H
#define PICKPATH_EXACT_LP_H

#include <stdbool.h>
#include <stdint.h>

#include "arena.h"
#include "budget.h"
#include "masks.h"

#define BB_EPSILON 1e-6
#define BB_NEGLIGIBLE 1e-11
/* Lines are padded with zeros to whole blocks of this many slots. */
#define BB_BLOCK 8

typedef enum { BB_LP_OPTIMAL, BB_LP_CUT_OFF, BB_LP_INFEASIBLE, BB_LP_PAUSED } bb_lp_status;

/* The most pivots that can be held back from the lines. */
#define BB_MAX_HELD 14

/*
 * Pivots that the lines do not show yet. Each takes from every line a multiple of one vector. To
 * apply several in one pass costs little more than one, and those of a trial are never applied.
 */
typedef struct {
  int count, position[BB_MAX_HELD], slot[BB_MAX_HELD];
  double *vectors;   /* a stride for each pivot, and for the line last read */
  double *multiples; /* of each pivot, at each position, and the slot last read */
  double *growth;    /* of each position: an estimate of what they add to its norm */
  bool *replaced;    /* of each position: whether that is all of its norm */
} bb_held;

typedef struct bb_lp bb_lp;

/* The dense loops, for the widest vectors that the processor has. All give the same bits. */
typedef struct {
  /* Sheds the line's rounding noise, lists the blocks where it is not 0 and counts them. */
  int (*list_blocks)(double *line, int slots, int *blocks);
  /* Clears a slot from the reduced costs and from the lines that were listed with it. */
  void (*eliminate)(bb_lp *lp, int position, int slot);
  void (*add_multiple)(double *to, const double *from, double factor, int slots);
  /* Takes the multiples of several vectors from a line, one after another. */
  void (*take_multiples)(double *line, const double *const *vectors, const double *multiples,
                         int count, int slots);
  double (*squared_norm)(const double *line, const double *weights, int slots);
} bb_loops;

struct bb_lp {
  int size;
  bool directed;
  int degree_rows, rows, row_cap, columns, column_cap, positions, stride, max_stride;
  /* Of each column. */
  int *tail, *head;
  double *cost;
  /* Of each cut: its slack is half of what it counts beyond `least`, which is 0 in a free row. */
  int *least, *idle;
  uint64_t *masks;
  /* Of each variable. A place is a position, or ~slot. */
  int *lower, *upper, *place;
  double *value;
  /* Of each position. A norm is squared and over the slacks' slots, or 0 when not known. */
  int *basic;
  double *lines, *norm, *steepness;
  /* Of each slot. Its freedom is +1 if the variable can rise, -1 if it can fall, else 0. */
  int *nonbasic;
  double *reduced, *freedom, *is_slack;
  double objective, base_cost;
  int pivots;       /* since the tableau was last computed afresh */
  int ray_position; /* of a line that cannot be met, or -1 */
  double ray_step;
  int *blocks, block_count; /* where the line last read is not 0 */
  int *moved, moved_count;  /* the positions where the slot last read is not 0 */
  double *factors;          /* what it is there */
  int *listed;              /* room for a number for each variable */
  double *ratios;
  bool *was_basic;
  bb_held held;
  bb_loops loops;
  bb_budget budget;
};

static inline uint64_t *bb_row_masks(const bb_lp *lp, int row) {
  return lp->masks + (size_t)(row - lp->degree_rows) * (size_t)lp->size;
}

static inline double *bb_line(const bb_lp *lp, int position) {
  return lp->lines + (size_t)position * (size_t)lp->stride;
}

static inline int bb_padded(int slots) { return (slots + BB_BLOCK - 1) / BB_BLOCK * BB_BLOCK; }

/* The degree row that counts the edges into a node. */
static inline int bb_head_row(const bb_lp *lp, int node) {
  return lp->directed ? lp->size + node : node;
}

static inline int bb_degree(const bb_lp *lp) { return lp->directed ? 1 : 2; }

/* A box for a cut's slack that no tour reaches. */
static inline int bb_most_slack(const bb_lp *lp, int row) { return lp->size * lp->least[row]; }

static inline double bb_value_of(const bb_lp *lp, int column) {
  return lp->value[lp->row_cap + column];
}

/* lp.c */
void bb_lp_lay_out(bb_lp *lp, bb_arena *arena, int size, bool directed);
void bb_lp_start(bb_lp *lp);
void bb_lp_rebuild(bb_lp *lp);

/* columns.c */
bool bb_add_column(bb_lp *lp, int tail, int head, double cost);
void bb_drop_columns(bb_lp *lp, const bool *dropped);

/* rows.c */
double *bb_add_line(bb_lp *lp, int row);
void bb_add_cut_line(bb_lp *lp, int row);
int bb_add_cut(bb_lp *lp, const uint64_t *masks, int least);
int bb_add_subtour(bb_lp *lp, uint64_t *masks);
void bb_free_row(bb_lp *lp, int row);
void bb_free_idle_rows(bb_lp *lp);

/* tableau.c */
double *bb_read_line(bb_lp *lp, int position);
void bb_read_slot(bb_lp *lp, int slot);
void bb_move(bb_lp *lp, int slot, double change);
void bb_exchange(bb_lp *lp, int position, int slot);
void bb_swap(bb_lp *lp, int position, int slot);
void bb_settle(bb_lp *lp);
double bb_dual(const bb_lp *lp, int row);

/* held.c */
double *bb_held_line(bb_lp *lp, int position);
const double *bb_held_slot(bb_lp *lp, int slot);
void bb_hold(bb_lp *lp, int position, int slot);
void bb_apply_held(bb_lp *lp);
void bb_forget_held(bb_lp *lp);

/* loops.c */
bb_loops bb_widest_loops(void);

/* simplex.c */
bb_lp_status bb_simplex(bb_lp *lp, double cutoff);
bb_lp_status bb_simplex_trial(bb_lp *lp, double cutoff);

#endif
