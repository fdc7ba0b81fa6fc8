package io.pickpath.batch;

import io.pickpath.internal.Lengths;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A wave divided into carts. Each order is on exactly one cart, or {@link #waiting()}, or {@link
 * #unbatched()}; the lengths count only those on carts. Lengths are in the layout's unit.
 * Immutable.
 */
public final class BatchPlan {
  private final List<Cart> carts;
  private final List<Order> waiting;
  private final List<UnbatchedOrder> unbatched;
  private final boolean isOptimal;
  private final boolean isTimed;
  private final Total total;
  private final Total singly;
  private final Total inArrivalOrder;

  BatchPlan(
      List<Cart> carts,
      List<Order> waiting,
      List<UnbatchedOrder> unbatched,
      boolean isOptimal,
      boolean isTimed,
      Total singly,
      Total inArrivalOrder) {
    this.carts = List.copyOf(carts);
    this.waiting = List.copyOf(waiting);
    this.isOptimal = isOptimal;
    this.unbatched = List.copyOf(unbatched);
    this.isTimed = isTimed;
    this.singly = singly;
    this.inArrivalOrder = inArrivalOrder;
    total = Total.of(carts);
  }

  /** The carts, by their most urgent order: the one due first, or else the first to arrive. */
  public List<Cart> carts() {
    return carts;
  }

  /** The orders for which no cart was left, the most urgent first. Nothing is wrong with them. */
  public List<Order> waiting() {
    return waiting;
  }

  /**
   * Whether it is proven that no other carts for the orders on these would walk less or, where the
   * layout has times, take less time.
   */
  public boolean isOptimal() {
    return isOptimal;
  }

  /** The orders that fit no cart or cannot be routed, as they came in the wave. */
  public List<UnbatchedOrder> unbatched() {
    return unbatched;
  }

  /**
   * The walk of all carts. For a whole wave on uncounted carts and a layout without times, never
   * more than {@link #lengthInArrivalOrder()}.
   */
  public double length() {
    return Lengths.toUnits(total.length());
  }

  /** The walk if each order had a tour of its own. */
  public double lengthSingly() {
    return Lengths.toUnits(singly.length());
  }

  /** The walk if each cart took orders as they came until the next did not fit. */
  public double lengthInArrivalOrder() {
    return Lengths.toUnits(inArrivalOrder.length());
  }

  /**
   * The travel and handling of all carts; empty unless the layout has {@link io.pickpath.Times}.
   * For a whole wave on uncounted carts, never more than {@link #secondsInArrivalOrder()}.
   */
  public OptionalDouble seconds() {
    return secondsOf(total);
  }

  /** The seconds of the tours behind {@link #lengthSingly()}. */
  public OptionalDouble secondsSingly() {
    return secondsOf(singly);
  }

  /** The seconds of the carts behind {@link #lengthInArrivalOrder()}. */
  public OptionalDouble secondsInArrivalOrder() {
    return secondsOf(inArrivalOrder);
  }

  /** The number of carts behind {@link #lengthInArrivalOrder()}. */
  public int cartsInArrivalOrder() {
    return inArrivalOrder.routes();
  }

  @Override
  public String toString() {
    return carts.size()
        + " carts of "
        + length()
        + " in all; "
        + (waiting.isEmpty() ? "" : waiting.size() + " orders waiting; ")
        + unbatched.size()
        + " orders unbatched";
  }

  private OptionalDouble secondsOf(Total routes) {
    return isTimed ? OptionalDouble.of(routes.millis() / 1000.0) : OptionalDouble.empty();
  }
}
