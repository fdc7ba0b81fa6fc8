package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/** Columns coming and going, with the tableau kept in step. */
final class Columns {
  private Columns() {}

  /** False if there is no room. */
  static boolean add(Relaxation lp, int tail, int head, double cost) {
    if (lp.columns == lp.columnCap) {
      return false;
    }
    lp.widen();
    int slot = lp.columns++;
    int variable = lp.variable(slot);
    lp.tail[slot] = tail;
    lp.head[slot] = head;
    lp.cost[slot] = lp.reduced[slot] = cost;
    lp.lower[variable] = 0;
    lp.upper[variable] = 1;
    lp.value[variable] = 0;
    lp.place[variable] = ~slot;
    lp.nonbasic[slot] = variable;
    addEntry(lp, slot, tail, 1);
    addEntry(lp, slot, lp.headRow(head), 1);
    for (int row = lp.degreeRows; row < lp.rows; row++) {
      long[] masks = lp.masks[row];
      if (lp.least[row] > 0 && Masks.mayCount(masks[tail], masks[head])) {
        addEntry(lp, slot, row, -0.5 * Masks.crossings(masks[tail], masks[head]));
      }
    }
    lp.budget.spend(20 + 2 * (lp.rows - lp.degreeRows));
    return true;
  }

  /** Removes nonbasic columns that are 0. This renumbers the rest, so it is for the root only. */
  static void drop(Relaxation lp, boolean[] dropped) {
    int[] kept = new int[lp.columns];
    int count = 0;
    for (int slot = 0; slot < lp.columns; slot++) {
      int variable = lp.nonbasic[slot];
      if (variable < lp.rowCap || !dropped[variable - lp.rowCap]) {
        lp.place[variable] = ~count;
        lp.nonbasic[count] = variable;
        kept[count++] = slot;
      }
    }
    for (int position = 0; position < lp.positions; position++) {
      keepSlots(lp.lines[position], kept, count);
    }
    keepSlots(lp.reduced, kept, count);
    keepSlots(lp.freedom, kept, count);
    for (int column = 0, number = 0; column < lp.columns; column++) {
      if (!dropped[column]) {
        renumber(lp, column, number++);
      }
    }
    lp.columns = count;
    lp.budget.spend(lp.positions * count / 2);
  }

  /** Adds a new column's entry in one row to its slot. */
  private static void addEntry(Relaxation lp, int slot, int row, double coefficient) {
    int place = lp.place[row];
    if (place >= 0) {
      lp.lines[place][slot] += coefficient;
      return;
    }
    for (int position = 0; position < lp.positions; position++) {
      double[] line = lp.lines[position];
      line[slot] += coefficient * line[~place];
    }
    lp.reduced[slot] += coefficient * lp.reduced[~place];
    lp.budget.spend(2L * lp.positions);
  }

  private static void keepSlots(double[] line, int[] kept, int count) {
    for (int slot = 0; slot < count; slot++) {
      line[slot] = line[kept[slot]];
    }
    Arrays.fill(line, count, kept.length, 0);
  }

  private static void renumber(Relaxation lp, int column, int number) {
    int from = lp.variable(column);
    int to = lp.variable(number);
    int place = lp.place[from];
    lp.place[to] = place;
    lp.tail[number] = lp.tail[column];
    lp.head[number] = lp.head[column];
    lp.cost[number] = lp.cost[column];
    lp.lower[to] = lp.lower[from];
    lp.upper[to] = lp.upper[from];
    lp.value[to] = lp.value[from];
    if (place >= 0) {
      lp.basic[place] = to;
    } else {
      lp.nonbasic[~place] = to;
    }
  }
}
