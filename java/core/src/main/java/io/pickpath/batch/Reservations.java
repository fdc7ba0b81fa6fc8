package io.pickpath.batch;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import io.pickpath.internal.stock.Reserving;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/**
 * Stock that is set aside for orders until their cart is routed. The cart gets it all back and then
 * chooses its bins afresh, so it finds at least what its orders found alone. What is set aside
 * moves to other rows if a later order needs these, as for their lot. Thread-safe.
 */
final class Reservations {
  private final CartRules rules;
  private final Stock stock;
  private final Map<Order, Route> held = new ConcurrentHashMap<>();

  Reservations(CartRules rules, Stock stock) {
    this.rules = rules;
    this.stock = stock;
  }

  /** Sets aside what these lines of the order want, and returns their route. */
  Route hold(PickRouter router, Order order, Lines lines) {
    Route route = router.route(rules.list(List.of(order.with(lines))), Reserving.view(stock));
    held.put(order, route);
    return route;
  }

  /**
   * Turns what a cart drew into holds of its orders, before anyone else can take it. If that fails,
   * they hold nothing.
   */
  void holdAgain(PickRouter router, Cart cart) {
    Reserving.atomically(
        stock,
        () -> {
          stock.putBack(cart.route());
          try {
            cart.orders().stream()
                .sorted(Comparator.comparingDouble(Order::urgency))
                .forEach(order -> hold(router, order, order.lines()));
          } catch (RuntimeException e) {
            cart.orders().forEach(this::release);
            throw e;
          }
        });
  }

  void release(Order order) {
    Route route = held.remove(order);
    if (route != null) {
      stock.putBack(route);
    }
  }

  /**
   * Routes a cart on what its orders hold and what is free. Until it returns, {@link #release} does
   * nothing for these orders; if it fails, they hold what they held.
   */
  Route draw(PickRouter router, List<Order> cart) {
    Map<Order, Route> own = new LinkedHashMap<>();
    for (Order order : cart) {
      own.computeIfAbsent(order, held::remove);
    }
    try {
      return router.route(rules.list(cart), Reserving.replacing(stock, List.copyOf(own.values())));
    } catch (RuntimeException e) {
      held.putAll(own);
      throw e;
    }
  }

  /**
   * Routes the carts in turn, each by the router for the number left. If one fails, none of them
   * has drawn or holds anything.
   */
  List<Route> draw(
      IntFunction<PickRouter> routers, List<List<Order>> carts, DoubleConsumer progress) {
    List<Route> routes = new ArrayList<>();
    try {
      for (List<Order> cart : carts) {
        routes.add(draw(routers.apply(carts.size() - routes.size()), cart));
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
