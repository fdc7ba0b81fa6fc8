package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.Arrays;

/**
 * The linear relaxation of choosing carts so that each order is in one, and at least a given number
 * are used. There is a row for each order, and a last one that counts carts.
 *
 * <p>Solved by the dual simplex method, with steepest-edge rows (Forrest and Goldfarb, 1992) and a
 * ratio test that flips columns from bound to bound. A pivot takes O(orders² + the carts' total
 * size), and memory is O(orders²).
 *
 * <p>Every variable has two bounds, so any basis can start a solve over any set of carts. The
 * answers only guide a search that checks each plan, so rounding cannot make one wrong.
 */
final class PartitionLp {
  private static final double TOLERANCE = 1e-6;
  private static final double LEAST_PIVOT = 1e-4;

  /** Starting afresh clears the rounding that the inverse has gathered. */
  private static final int PIVOTS_BEFORE_RESTART = 20_000;

  /** Never reached in a solution, which therefore has no cart of negative reduced length. */
  private static final double UPPER_BOUND = 1.001;

  private final Budget budget;
  private final int rows;
  private final int leastCarts;

  /** An empty cart. It takes a value of zero or less, and so absorbs carts beyond the least. */
  private final Column surplus = new Column(Cart.EMPTY);

  private final double[] prices;
  private final double[] basicValues;
  private final double[] inverseRow;
  private final double[] solved;
  private Basis basis;
  private double objective;
  private Slots slots = new Slots(new Column[0], surplus);

  // By slot. A column's direction is 1 at its lower bound, -1 at its upper, and 0 in the basis.
  private Column[] columns = {};
  private double[] directions = {};
  private double[] reduced = {};
  private double[] pivots = {};
  private int[] candidates = {};

  PartitionLp(int orders, int leastCarts, Budget budget) {
    this.budget = budget;
    this.leastCarts = leastCarts;
    rows = orders + 1;
    prices = new double[rows];
    basicValues = new double[rows];
    inverseRow = new double[rows];
    solved = new double[rows];
    basis = identity();
  }

  private Basis identity() {
    Column[] units = new Column[rows];
    Arrays.setAll(units, row -> row == rows - 1 ? surplus : new Column(Cart.EMPTY));
    return new Basis(units);
  }

  /** What each order is worth in the latest solution, and last what a cart is. */
  double[] prices() {
    return prices;
  }

  /** A copy of the latest basis, for one {@link #restore}. */
  Basis save() {
    budget.spend((long) rows * rows / 2);
    return new Basis(basis);
  }

  void restore(Basis saved) {
    basis = saved;
  }

  /**
   * Sets the value of each cart.
   *
   * @return the least total length; infinity if that reaches the cutoff, the carts cannot cover the
   *     orders, or the budget is spent
   */
  double solve(Column[] carts, double cutoff) {
    load(carts);
    start();
    long work = rows * (10 + rows / 3L) + 3L * columns.length + slots.entries() / 2;
    budget.spend(4 * work);
    for (int step = 0; step < 50 * rows && objective < cutoff; step++) {
      int leaving = leavingPosition();
      if (leaving < 0) {
        publish();
        return objective;
      }
      if (!pivot(leaving) || budget.progress() == 1) {
        break;
      }
      budget.spend(work);
    }
    return Double.POSITIVE_INFINITY;
  }

  private void load(Column[] carts) {
    slots = new Slots(carts, surplus);
    columns = slots.columns;
    directions = new double[columns.length];
    reduced = new double[columns.length];
    pivots = new double[columns.length];
    candidates = new int[columns.length];
  }

  /** Puts every column outside the basis at the bound that its reduced length asks for. */
  private void start() {
    basis = basis.exchanges() > PIVOTS_BEFORE_RESTART ? identity() : basis;
    Arrays.fill(directions, 1);
    for (int position = 0; position < rows; position++) {
      Column column = basis.columns[position];
      solved[position] = column.cost;
      if (slots.has(column)) {
        directions[column.slot] = 0;
      }
    }
    Arrays.fill(basicValues, 0);
    objective = 0;
    for (int row = 0; row < rows; row++) {
      int needed = row == rows - 1 ? leastCarts : 1;
      prices[row] = basis.price(row, solved);
      objective += needed * prices[row];
      basis.addSolved(row, needed, basicValues);
    }
    slots.multiply(prices, pivots);
    for (int slot = 0; slot < columns.length; slot++) {
      if (directions[slot] != 0) {
        reduced[slot] = columns[slot].cost - pivots[slot];
        directions[slot] = columns[slot] == surplus ? -1 : 1;
        if (directions[slot] * reduced[slot] < -TOLERANCE) {
          flip(slot);
        }
      }
    }
  }

  /** Moves a column outside the basis to its other bound. */
  private void flip(int slot) {
    double change = directions[slot] * range(slot);
    directions[slot] = -directions[slot];
    objective += change * reduced[slot];
    addSolved(columns[slot], -change, basicValues);
    budget.spend(rows + 20L * columns[slot].orders.length);
  }

  private void addSolved(Column column, double factor, double[] target) {
    basis.addSolved(rows - 1, factor, target);
    for (int order : column.orders) {
      basis.addSolved(order, factor, target);
    }
  }

  private double lower(Column column) {
    return column == surplus ? -rows : 0;
  }

  private double upper(Column column) {
    return column != surplus && slots.has(column) ? UPPER_BOUND : 0;
  }

  private double range(int slot) {
    return upper(columns[slot]) - lower(columns[slot]);
  }

  private double boundValue(int slot) {
    return directions[slot] > 0 ? lower(columns[slot]) : upper(columns[slot]);
  }

  /** How far a basic column is above its bounds, or, if negative, below them. */
  private double excess(int position) {
    Column column = basis.columns[position];
    double value = basicValues[position];
    return value - Math.max(lower(column), Math.min(upper(column), value));
  }

  private int leavingPosition() {
    int leaving = -1;
    double steepest = 0;
    for (int position = 0; position < rows; position++) {
      double excess = excess(position);
      double norm = Math.max(TOLERANCE, basis.norms[position]);
      if (Math.abs(excess) > TOLERANCE && excess * excess > steepest * norm) {
        steepest = excess * excess / norm;
        leaving = position;
      }
    }
    return leaving;
  }

  /** Returns false if no column can take the position. */
  private boolean pivot(int position) {
    basis.readRow(position, inverseRow);
    slots.multiply(inverseRow, pivots);
    int entering = enteringSlot(position);
    if (entering < 0) {
      return false;
    }
    double excess = excess(position);
    double dualStep = reduced[entering] / pivots[entering];
    for (int slot = 0; slot < reduced.length; slot++) {
      reduced[slot] -= dualStep * pivots[slot];
    }
    for (int row = 0; row < rows; row++) {
      prices[row] += dualStep * inverseRow[row];
    }
    objective += dualStep * excess;

    double step = excess / pivots[entering];
    Arrays.fill(solved, 0);
    addSolved(columns[entering], 1, solved);
    for (int other = 0; other < rows; other++) {
      basicValues[other] -= step * solved[other];
    }
    basicValues[position] = boundValue(entering) + step;
    directions[entering] = 0;
    if (slots.has(basis.columns[position])) {
      directions[basis.columns[position].slot] = excess > 0 ? -1 : 1;
    }
    basis.exchange(position, columns[entering], solved);
    return true;
  }

  /**
   * Takes the columns that would ease the position's excess, cheapest first. Each that cannot
   * remove it within its bounds is flipped; the first that can is returned, or -1.
   */
  private int enteringSlot(int position) {
    double sign = Math.signum(excess(position));
    int count = 0;
    for (int slot = 0; slot < pivots.length; slot++) {
      candidates[count] = slot;
      // The sign bit, since a branch would mispredict for every other column.
      double shortfall = LEAST_PIVOT - sign * directions[slot] * pivots[slot];
      count += (int) (Double.doubleToRawLongBits(shortfall) >>> 63);
    }
    while (count > 0) {
      int cheapest = cheapestCandidate(count);
      int slot = candidates[cheapest];
      if (Math.abs(pivots[slot]) * range(slot) >= Math.abs(excess(position)) - TOLERANCE) {
        return slot;
      }
      flip(slot);
      candidates[cheapest] = candidates[--count];
      budget.spend(count);
    }
    return -1;
  }

  private int cheapestCandidate(int count) {
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < count; at++) {
      // The tolerance makes near ties go to the larger, safer pivot.
      double slack = Math.abs(reduced[candidates[at]]) + TOLERANCE / 10;
      double pivot = Math.abs(pivots[candidates[at]]);
      if (slack < least * pivot) {
        least = slack / pivot;
        cheapest = at;
      }
    }
    return cheapest;
  }

  private void publish() {
    for (int slot = 0; slot < columns.length; slot++) {
      columns[slot].value = boundValue(slot);
    }
    for (int position = 0; position < rows; position++) {
      basis.columns[position].value = basicValues[position];
    }
  }
}
