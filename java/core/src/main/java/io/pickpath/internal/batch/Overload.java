package io.pickpath.internal.batch;

/**
 * The charge for a cart over its limits. Tight carts can seldom trade orders without passing
 * through an overloaded plan, so the search may overload them, at a rate that rises while they are
 * and falls while they are not (strategic oscillation; Glover, 1977). A limit of which all orders
 * take the same gains nothing from that and is never passed.
 */
final class Overload {
  /** The share of its time that the search should spend within the limits. */
  private static final double WITHIN = 0.3;

  private static final double STEP = 0.003;

  private final double perRoughShare;
  private final double costPerOrder;

  /** In ticks for each average order too many. */
  private double rate;

  Overload(Loads loads, double costPerOrder, double rate) {
    perRoughShare = loads.overloadPerRoughShare();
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

  /** In ticks for each of {@link Loads#roughShares} too many. */
  double roughRate() {
    return rate * perRoughShare;
  }
}
