package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * The linear relaxation of choosing carts so that each order is in one, and at least a given number
 * are used. Solved by the dual simplex method with steepest-edge rows and a dense inverse: a pivot
 * takes O(orders² + the carts' total size), and memory is O(orders²).
 *
 * <p>Every variable has two bounds, so the last basis can start a solve over any set of carts. Its
 * answers only guide a search that checks each plan, so rounding cannot make one wrong.
 */
final class PartitionLp {
  private static final double TOLERANCE = 1e-6;

  /** Starting afresh clears the rounding that the inverse has gathered. */
  private static final int PIVOTS_BEFORE_RESTART = 20_000;

  /** Never reached in a solution, which therefore has no cart of negative reduced length. */
  private static final double UPPER_BOUND = 1.001;

  private final Budget budget;
  private final int rows;
  private final int leastCarts;
  private final Basis basis;
  private final Column[] basic;

  /** An empty cart. It takes a value of zero or less, and so absorbs carts beyond the least. */
  private final Column surplus;

  private final double[] prices;
  private Column[] columns = {};
  private double objective;
  private int solves;
  private int pivots;

  PartitionLp(int orders, int leastCarts, Budget budget) {
    this.budget = budget;
    this.leastCarts = leastCarts;
    rows = orders + 1;
    basis = new Basis(rows);
    basic = new Column[rows];
    prices = new double[rows];
    surplus = new Column(Cart.EMPTY, orders);
    restart();
  }

  boolean hasPrices() {
    return solves > 0;
  }

  /** What each order is worth in the latest solution, and last what a cart is. */
  double[] prices() {
    return prices;
  }

  /**
   * Sets the value and reduced length of each cart.
   *
   * @return the least total length; infinity if that reaches the cutoff, the carts cannot cover the
   *     orders, or the budget passes {@code stopAt}
   */
  double solve(Column[] carts, double cutoff, double stopAt) {
    start(carts);
    long work = rows * (rows / 2L) + (long) (columns.length * (5.0 + rows / (double) leastCarts));
    budget.spend(3 * work);
    for (int step = 0;
        step < 50 * rows && objective < cutoff && budget.progress() < stopAt;
        step++) {
      int leaving = leavingRow();
      if (leaving < 0) {
        return objective;
      }
      if (!pivot(leaving)) {
        break;
      }
      budget.spend(work);
    }
    return Double.POSITIVE_INFINITY;
  }

  private void restart() {
    basis.resetToIdentity();
    for (int row = 0; row < rows - 1; row++) {
      basic[row] = new Column(Cart.EMPTY, row);
    }
    basic[rows - 1] = surplus;
    pivots = 0;
  }

  /** Puts every cart outside the basis at the bound that its reduced length asks for. */
  private void start(Column[] carts) {
    if (pivots > PIVOTS_BEFORE_RESTART) {
      restart();
    }
    solves++;
    columns = Arrays.copyOf(carts, carts.length + 1);
    columns[carts.length] = surplus;
    for (Column column : columns) {
      column.solve = solves;
      column.basic = false;
    }
    Arrays.fill(prices, 0);
    for (int row = 0; row < rows; row++) {
      basic[row].basic = true;
      Basis.addMultiple(prices, cost(basic[row]), basis.row(row));
    }
    double[] needed = new double[rows];
    Arrays.fill(needed, 1);
    needed[rows - 1] = leastCarts;
    objective = Basis.dot(prices, needed);
    for (Column column : columns) {
      column.reducedLength = column.basic ? 0 : cost(column) - Basis.sum(prices, column.rows);
      boolean moves =
          column == surplus ? column.reducedLength > TOLERANCE : column.reducedLength < -TOLERANCE;
      column.value = moves ? upper(column) + lower(column) : 0;
      objective += column.value * column.reducedLength;
      for (int at = 0; moves && at < column.rows.length; at++) {
        needed[column.rows[at]] -= column.value;
      }
    }
    for (int row = 0; row < rows; row++) {
      basic[row].value = Basis.dot(basis.row(row), needed);
    }
  }

  /** The length, less a sliver of a tick that breaks the ties on which the method would stall. */
  private static double cost(Column column) {
    int[] orders = column.orders;
    return orders.length == 0
        ? 0
        : column.length - ((Arrays.hashCode(orders) * 0x9E3779B9) >>> 12) * 1e-9;
  }

  private double lower(Column column) {
    return column == surplus ? -rows : 0;
  }

  private double upper(Column column) {
    return column.solve == solves && column != surplus ? UPPER_BOUND : 0;
  }

  /** How far a column is above its bounds, or, if negative, below them. */
  private double excess(Column column) {
    return column.value - Math.max(lower(column), Math.min(upper(column), column.value));
  }

  private int leavingRow() {
    int leaving = -1;
    double steepest = 0;
    for (int row = 0; row < rows; row++) {
      double excess = excess(basic[row]);
      if (Math.abs(excess) > TOLERANCE && excess * excess > steepest * basis.norm(row)) {
        steepest = excess * excess / basis.norm(row);
        leaving = row;
      }
    }
    return leaving;
  }

  /** Returns false if no column can take the row's place. */
  private boolean pivot(int row) {
    Column leaving = basic[row];
    double excess = excess(leaving);
    double[] inverseRow = basis.row(row);
    Column entering = leaving;
    double least = Double.POSITIVE_INFINITY;
    for (Column column : columns) {
      column.pivot = Basis.sum(inverseRow, column.rows);
      boolean rises = column == surplus ? column.value < 0 : column.value == 0;
      double helps = rises == (excess > 0) ? column.pivot : -column.pivot;
      // The tolerance makes near ties go to the larger, safer pivot.
      double slack = Math.abs(column.reducedLength) + TOLERANCE / 10;
      if (slack < least * helps && helps > 1e-5 && !column.basic) {
        least = slack / helps;
        entering = column;
      }
    }
    if (entering == leaving) {
      return false;
    }
    double dualStep = entering.reducedLength / entering.pivot;
    for (Column column : columns) {
      column.reducedLength -= dualStep * column.pivot;
    }
    Basis.addMultiple(prices, dualStep, inverseRow);
    objective += dualStep * excess;
    double step = excess / entering.pivot;
    double leftAt = excess > 0 ? upper(leaving) : lower(leaving);
    double[] solved = basis.exchange(row, entering.rows);
    for (int other = 0; other < rows; other++) {
      basic[other].value -= step * solved[other];
    }
    leaving.value = leftAt;
    leaving.basic = false;
    entering.value += step;
    entering.basic = true;
    basic[row] = entering;
    pivots++;
    return true;
  }
}
