package io.pickpath.batch;

import io.pickpath.internal.Lengths;
import java.util.List;

/**
 * A wave divided into carts. Each order is on exactly one cart or among the {@link #unbatched()},
 * which no length counts. Lengths are in the layout's unit. Immutable.
 */
public final class BatchPlan {
  private final List<Cart> carts;
  private final List<UnbatchedOrder> unbatched;
  private final long ticks;
  private final long ticksSingly;
  private final long ticksInArrivalOrder;
  private final int cartsInArrivalOrder;

  BatchPlan(
      List<Cart> carts,
      List<UnbatchedOrder> unbatched,
      long ticksSingly,
      List<Cart> inArrivalOrder) {
    this.carts = List.copyOf(carts);
    this.unbatched = List.copyOf(unbatched);
    this.ticksSingly = ticksSingly;
    ticks = CartRouter.ticks(carts);
    ticksInArrivalOrder = CartRouter.ticks(inArrivalOrder);
    cartsInArrivalOrder = inArrivalOrder.size();
  }

  /** The carts, by the arrival of their earliest order. */
  public List<Cart> carts() {
    return carts;
  }

  /** The orders that fit no cart or cannot be routed, as they came in the wave. */
  public List<UnbatchedOrder> unbatched() {
    return unbatched;
  }

  /** The walk of all carts; never more than {@link #lengthInArrivalOrder()}. */
  public double length() {
    return Lengths.toUnits(ticks);
  }

  /** The walk if each order had a tour of its own. */
  public double lengthSingly() {
    return Lengths.toUnits(ticksSingly);
  }

  /** The walk if each cart took orders as they came until the next did not fit. */
  public double lengthInArrivalOrder() {
    return Lengths.toUnits(ticksInArrivalOrder);
  }

  /** The number of carts behind {@link #lengthInArrivalOrder()}. */
  public int cartsInArrivalOrder() {
    return cartsInArrivalOrder;
  }

  @Override
  public String toString() {
    return carts.size()
        + " carts of "
        + length()
        + " in all; "
        + unbatched.size()
        + " orders unbatched";
  }
}
