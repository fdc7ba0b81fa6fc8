package io.pickpath.batch;

import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * Stock that is set aside for orders until their cart is routed. The cart gets it all back and then
 * chooses its bins afresh, so it finds at least what its orders found alone. Not thread-safe.
 */
final class Reservations {
  private final CartRules rules;
  private final Stock stock;
  private final Map<Order, Route> held = new HashMap<>();

  Reservations(CartRules rules, Stock stock) {
    this.rules = rules;
    this.stock = stock;
  }

  /** Sets aside what these lines of the order want, and returns their route. */
  Route hold(PickRouter router, Order order, Lines lines) {
    Route route = router.route(rules.list(List.of(order.with(lines))), stock);
    held.put(order, route);
    return route;
  }

  void release(Order order) {
    Route route = held.remove(order);
    if (route != null) {
      stock.putBack(route);
    }
  }

  /** Routes the carts in turn. If one fails, none of them has drawn or holds anything. */
  List<Route> draw(PickRouter router, List<List<Order>> carts, DoubleConsumer progress) {
    List<Route> routes = new ArrayList<>();
    try {
      for (List<Order> cart : carts) {
        PickList list = rules.list(cart);
        cart.forEach(this::release);
        routes.add(router.route(list, stock));
        progress.accept(routes.size() / (double) carts.size());
      }
      return routes;
    } catch (RuntimeException e) {
      routes.forEach(stock::putBack);
      carts.forEach(cart -> cart.forEach(this::release));
      throw e;
    }
  }
}
