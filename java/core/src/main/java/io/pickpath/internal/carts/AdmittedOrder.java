package io.pickpath.internal.carts;

import io.pickpath.internal.costing.PickSet;
import io.pickpath.internal.costing.PickSets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An order that has a route of its own and fits at least one kind of cart. */
public final class AdmittedOrder {
  public static final double UNDATED = Double.POSITIVE_INFINITY;

  public static final Comparator<AdmittedOrder> BY_ARRIVAL =
      (one, other) -> Long.compare(one.arrival, other.arrival);

  public static final Comparator<AdmittedOrder> BY_URGENCY =
      (one, other) ->
          one.due == other.due ? BY_ARRIVAL.compare(one, other) : one.due < other.due ? -1 : 1;

  final long arrival;
  final double due;
  final OrderGroup group;
  final PickSet picks;
  private final @Nullable Load[] loads;

  /** An estimate that {@link DeferralCosts} keeps here; negative until the first that needs it. */
  long travelAlone = -1;

  /** As a {@link Pacer} was told it before the order was queued. */
  double release = Double.NEGATIVE_INFINITY;

  /**
   * An order.
   *
   * @param arrival a number that no other order has, and that is higher for later ones
   * @param picks those at known locations
   * @param loads by kind of cart; null where it does not fit
   */
  public AdmittedOrder(
      long arrival, double due, OrderGroup group, PickSet picks, @Nullable Load[] loads) {
    this.arrival = arrival;
    this.due = due;
    this.group = group;
    this.picks = picks;
    this.loads = loads;
  }

  AdmittedOrder in(OrderGroup other) {
    return new AdmittedOrder(arrival, due, other, picks, loads);
  }

  static PickSets picksOf(List<AdmittedOrder> orders) {
    return new PickSets(orders.stream().map(order -> order.picks).toList());
  }

  public long arrival() {
    return arrival;
  }

  /** On a kind of cart that it fits. */
  public Load load(int kind) {
    return Objects.requireNonNull(loads[kind]);
  }

  boolean fits(int kind) {
    return loads[kind] != null;
  }
}
