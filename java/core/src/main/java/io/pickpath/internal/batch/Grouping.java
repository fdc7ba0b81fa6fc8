package io.pickpath.internal.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Carts within their limits that hold each order once.
 *
 * @param carts none empty, each in rising order, and all by their first order
 * @param optimal whether no other grouping is shorter, if each cart takes its shortest route
 */
public record Grouping(List<int[]> carts, boolean optimal) {
  static Grouping of(List<Cart> plan, boolean optimal) {
    List<int[]> sets = new ArrayList<>();
    for (Cart cart : plan) {
      sets.add(cart.sortedOrders());
    }
    sets.sort(Comparator.comparingInt(set -> set[0]));
    return new Grouping(sets, optimal);
  }
}
