package io.pickpath.internal.batch;

/**
 * The charge for a cart over its limits. Tight carts can seldom trade orders without passing
 * through an overloaded plan, so the search may overload them, at a rate that rises while they are
 * and falls while they are not (strategic oscillation; Glover, 1977). A limit of which all orders
 * take the same gains nothing from that and is never passed.
 */
final class Overload {
  /** The smallest excess counts as this share of an order, or a gram over would be nearly free. */
  private static final double LEAST_EXCESS = 0.05;

  /** The share of its time that the search should spend within the limits. */
  private static final double WITHIN = 0.3;

  private static final double STEP = 0.01;

  private final Loads loads;
  private final double costPerOrder;

  /** In ticks for each average order too many. */
  private double rate;

  Overload(Loads loads, double costPerOrder, double rate) {
    this.loads = loads;
    this.costPerOrder = costPerOrder;
    this.rate = rate;
  }

  double rate() {
    return rate;
  }

  void adapt(boolean isWithinLimits) {
    rate *= 1 + STEP * (isWithinLimits ? WITHIN - 1 : WITHIN);
    rate = Math.max(costPerOrder / 10, Math.min(costPerOrder * 1000, rate));
  }

  /** The charge in ticks, or infinity if the cart may not be, for a load less the capacity. */
  double charge(int limit, long excess) {
    if (excess <= 0) {
      return 0;
    }
    return excess > loads.toleratedExcess(limit)
        ? Double.POSITIVE_INFINITY
        : rate * (LEAST_EXCESS + loads.inMeanOrders(limit, excess));
  }

  double charge(long[] excess) {
    double charge = 0;
    for (int limit = 0; limit < excess.length; limit++) {
      charge += charge(limit, excess[limit]);
    }
    return charge;
  }
}
