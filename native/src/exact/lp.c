/* The relaxation's memory, and its tableau from nothing. */
#include "lp.h"

#include <math.h>

#define MAX_CUTS 800

static int smaller(int a, int b) { return a < b ? a : b; }

void bb_lp_lay_out(bb_lp *lp, bb_arena *arena, int size, bool directed) {
  lp->size = size;
  lp->directed = directed;
  lp->degree_rows = directed ? 2 * size : size;
  lp->row_cap = lp->degree_rows + smaller(3 * size + 64, MAX_CUTS);
  lp->column_cap = smaller(size * (size - 1) / (directed ? 1 : 2), 12 * size + 512);
  /* An odd count of blocks suits the cache. */
  lp->max_stride = bb_padded(lp->column_cap) | BB_BLOCK;
  lp->stride = smaller(lp->max_stride, bb_padded((directed ? 6 : 4) * size) | BB_BLOCK);
  int variables = lp->row_cap + lp->column_cap;
  BB_TAKE(arena, lp->tail, lp->column_cap);
  BB_TAKE(arena, lp->head, lp->column_cap);
  BB_TAKE(arena, lp->cost, lp->column_cap);
  BB_TAKE(arena, lp->least, lp->row_cap);
  BB_TAKE(arena, lp->idle, lp->row_cap);
  BB_TAKE(arena, lp->lower, variables);
  BB_TAKE(arena, lp->upper, variables);
  BB_TAKE(arena, lp->place, variables);
  BB_TAKE(arena, lp->value, variables);
  BB_TAKE(arena, lp->basic, lp->row_cap);
  BB_TAKE(arena, lp->norm, lp->row_cap);
  BB_TAKE(arena, lp->steepness, lp->row_cap);
  BB_TAKE(arena, lp->nonbasic, lp->max_stride);
  BB_TAKE(arena, lp->reduced, lp->max_stride);
  BB_TAKE(arena, lp->freedom, lp->max_stride);
  BB_TAKE(arena, lp->is_slack, lp->max_stride);
  BB_TAKE(arena, lp->held.growth, lp->row_cap);
  BB_TAKE(arena, lp->held.replaced, lp->row_cap);
  BB_TAKE(arena, lp->held.vectors, BB_MAX_HELD * lp->max_stride);
  BB_TAKE(arena, lp->held.multiples, BB_MAX_HELD * bb_padded(lp->row_cap));
  BB_TAKE(arena, lp->blocks, lp->max_stride / BB_BLOCK);
  BB_TAKE(arena, lp->moved, lp->row_cap);
  BB_TAKE(arena, lp->factors, lp->row_cap);
  BB_TAKE(arena, lp->listed, variables);
  BB_TAKE(arena, lp->ratios, lp->max_stride);
  BB_TAKE(arena, lp->was_basic, variables);
  BB_TAKE(arena, lp->masks, (lp->row_cap - lp->degree_rows) * size);
  BB_TAKE(arena, lp->lines, lp->row_cap * lp->max_stride);
}

static void start_degree_lines(bb_lp *lp) {
  lp->positions = 0;
  for (int row = 0; row < lp->degree_rows; row++) {
    lp->lower[row] = lp->upper[row] = 0;
    lp->value[row] = bb_degree(lp);
    bb_add_line(lp, row);
  }
}

void bb_lp_start(bb_lp *lp) {
  lp->loops = bb_widest_loops();
  lp->rows = lp->degree_rows;
  start_degree_lines(lp);
}

/* Computes the tableau afresh to shed rounding errors. Dependent columns leave the basis. */
void bb_lp_rebuild(bb_lp *lp) {
  bool *was_basic = lp->was_basic;
  for (int row = 0; row < lp->rows; row++) {
    was_basic[row] = lp->place[row] >= 0;
  }
  start_degree_lines(lp);
  for (int column = 0; column < lp->columns; column++) {
    int variable = lp->row_cap + column,
        ends[] = {lp->tail[column], bb_head_row(lp, lp->head[column])};
    was_basic[variable] = lp->place[variable] >= 0;
    lp->place[variable] = ~column;
    lp->nonbasic[column] = variable;
    lp->reduced[column] = lp->cost[column];
    for (int i = 0; i < 2; i++) {
      bb_line(lp, ends[i])[column] = 1;
      lp->value[ends[i]] -= lp->value[variable];
    }
  }
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (lp->least[row] > 0) {
      bb_add_cut_line(lp, row);
    }
  }
  for (int slot = 0; slot < lp->columns && !bb_must_stop(&lp->budget); slot++) {
    if (!was_basic[lp->row_cap + slot]) {
      continue;
    }
    bb_read_slot(lp, slot);
    int best = -1;
    double largest = BB_EPSILON;
    for (int i = 0; i < lp->moved_count; i++) {
      if (!was_basic[lp->basic[lp->moved[i]]] && fabs(lp->factors[i]) > largest) {
        largest = fabs(lp->factors[i]);
        best = lp->moved[i];
      }
    }
    if (best >= 0) {
      bb_read_line(lp, best);
      bb_exchange(lp, best, slot);
    }
  }
  lp->pivots = 0;
}
