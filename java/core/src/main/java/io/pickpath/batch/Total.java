package io.pickpath.batch;

import io.pickpath.Route;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.problem.Job;
import java.util.List;

/**
 * A sum of routes: their number, their cost in ticks, and thousandths of their length and seconds.
 */
record Total(int routes, long cost, long length, long millis) {
  static final Total NONE = new Total(0, 0, 0, 0);

  static Total of(Route route) {
    long length = Math.round(route.length() * Lengths.TICKS_PER_UNIT);
    return new Total(1, Job.costOf(route), length, Math.round(1000 * route.seconds().orElse(0)));
  }

  static Total of(List<Cart> carts) {
    return carts.stream().map(cart -> of(cart.route())).reduce(NONE, Total::plus);
  }

  Total plus(Total other) {
    return new Total(
        routes + other.routes, cost + other.cost, length + other.length, millis + other.millis);
  }
}
