package io.pickpath.internal.tsp.exact;

/** A basis of the relaxation: its dense inverse, and the solution that follows from it. */
final class Basis {
  /** The variable of each position. */
  final int[] basic;

  /** The position of each variable, or -1. */
  final int[] position;

  final double[] value;

  /** The reduced cost of each variable; that of a slack is minus its row's dual. */
  final double[] reduced;

  /** One row for each position in use. */
  final double[][] inverse;

  /** The squared norm of each row of the inverse; 0 when not known. */
  final double[] norm;

  double objective;

  /** Since the inverse was last computed afresh. */
  int pivots;

  Basis(int rowCap, int columnCap) {
    basic = new int[rowCap];
    position = new int[rowCap + columnCap];
    value = new double[rowCap + columnCap];
    reduced = new double[rowCap + columnCap];
    inverse = new double[rowCap][];
    norm = new double[rowCap];
  }

  /** Makes a row's slack basic at the row's own position, with a unit row in the inverse. */
  void startRow(int row) {
    inverse[row] = new double[basic.length];
    inverse[row][row] = 1;
    basic[row] = row;
    position[row] = row;
    norm[row] = 0;
  }

  void copyFrom(Basis from, Relaxation lp) {
    int variables = lp.variable(lp.columns);
    System.arraycopy(from.basic, 0, basic, 0, lp.rowCount);
    System.arraycopy(from.norm, 0, norm, 0, lp.rowCount);
    System.arraycopy(from.position, 0, position, 0, variables);
    System.arraycopy(from.value, 0, value, 0, variables);
    System.arraycopy(from.reduced, 0, reduced, 0, variables);
    for (int row = 0; row < lp.rowCount; row++) {
      if (inverse[row] == null) {
        inverse[row] = new double[basic.length];
      }
      System.arraycopy(from.inverse[row], 0, inverse[row], 0, lp.rowCount);
    }
    objective = from.objective;
    pivots = from.pivots;
    lp.budget.charge(lp.rowCount * lp.rowCount / 3);
  }
}
