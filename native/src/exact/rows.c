/* Cuts coming and going, with the tableau kept in step. */
#include <string.h>

#include "lp.h"

/* A cut goes after this many rounds tight but unused, or a quarter as many with room to spare. */
#define MAX_IDLE 20

/* Makes a row's slack basic at a new position, and returns its line, all 0. */
double *bb_add_line(bb_lp *lp, int row) {
  int position = lp->positions++;
  lp->basic[position] = row;
  lp->place[row] = position;
  lp->norm[position] = lp->held.growth[position] = 0;
  lp->held.replaced[position] = false;
  return memset(bb_line(lp, position), 0, (size_t)bb_padded(lp->columns) * sizeof *lp->lines);
}

void bb_add_cut_line(bb_lp *lp, int row) {
  const uint64_t *masks = bb_row_masks(lp, row);
  const int *tail = lp->tail, *head = lp->head, columns = lp->columns;
  int *restrict counted = lp->listed, count = 0;
  for (int column = 0; column < columns; column++) {
    counted[count] = column;
    count += bb_may_count(masks[tail[column]], masks[head[column]]);
  }
  double *line = bb_add_line(lp, row), slack = -0.5 * lp->least[row];
  for (int i = 0; i < count; i++) {
    int column = counted[i], place = lp->place[lp->row_cap + column];
    double half = 0.5 * bb_crossings(masks[tail[column]], masks[head[column]]);
    slack += half * bb_value_of(lp, column);
    if (place < 0) {
      line[~place] -= half;
    } else if (half != 0) {
      lp->loops.add_multiple(line, bb_line(lp, place), half, columns);
      lp->budget.work += 10 + columns / 8;
    }
  }
  lp->value[row] = slack;
  lp->budget.work += lp->size + columns + 5 * count;
}

/* Removes a cut whose slack is basic. The row stays, for the next cut. */
void bb_free_row(bb_lp *lp, int row) {
  int position = lp->place[row], last = --lp->positions;
  lp->least[row] = 0;
  if (position < last) {
    memcpy(bb_line(lp, position), bb_line(lp, last),
           (size_t)bb_padded(lp->columns) * sizeof *lp->lines);
    lp->basic[position] = lp->basic[last];
    lp->norm[position] = lp->norm[last];
    lp->place[lp->basic[position]] = position;
  }
}

static bool is_removable(const bb_lp *lp, int row) {
  return lp->place[row] >= 0 && lp->lower[row] == 0 && lp->upper[row] == bb_most_slack(lp, row);
}

/* A free row, else a new one, else the one idle for longest, else -1. */
static int row_for_cut(bb_lp *lp) {
  int idlest = -1, longest = 0;
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (lp->least[row] == 0) {
      return row;
    }
    if (lp->idle[row] > longest && is_removable(lp, row)) {
      longest = lp->idle[row];
      idlest = row;
    }
  }
  if (lp->rows < lp->row_cap) {
    return lp->rows++;
  }
  if (idlest >= 0) {
    bb_free_row(lp, idlest);
  }
  return idlest;
}

/* Returns the cut's row, or -1 if there is no room. */
int bb_add_cut(bb_lp *lp, const uint64_t *masks, int least) {
  int row = row_for_cut(lp);
  if (row >= 0) {
    lp->least[row] = least;
    lp->idle[row] = 0;
    lp->lower[row] = 0;
    lp->upper[row] = bb_most_slack(lp, row);
    memcpy(bb_row_masks(lp, row), masks, (size_t)lp->size * sizeof *masks);
    bb_add_cut_line(lp, row);
  }
  return row;
}

/* Takes a 1 or 0 for each node, and turns them round if that makes the set smaller. */
int bb_add_subtour(bb_lp *lp, uint64_t *masks) {
  int size = 0;
  for (int node = 0; node < lp->size; node++) {
    size += (int)masks[node];
  }
  for (int node = 0; 2 * size > lp->size && node < lp->size; node++) {
    masks[node] ^= 1;
  }
  return bb_add_cut(lp, masks, BB_SUBTOUR);
}

void bb_free_idle_rows(bb_lp *lp) {
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (lp->least[row] == 0) {
      continue;
    }
    if (!is_removable(lp, row)) {
      lp->idle[row] = 0;
      continue;
    }
    lp->idle[row] += lp->value[row] > BB_EPSILON ? 4 : 1;
    if (lp->idle[row] > MAX_IDLE) {
      bb_free_row(lp, row);
    }
  }
}
