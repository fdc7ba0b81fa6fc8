package io.pickpath.batch;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.internal.Lengths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns sets of order numbers into routed carts. */
final class CartRouter {
  private CartRouter() {}

  static List<Cart> route(PickRouter router, List<Order> orders, List<int[]> sets) {
    List<List<Order>> contents = new ArrayList<>(sets.size());
    List<List<String>> lists = new ArrayList<>(sets.size());
    for (int[] set : sets) {
      List<Order> content = Arrays.stream(set).mapToObj(orders::get).toList();
      List<String> list = new ArrayList<>();
      content.forEach(order -> list.addAll(order.locations()));
      contents.add(content);
      lists.add(list);
    }
    List<Cart> carts = new ArrayList<>(sets.size());
    for (RouteResult result : router.routeAll(lists)) {
      carts.add(new Cart(contents.get(carts.size()), result.route()));
    }
    return carts;
  }

  static long ticks(List<Cart> carts) {
    return carts.stream().mapToLong(cart -> ticks(cart.route())).sum();
  }

  static long ticks(Route route) {
    return Math.round(route.length() * Lengths.TICKS_PER_UNIT);
  }
}
