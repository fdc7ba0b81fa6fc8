package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Relaxation.NEGLIGIBLE;

import java.util.Arrays;

/** Changes to the basis inverse, and the values and reduced costs that follow from it. */
final class BasisUpdates {
  /** Costs are scaled so that a tour is about 2^45, which makes this rounding noise. */
  private static final double DUAL_NOISE = 8;

  private final Relaxation lp;
  private final Basis basis;
  private final double[] remainder;

  /** The inverse times the column last given to {@link #solveColumn}. */
  final double[] pivotColumn;

  BasisUpdates(Relaxation lp) {
    this.lp = lp;
    basis = lp.basis;
    remainder = new double[lp.rowCap];
    pivotColumn = new double[lp.rowCap];
  }

  void solveColumn(int variable) {
    int count = 1;
    if (variable < lp.rowCap) {
      lp.columnEntries[0] = Constraint.entry(variable, 1);
    } else {
      count = lp.listColumn(variable - lp.rowCap);
    }
    int rows = lp.rowCount;
    Arrays.fill(pivotColumn, 0, rows, 0);
    for (int i = 0; i < count; i++) {
      int row = Constraint.indexOf(lp.columnEntries[i]);
      double coefficient = Constraint.coefficientOf(lp.columnEntries[i]);
      if (basis.position[row] >= 0) {
        pivotColumn[basis.position[row]] += coefficient; // a basic slack has a unit column
        continue;
      }
      for (int position = 0; position < rows; position++) {
        pivotColumn[position] += coefficient * basis.inverse[position][row];
      }
      lp.budget.charge(rows);
    }
  }

  /** Makes the variable, whose column is in {@link #pivotColumn}, basic at the position. */
  void exchange(int position, int variable) {
    double[] pivot = basis.inverse[position];
    double scale = 1 / pivotColumn[position];
    int rows = lp.rowCount;
    int updated = 4;
    for (int row = 0; row < rows; row++) {
      pivot[row] = Math.abs(pivot[row]) > NEGLIGIBLE ? pivot[row] * scale : 0;
    }
    for (int other = 0; other < rows; other++) {
      if (Math.abs(pivotColumn[other]) > NEGLIGIBLE && other != position) {
        Vectors.addMultiple(basis.inverse[other], pivot, -pivotColumn[other], rows);
        basis.norm[other] = 0;
        updated++;
      }
    }
    basis.norm[position] = 0;
    basis.position[basis.basic[position]] = -1;
    basis.position[variable] = position;
    basis.basic[position] = variable;
    basis.pivots++;
    lp.budget.charge(updated * (rows / 3 + 10));
  }

  /** Computes the inverse afresh to shed rounding errors. Dependent columns leave the basis. */
  void invert() {
    boolean[] taken = new boolean[lp.rowCount];
    for (int row = 0; row < lp.rowCount; row++) {
      taken[row] = basis.position[row] >= 0;
      basis.startRow(row);
    }
    for (int variable = lp.rowCap; variable < lp.variable(lp.columns); variable++) {
      boolean wasBasic = basis.position[variable] >= 0;
      basis.position[variable] = -1;
      if (!wasBasic || lp.budget.mustStop()) {
        continue;
      }
      solveColumn(variable);
      int best = -1;
      double largest = Relaxation.EPSILON;
      for (int row = 0; row < lp.rowCount; row++) {
        if (!taken[row] && Math.abs(pivotColumn[row]) > largest) {
          largest = Math.abs(pivotColumn[row]);
          best = row;
        }
      }
      if (best >= 0) {
        taken[best] = true;
        exchange(best, variable);
      }
    }
    basis.pivots = 0;
  }

  /** Recomputes reduced costs, values and objective after rows, columns or bounds have changed. */
  void refresh() {
    refreshReducedCosts();
    int rows = lp.rowCount;
    for (int row = 0; row < rows; row++) {
      placeOnBound(row);
      remainder[row] = lp.rows[row].rhs - basis.value[row];
    }
    for (int column = 0; column < lp.columns; column++) {
      placeOnBound(lp.variable(column));
      for (int i = 0, count = lp.valueOf(column) == 0 ? 0 : lp.listColumn(column); i < count; i++) {
        remainder[Constraint.indexOf(lp.columnEntries[i])] -=
            Constraint.coefficientOf(lp.columnEntries[i]);
      }
    }
    for (int position = 0; position < rows; position++) {
      basis.value[basis.basic[position]] = Vectors.dot(basis.inverse[position], remainder, 0, rows);
    }
    basis.objective = Vectors.dot(lp.cost, basis.value, lp.rowCap, lp.columns);
    lp.budget.charge(rows * rows / 2 + 5 * lp.columns);
  }

  private void refreshReducedCosts() {
    double[] reduced = basis.reduced;
    Arrays.fill(reduced, 0, lp.rowCount, 0);
    for (int position = 0; position < lp.rowCount; position++) {
      int column = basis.basic[position] - lp.rowCap;
      if (column >= 0) {
        Vectors.addMultiple(reduced, basis.inverse[position], -lp.cost[column], lp.rowCount);
      }
    }
    System.arraycopy(lp.cost, 0, reduced, lp.rowCap, lp.columns);
    for (int row = 0; row < lp.rowCount; row++) {
      if (basis.position[row] >= 0) {
        reduced[row] = 0;
      } else {
        lp.rows[row].addTo(reduced, lp.rowCap, reduced[row]);
        lp.budget.charge(2 * lp.rows[row].length);
      }
    }
  }

  /** Puts a variable on the bound that its reduced cost asks for; a basic one on 0 for now. */
  private void placeOnBound(int variable) {
    if (basis.position[variable] >= 0) {
      basis.value[variable] = 0;
      basis.reduced[variable] = 0;
      return;
    }
    double reduced = basis.reduced[variable];
    boolean up =
        reduced < -DUAL_NOISE
            || (reduced <= DUAL_NOISE && basis.value[variable] == lp.upper[variable]);
    basis.value[variable] = up ? lp.upper[variable] : lp.lower[variable];
  }
}
