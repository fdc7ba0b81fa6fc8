package io.pickpath.internal.carts;

import io.pickpath.PickpathException;
import io.pickpath.internal.costing.Costing;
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
    Set<AdmittedOrder> aboard = new HashSet<>(ordersOn(carts));
    return orders.stream().filter(order -> !aboard.contains(order)).toList();
  }

  public static List<AdmittedOrder> ordersOn(List<LoadedCart> carts) {
    List<AdmittedOrder> aboard = new ArrayList<>();
    carts.forEach(cart -> aboard.addAll(cart.orders));
    return aboard;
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
  public LoadedCart with(List<AdmittedOrder> some) {
    return new LoadedCart(kind, limits, some);
  }

  OrderGroup group() {
    return orders.get(0).group;
  }

  /** Adds the order if it is of the cart's group and there is room. */
  boolean tryToAdd(AdmittedOrder order) {
    if (!order.fits(kind)
        || !(orders.isEmpty() || group().equals(order.group))
        || !order.load(kind).takeFrom(room)) {
      return false;
    }
    orders.add(-1 - Collections.binarySearch(orders, order, AdmittedOrder.BY_ARRIVAL), order);
    return true;
  }

  /** New carts of this kind, each of which takes these orders until the next does not fit. */
  List<LoadedCart> fillInTurn(List<AdmittedOrder> waiting) {
    List<LoadedCart> carts = new ArrayList<>();
    for (AdmittedOrder order : waiting) {
      if (carts.isEmpty() || !carts.get(carts.size() - 1).tryToAdd(order)) {
        carts.add(with(List.of(order)));
      }
    }
    return carts;
  }

  /** This cart or, if no one walk serves it, at most so many with its most urgent orders. */
  List<LoadedCart> walkableParts(Costing costing, int most) {
    if (group().hasWalk(costing, orders)) {
      return List.of(this);
    }
    List<LoadedCart> parts = new ArrayList<>();
    List<AdmittedOrder> left = orders.stream().sorted(AdmittedOrder.BY_URGENCY).toList();
    for (; !left.isEmpty() && parts.size() < most; left = others(left, parts)) {
      List<AdmittedOrder> kept = new ArrayList<>();
      for (AdmittedOrder order : left) {
        kept.add(order);
        if (!group().hasWalk(costing, kept)) {
          kept.remove(order);
        }
      }
      parts.add(with(kept));
    }
    return parts;
  }
}
