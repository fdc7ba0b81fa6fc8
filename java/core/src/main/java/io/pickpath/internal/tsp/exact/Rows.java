package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/** Cuts coming and going, with the tableau kept in step. */
final class Rows {
  /**
   * A cut goes after this many rounds tight but unused, or a quarter as many with room to spare.
   */
  private static final int MAX_IDLE = 20;

  private final Relaxation lp;
  private final int[] idle;

  Rows(Relaxation lp) {
    this.lp = lp;
    idle = new int[lp.rowCap];
  }

  /** Takes over the masks. Returns the cut's row, or -1 if there is no room. */
  int addCut(long[] masks, int least) {
    int row = rowForCut();
    if (row >= 0) {
      lp.least[row] = least;
      idle[row] = 0;
      lp.lower[row] = 0;
      lp.upper[row] = mostSlack(row);
      lp.masks[row] = masks;
      addCutLine(row);
    }
    return row;
  }

  /** Takes a 1 or 0 for each node, and turns them round if that makes the set smaller. */
  int addSubtour(long[] masks) {
    long size = 0;
    for (long mask : masks) {
      size += mask;
    }
    if (2 * size > lp.size) {
      Arrays.setAll(masks, node -> masks[node] ^ 1);
    }
    return addCut(masks, Masks.SUBTOUR);
  }

  void addCutLine(int row) {
    long[] masks = lp.masks[row];
    double[] line = lp.addLine(row);
    double slack = -0.5 * lp.least[row];
    for (int column = 0; column < lp.columns; column++) {
      long tail = masks[lp.tail[column]];
      long head = masks[lp.head[column]];
      if (!Masks.mayCount(tail, head)) {
        continue;
      }
      int place = lp.place[lp.variable(column)];
      double half = 0.5 * Masks.crossings(tail, head);
      slack += half * lp.valueOf(column);
      if (place < 0) {
        line[~place] -= half;
      } else if (half != 0) {
        Vectors.addMultiple(line, lp.lines[place], half, 0, lp.columns);
        lp.budget.spend(10 + lp.columns / 8);
      }
      lp.budget.spend(5);
    }
    lp.value[row] = slack;
    lp.budget.spend(lp.size + lp.columns);
  }

  /** Removes a cut whose slack is basic. The row stays, for the next cut. */
  void free(int row) {
    int position = lp.place[row];
    int last = --lp.positions;
    lp.least[row] = 0;
    double[] spare = lp.lines[position];
    lp.lines[position] = lp.lines[last];
    lp.lines[last] = spare;
    lp.basic[position] = lp.basic[last];
    lp.norm[position] = lp.norm[last];
    lp.place[lp.basic[position]] = position;
  }

  void freeIdle() {
    for (int row = lp.degreeRows; row < lp.rows; row++) {
      if (lp.least[row] == 0) {
        continue;
      }
      idle[row] = isRemovable(row) ? idle[row] + (lp.value[row] > Relaxation.EPSILON ? 4 : 1) : 0;
      if (idle[row] > MAX_IDLE) {
        free(row);
      }
    }
  }

  /** A box for a cut's slack that no tour reaches. */
  private int mostSlack(int row) {
    return lp.size * lp.least[row];
  }

  private boolean isRemovable(int row) {
    return lp.place[row] >= 0 && lp.lower[row] == 0 && lp.upper[row] == mostSlack(row);
  }

  /** A free row, else a new one, else the one idle for longest, else -1. */
  private int rowForCut() {
    int idlest = -1;
    for (int row = lp.degreeRows, longest = 0; row < lp.rows; row++) {
      if (lp.least[row] == 0) {
        return row;
      }
      if (idle[row] > longest && isRemovable(row)) {
        longest = idle[row];
        idlest = row;
      }
    }
    if (lp.rows < lp.rowCap) {
      return lp.rows++;
    }
    if (idlest >= 0) {
      free(idlest);
    }
    return idlest;
  }
}
