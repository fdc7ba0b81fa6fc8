package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * A simplex basis of {@link Column}s with its dense inverse. The inverse is held column by column,
 * so that every loop over it is elementwise and gets vector lanes.
 */
final class Basis {
  private static final double ZERO = 1e-11;

  /** By position. */
  final Column[] columns;

  /** The squared length of each position's row of the inverse. */
  final double[] norms;

  private final double[][] inverse;
  private int exchanges;

  /** The identity: position {@code p} holds a column whose only one is in row {@code p}. */
  Basis(Column[] units) {
    columns = units;
    norms = new double[units.length];
    Arrays.fill(norms, 1);
    inverse = new double[units.length][units.length];
    for (int row = 0; row < units.length; row++) {
      inverse[row][row] = 1;
    }
  }

  Basis(Basis other) {
    columns = other.columns.clone();
    norms = other.norms.clone();
    exchanges = other.exchanges;
    inverse = new double[columns.length][];
    for (int row = 0; row < inverse.length; row++) {
      inverse[row] = other.inverse[row].clone();
    }
  }

  /** Rounding gathers in the inverse with each. */
  int exchanges() {
    return exchanges;
  }

  /** Writes a position's row of the inverse. */
  void readRow(int position, double[] row) {
    for (int at = 0; at < row.length; at++) {
      row[at] = inverse[at][position];
    }
  }

  /** Adds a multiple of a unit vector, in terms of the basis. */
  void addSolved(int row, double factor, double[] target) {
    double[] source = inverse[row];
    for (int at = 0; at < target.length; at++) {
      target[at] += factor * source[at];
    }
  }

  /** The price of a row at which each basic column costs just what its rows are worth. */
  double price(int row, double[] costs) {
    double price = 0;
    for (int position = 0; position < costs.length; position++) {
      price += costs[position] * inverse[row][position];
    }
    return price;
  }

  /** Puts a column in a position, given that column in terms of the basis, which is used up. */
  void exchange(int position, Column entering, double[] solved) {
    double pivot = solved[position];
    solved[position] = pivot - 1;
    for (double[] column : inverse) {
      if (Math.abs(column[position]) > ZERO) {
        eliminate(column, column[position] / pivot, solved, norms);
      }
    }
    columns[position] = entering;
    exchanges++;
  }

  private static void eliminate(double[] column, double factor, double[] solved, double[] norms) {
    for (int at = 0; at < column.length; at++) {
      double before = column[at];
      double after = before - factor * solved[at];
      column[at] = after;
      norms[at] += after * after - before * before;
    }
  }
}
