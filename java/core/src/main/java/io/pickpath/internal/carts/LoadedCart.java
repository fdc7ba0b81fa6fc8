package io.pickpath.internal.carts;

import io.pickpath.PickpathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A cart of some kind and the orders on it, which are of one group and within its limits. */
public final class LoadedCart {
  private final int kind;
  private final CartLimits limits;
  private final List<AdmittedOrder> orders = new ArrayList<>();
  private final long[] room;

  LoadedCart(int kind, CartLimits limits) {
    this.kind = kind;
    this.limits = limits;
    room = limits.capacities.clone();
  }

  LoadedCart(int kind, CartLimits limits, List<AdmittedOrder> orders) {
    this(kind, limits);
    for (AdmittedOrder order : orders) {
      if (!tryToAdd(order)) {
        throw new PickpathException(
            "a cart was overloaded, so the plan is withheld; please report this with the orders");
      }
    }
  }

  /** Those of the orders that are on none of the carts. */
  public static List<AdmittedOrder> others(List<AdmittedOrder> orders, List<LoadedCart> carts) {
    Set<AdmittedOrder> aboard = new HashSet<>();
    carts.forEach(cart -> aboard.addAll(cart.orders));
    return orders.stream().filter(order -> !aboard.contains(order)).toList();
  }

  public int kind() {
    return kind;
  }

  /** In order of arrival. */
  public List<AdmittedOrder> orders() {
    return Collections.unmodifiableList(orders);
  }

  AdmittedOrder mostUrgent() {
    return Collections.min(orders, AdmittedOrder.BY_URGENCY);
  }

  /** A cart of the same kind with some of the orders. */
  LoadedCart with(List<AdmittedOrder> some) {
    return new LoadedCart(kind, limits, some);
  }

  AdmittedOrder.Group group() {
    return orders.get(0).group;
  }

  /** Adds the order if it is of the cart's group and there is room. */
  boolean tryToAdd(AdmittedOrder order) {
    if (!order.fits(kind)) {
      return false;
    }
    long[] demands = order.load(kind).demands;
    for (int limit = 0; limit < room.length; limit++) {
      if (demands[limit] > room[limit]) {
        return false;
      }
    }
    if (!orders.isEmpty() && !group().equals(order.group)) {
      return false;
    }
    orders.add(-1 - Collections.binarySearch(orders, order, AdmittedOrder.BY_ARRIVAL), order);
    for (int limit = 0; limit < room.length; limit++) {
      room[limit] -= demands[limit];
    }
    return true;
  }
}
