package io.pickpath.internal.carts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Divides orders into waves within which none is released after another is due.
 *
 * <p>Each order can be picked from its release to its due time, and a wave is the orders whose
 * spans hold one moment. Going by due time, and taking that of each order which holds no moment
 * yet, gives the fewest moments. Each order then joins the last in its span, which keeps the orders
 * of one cut-off together. An order that is released after it is due stays alone. O(n log n).
 */
public final class ReleaseWaves {
  private ReleaseWaves() {}

  /** The orders with a group for each wave. */
  public static List<AdmittedOrder> split(
      List<AdmittedOrder> orders, ToDoubleFunction<AdmittedOrder> release) {
    Map<OrderGroup, NavigableSet<Double>> moments = new HashMap<>();
    for (AdmittedOrder order : orders.stream().sorted(AdmittedOrder.BY_URGENCY).toList()) {
      NavigableSet<Double> own = moments.computeIfAbsent(order.group, group -> new TreeSet<>());
      double from = release.applyAsDouble(order);
      if (from <= order.due && (own.isEmpty() || own.last() < from)) {
        own.add(order.due);
      }
    }
    List<AdmittedOrder> split = new ArrayList<>(orders.size());
    for (AdmittedOrder order : orders) {
      Object wave =
          release.applyAsDouble(order) > order.due
              ? order
              : Objects.requireNonNull(
                  Objects.requireNonNull(moments.get(order.group)).floor(order.due));
      split.add(order.in(order.group.part(wave)));
    }
    return split;
  }
}
