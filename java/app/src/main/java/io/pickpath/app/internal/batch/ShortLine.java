package io.pickpath.app.internal.batch;

import io.pickpath.Closure;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import java.util.ArrayList;
import java.util.List;

/** A line of an order on a cart, that goes without this much, perhaps for these closures. */
record ShortLine(Order order, int line, double missing, List<Closure> blocking) {
  static List<ShortLine> of(Cart cart) {
    List<ShortLine> found = new ArrayList<>();
    int first = 0;
    for (Order order : cart.orders()) {
      int from = first;
      first += order.locations().size();
      cart.route()
          .shortages()
          .subMap(from, first)
          .forEach(
              (line, missing) ->
                  found.add(
                      new ShortLine(
                          order, line - from, missing, cart.route().blockingClosures(line))));
    }
    return found;
  }
}
