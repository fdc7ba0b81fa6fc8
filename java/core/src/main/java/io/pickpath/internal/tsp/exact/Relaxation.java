package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Budget;
import java.util.Arrays;

/**
 * The linear relaxation of the tour problem, as a simplex tableau.
 *
 * <p>A column is an edge (an arc if directed) between 0 and 1. The first rows fix the degrees, the
 * others are cuts. Variable r is the slack of row r, and the columns' variables follow. All are
 * boxed, so every basis can be made dual feasible and the dual simplex method alone serves cuts,
 * new columns and backtracking.
 *
 * <p>Each basic variable has a position and each other one a slot. The line at a position says how
 * far its variable falls as the variable of each slot rises. There are as many slots as columns.
 */
final class Relaxation {
  static final double EPSILON = 1e-6;

  private static final int MAX_CUTS = 800;

  final int size;
  final boolean directed;
  final Budget budget;
  final int degreeRows;
  final int rowCap;
  final int columnCap;
  int rows;
  int columns;
  int positions;

  // Of each column.
  final int[] tail;
  final int[] head;
  final double[] cost;

  // Of each cut: its slack is half of what it counts beyond `least`, which is 0 in a free row.
  final int[] least;
  final long[][] masks;

  // Of each variable. A place is a position, or ~slot.
  final int[] lower;
  final int[] upper;
  final int[] place;
  final double[] value;

  // Of each position. A norm is squared and over the slacks' slots, or 0 when not known.
  final int[] basic;
  final double[][] lines;
  final double[] norm;

  // Of each slot. Its freedom is +1 if the variable can rise, -1 if it can fall, else 0.
  final int[] nonbasic;
  final double[] reduced;
  final double[] freedom;
  final double[] isSlack;

  double objective;
  double baseCost;

  /** Since the tableau was last computed afresh. */
  int pivots;

  /** The slots that each line has room for. */
  private int width;

  Relaxation(int size, boolean directed, Budget budget) {
    this.size = size;
    this.directed = directed;
    this.budget = budget;
    rows = degreeRows = directed ? 2 * size : size;
    rowCap = degreeRows + Math.min(3 * size + 64, MAX_CUTS);
    columnCap = Math.min(edgeCount(), 12 * size + 512);
    tail = new int[columnCap];
    head = new int[columnCap];
    cost = new double[columnCap];
    least = new int[rowCap];
    masks = new long[rowCap][];
    lower = new int[rowCap + columnCap];
    upper = new int[lower.length];
    place = new int[lower.length];
    value = new double[lower.length];
    basic = new int[rowCap];
    lines = new double[rowCap][];
    norm = new double[rowCap];
    nonbasic = new int[Vectors.padded(columnCap)];
    reduced = new double[nonbasic.length];
    freedom = new double[nonbasic.length];
    isSlack = new double[nonbasic.length];
    width = Vectors.padded(Math.min(columnCap, (directed ? 6 : 4) * size));
    startDegreeLines();
  }

  int edgeCount() {
    return size * (size - 1) / (directed ? 1 : 2);
  }

  int degree() {
    return directed ? 1 : 2;
  }

  /** The degree row that counts the edges into a node. */
  int headRow(int node) {
    return directed ? size + node : node;
  }

  int variable(int column) {
    return rowCap + column;
  }

  double valueOf(int column) {
    return value[rowCap + column];
  }

  double normOf(double[] line) {
    return 1 + Vectors.squaredNorm(line, isSlack, columns);
  }

  /** Swaps the variables of a position and a slot, and leaves the numbers to the caller. */
  void swap(int position, int slot) {
    int entering = nonbasic[slot];
    int leaving = basic[position];
    basic[position] = entering;
    place[entering] = position;
    nonbasic[slot] = leaving;
    place[leaving] = ~slot;
    freedom[slot] =
        (value[leaving] < upper[leaving] ? 1 : 0) - (value[leaving] > lower[leaving] ? 1 : 0);
    isSlack[slot] = leaving < rowCap ? 1 : 0;
  }

  /** Leaves only the degree rows' lines, as they are without any column. */
  void startDegreeLines() {
    positions = 0;
    for (int row = 0; row < degreeRows; row++) {
      value[row] = degree();
      addLine(row);
    }
  }

  /** Makes a row's slack basic at a new position, and returns its line, all 0. */
  double[] addLine(int row) {
    int position = positions++;
    basic[position] = row;
    place[row] = position;
    norm[position] = 0;
    if (lines[position] == null || lines[position].length < width) {
      lines[position] = new double[width];
    } else {
      Arrays.fill(lines[position], 0);
    }
    return lines[position];
  }

  /** Makes room for one more column. Slots beyond the columns always hold 0. */
  void widen() {
    if (columns == width) {
      width = Vectors.padded(width + width / 2);
      for (int position = 0; position < positions; position++) {
        lines[position] = Arrays.copyOf(lines[position], width);
      }
    }
  }
}
