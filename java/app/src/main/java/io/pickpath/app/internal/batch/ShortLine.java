package io.pickpath.app.internal.batch;

import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import java.util.ArrayList;
import java.util.List;

/** A line of an order on a cart, of which the stock lacks this much. */
record ShortLine(Order order, int line, double missing) {
  static List<ShortLine> of(Cart cart) {
    List<ShortLine> found = new ArrayList<>();
    int first = 0;
    for (Order order : cart.orders()) {
      int from = first;
      first += order.locations().size();
      cart.route()
          .shortages()
          .subMap(from, first)
          .forEach((line, missing) -> found.add(new ShortLine(order, line - from, missing)));
    }
    return found;
  }
}
