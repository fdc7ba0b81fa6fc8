/* Columns coming and going, with the tableau kept in step. */
#include <string.h>

#include "lp.h"

/* Adds a new column's entry in one row to its slot. */
static void add_entry(bb_lp *lp, int slot, int row, double coefficient) {
  int place = lp->place[row];
  if (place >= 0) {
    bb_line(lp, place)[slot] += coefficient;
    return;
  }
  for (int position = 0; position < lp->positions; position++) {
    double *line = bb_line(lp, position);
    line[slot] += coefficient * line[~place];
  }
  lp->reduced[slot] += coefficient * lp->reduced[~place];
  lp->budget.work += 2 * lp->positions;
}

/* Lines start close together, which spares the memory's pages, and move apart as they grow. */
static void widen(bb_lp *lp) {
  int wider = bb_padded(lp->stride + lp->stride / 2) | BB_BLOCK;
  wider = wider < lp->max_stride ? wider : lp->max_stride;
  for (int position = lp->positions - 1; position > 0; position--) {
    memmove(lp->lines + position * wider, bb_line(lp, position),
            (size_t)lp->stride * sizeof *lp->lines);
  }
  lp->stride = wider;
}

/* False if there is no room. */
bool bb_add_column(bb_lp *lp, int tail, int head, double cost) {
  if (lp->columns == lp->column_cap) {
    return false;
  }
  if (lp->columns == lp->stride) {
    widen(lp);
  }
  int column = lp->columns++, slot = column, variable = lp->row_cap + column;
  if (slot % BB_BLOCK == 0) {
    for (int position = 0; position < lp->positions; position++) {
      memset(bb_line(lp, position) + slot, 0, BB_BLOCK * sizeof *lp->lines);
    }
    memset(lp->reduced + slot, 0, BB_BLOCK * sizeof *lp->reduced);
    memset(lp->is_slack + slot, 0, BB_BLOCK * sizeof *lp->is_slack);
    memset(lp->freedom + slot, 0, BB_BLOCK * sizeof *lp->freedom);
  }
  lp->tail[column] = tail;
  lp->head[column] = head;
  lp->cost[column] = lp->reduced[slot] = cost;
  lp->lower[variable] = 0;
  lp->upper[variable] = 1;
  lp->value[variable] = 0;
  lp->place[variable] = ~slot;
  lp->nonbasic[slot] = variable;
  add_entry(lp, slot, tail, 1);
  add_entry(lp, slot, bb_head_row(lp, head), 1);
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    const uint64_t *masks = bb_row_masks(lp, row);
    if (lp->least[row] > 0 && bb_may_count(masks[tail], masks[head])) {
      add_entry(lp, slot, row, -0.5 * bb_crossings(masks[tail], masks[head]));
    }
  }
  lp->budget.work += 20 + 2 * (lp->rows - lp->degree_rows);
  return true;
}

static void keep_slots(double *line, const int *kept, int count) {
  for (int slot = 0; slot < count; slot++) {
    line[slot] = line[kept[slot]];
  }
  memset(line + count, 0, (size_t)(bb_padded(count) - count) * sizeof *line);
}

/* Removes nonbasic columns that are 0. This renumbers the rest, so it is for the root only. */
void bb_drop_columns(bb_lp *lp, const bool *dropped) {
  int *kept = lp->listed, count = 0;
  for (int slot = 0; slot < lp->columns; slot++) {
    int variable = lp->nonbasic[slot];
    if (variable < lp->row_cap || !dropped[variable - lp->row_cap]) {
      lp->place[variable] = ~count;
      lp->nonbasic[count] = variable;
      kept[count++] = slot;
    }
  }
  for (int position = 0; position < lp->positions; position++) {
    keep_slots(bb_line(lp, position), kept, count);
  }
  keep_slots(lp->reduced, kept, count);
  keep_slots(lp->freedom, kept, count);
  for (int column = 0, number = 0; column < lp->columns; column++) {
    if (dropped[column]) {
      continue;
    }
    int from = lp->row_cap + column, to = lp->row_cap + number, place = lp->place[from];
    lp->tail[number] = lp->tail[column];
    lp->head[number] = lp->head[column];
    lp->cost[number++] = lp->cost[column];
    lp->lower[to] = lp->lower[from];
    lp->upper[to] = lp->upper[from];
    lp->value[to] = lp->value[from];
    lp->place[to] = place;
    *(place >= 0 ? &lp->basic[place] : &lp->nonbasic[~place]) = to;
  }
  lp->columns = count;
  lp->budget.work += lp->positions * count / 2;
}
