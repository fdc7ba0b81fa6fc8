package io.pickpath.internal.batch;

import java.util.Arrays;

/** The dense inverse of a simplex basis whose columns hold only ones, given by their rows. */
final class Basis {
  private final double[][] inverse;
  private final double[] solved;

  /** The squared length of each row of the inverse, or zero where it is not yet worked out. */
  private final double[] norms;

  Basis(int rows) {
    inverse = new double[rows][rows];
    solved = new double[rows];
    norms = new double[rows];
  }

  void resetToIdentity() {
    for (int row = 0; row < inverse.length; row++) {
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = 1;
      norms[row] = 1;
    }
  }

  double[] row(int row) {
    return inverse[row];
  }

  double norm(int row) {
    if (norms[row] == 0) {
      norms[row] = dot(inverse[row], inverse[row]);
    }
    return norms[row];
  }

  /** Puts a column in a row's place; returns the column in terms of the old basis. */
  double[] exchange(int leaving, int[] column) {
    for (int row = 0; row < inverse.length; row++) {
      solved[row] = sum(inverse[row], column);
    }
    double[] pivotRow = inverse[leaving];
    double scale = 1 / solved[leaving];
    for (int at = 0; at < pivotRow.length; at++) {
      pivotRow[at] *= scale;
    }
    norms[leaving] = 0;
    for (int row = 0; row < inverse.length; row++) {
      if (row != leaving && Math.abs(solved[row]) > 1e-11) {
        addMultiple(inverse[row], -solved[row], pivotRow);
        norms[row] = 0;
      }
    }
    return solved;
  }

  static double sum(double[] vector, int[] rows) {
    double sum = 0;
    for (int row : rows) {
      sum += vector[row];
    }
    return sum;
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int at = 0; at < left.length; at++) {
      sum += left[at] * right[at];
    }
    return sum;
  }

  static void addMultiple(double[] target, double factor, double[] source) {
    for (int at = 0; at < target.length; at++) {
      target[at] += factor * source[at];
    }
  }
}
