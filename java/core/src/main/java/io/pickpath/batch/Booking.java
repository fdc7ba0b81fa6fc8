package io.pickpath.batch;

import io.pickpath.Route;

/**
 * An order that was routed alone.
 *
 * @param located the order as the search for carts sees it: at the bins of that route
 */
record Booking(Order order, Order located) {
  static Booking of(Order order, Route alone) {
    return new Booking(
        order, order.lines().hasItems() ? order.with(order.lines().atBinsOf(alone)) : order);
  }
}
