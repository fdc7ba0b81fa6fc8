package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/**
 * The linear relaxation of the tour problem: rows and columns coming and going, with the basis kept
 * in step.
 *
 * <p>A column is an edge (an arc if directed) between 0 and 1. The first rows fix the degrees, the
 * others are cuts. Variable r is the slack of row r; the columns' variables follow. All variables
 * are boxed, so every basis can be made dual feasible and the dual simplex method alone serves
 * cuts, new columns and backtracking.
 */
final class Relaxation {
  static final double EPSILON = 1e-6;
  static final double NEGLIGIBLE = 1e-11;

  /**
   * A cut goes after this many rounds tight but unused, or a quarter as many with room to spare.
   */
  private static final int MAX_IDLE = 80;

  private static final int MAX_CUTS = 600;
  private static final int COLUMNS_PER_NODE = 40;

  final int size;
  final boolean directed;
  final Budget budget;
  final int edgeCount;
  final int degreeRows;
  final int rowCap;
  final int columnCap;
  final Constraint[] rows;
  final int[] tail;
  final int[] head;
  final double[] cost;
  final int[] lower;
  final int[] upper;
  final Basis basis;

  /** The rows and coefficients of the column last given to {@link #listColumn}. */
  final int[] columnEntries;

  int rowCount;
  int columns;

  Relaxation(int size, boolean directed, Budget budget) {
    this.size = size;
    this.directed = directed;
    this.budget = budget;
    edgeCount = size * (size - 1) / (directed ? 1 : 2);
    degreeRows = directed ? 2 * size : size;
    rowCap = degreeRows + Math.min(2 * size + 32, MAX_CUTS);
    columnCap = Math.min(edgeCount, COLUMNS_PER_NODE * size + 4096);
    rows = new Constraint[rowCap];
    tail = new int[columnCap];
    head = new int[columnCap];
    cost = new double[columnCap];
    lower = new int[rowCap + columnCap];
    upper = new int[rowCap + columnCap];
    basis = new Basis(rowCap, columnCap);
    columnEntries = new int[rowCap];
    for (; rowCount < degreeRows; rowCount++) {
      basis.startRow(rowCount);
      setRow(rowCount, new Constraint(Constraint.Kind.DEGREE, directed ? 1 : 2));
    }
  }

  int variable(int column) {
    return rowCap + column;
  }

  double valueOf(int column) {
    return basis.value[rowCap + column];
  }

  /** The degree row that counts the edges into a node. */
  int headRow(int node) {
    return directed ? size + node : node;
  }

  /** Fills {@link #columnEntries} and returns how many there are. */
  int listColumn(int column) {
    int count = 0;
    columnEntries[count++] = Constraint.entry(tail[column], 1);
    columnEntries[count++] = Constraint.entry(headRow(head[column]), 1);
    for (int row = degreeRows; row < rowCount; row++) {
      if (rows[row].kind != Constraint.Kind.EMPTY) {
        int coefficient = rows[row].coefficient(tail[column], head[column]);
        columnEntries[count] = Constraint.entry(row, coefficient);
        count += coefficient != 0 ? 1 : 0;
      }
    }
    budget.charge(3 * (rowCount - degreeRows));
    return count;
  }

  /** Returns false if there is no room. */
  boolean addColumn(int from, int to, double edgeCost) {
    if (columns == columnCap) {
      return false;
    }
    int column = columns++;
    int variable = variable(column);
    tail[column] = from;
    head[column] = to;
    cost[column] = edgeCost;
    lower[variable] = 0;
    upper[variable] = 1;
    basis.position[variable] = -1;
    basis.value[variable] = 0;
    for (int i = 0, count = listColumn(column); i < count; i++) {
      rows[Constraint.indexOf(columnEntries[i])].append(
          column, Constraint.coefficientOf(columnEntries[i]));
    }
    return true;
  }

  /** Returns the cut's row, or -1 if there is no room. */
  int addCut(Constraint cut) {
    int row = emptyRow();
    if (row < 0) {
      return -1;
    }
    setRow(row, cut);
    double[] inverse = basis.inverse[basis.position[row]];
    double slack = cut.rhs;
    for (int column = 0; column < columns; column++) {
      int coefficient = cut.coefficient(tail[column], head[column]);
      if (coefficient != 0) {
        cut.append(column, coefficient);
        slack -= coefficient * valueOf(column);
        int position = basis.position[variable(column)];
        if (position >= 0) {
          Vectors.addMultiple(inverse, basis.inverse[position], -coefficient, rowCount);
          budget.charge(rowCount / 3);
        }
      }
    }
    basis.value[row] = slack;
    basis.norm[basis.position[row]] = 0;
    budget.charge(5 * columns);
    return row;
  }

  /** Empties a cut whose slack is basic. The row stays, for the next cut. */
  void clearRow(int row) {
    setRow(row, new Constraint(Constraint.Kind.EMPTY, 0));
    int position = basis.position[row];
    Arrays.fill(basis.inverse[position], 0, rowCount, 0);
    for (int other = 0; other < rowCount; other++) {
      basis.inverse[other][row] = 0;
    }
    basis.inverse[position][row] = 1;
    basis.norm[position] = 0;
  }

  void clearIdleRows() {
    for (int row = degreeRows; row < rowCount; row++) {
      Constraint cut = rows[row];
      if (cut.kind != Constraint.Kind.EMPTY) {
        cut.idle = isRemovable(row) ? cut.idle + (basis.value[row] > EPSILON ? 4 : 1) : 0;
        if (cut.idle > MAX_IDLE) {
          clearRow(row);
        }
      }
    }
  }

  /** Removes the columns fixed at 0. This renumbers the rest, so it is for the root only. */
  void dropDeadColumns() {
    int[] numbers = new int[columns];
    int kept = 0;
    for (int column = 0; column < columns; column++) {
      boolean dead = upper[variable(column)] == 0 && basis.position[variable(column)] < 0;
      numbers[column] = dead ? -1 : kept;
      if (!dead) {
        moveColumn(column, kept++);
      }
    }
    for (int row = 0; kept < columns && row < rowCount; row++) {
      rows[row].renumber(numbers);
    }
    columns = kept;
  }

  private void moveColumn(int column, int number) {
    int from = variable(column);
    int to = variable(number);
    tail[number] = tail[column];
    head[number] = head[column];
    cost[number] = cost[column];
    lower[to] = lower[from];
    upper[to] = upper[from];
    basis.value[to] = basis.value[from];
    basis.reduced[to] = basis.reduced[from];
    basis.position[to] = basis.position[from];
    if (basis.position[to] >= 0) {
      basis.basic[basis.position[to]] = to;
    }
  }

  private void setRow(int row, Constraint content) {
    rows[row] = content;
    lower[row] = 0;
    upper[row] = content.kind == Constraint.Kind.DEGREE ? 0 : content.rhs;
    basis.value[row] = 0;
    basis.reduced[row] = 0;
  }

  private boolean isRemovable(int row) {
    return basis.position[row] >= 0 && lower[row] == 0 && upper[row] == rows[row].rhs;
  }

  /** A row for a new cut: an empty one, else a new one, else the one idle for longest, else -1. */
  private int emptyRow() {
    int chosen = -1;
    int longest = 0;
    for (int row = degreeRows; row < rowCount; row++) {
      if (rows[row].kind == Constraint.Kind.EMPTY) {
        return row;
      }
      if (rows[row].idle > longest && isRemovable(row)) {
        longest = rows[row].idle;
        chosen = row;
      }
    }
    if (rowCount < rowCap) {
      chosen = rowCount++;
      basis.startRow(chosen);
    }
    if (chosen >= 0) {
      clearRow(chosen);
    }
    return chosen;
  }
}
