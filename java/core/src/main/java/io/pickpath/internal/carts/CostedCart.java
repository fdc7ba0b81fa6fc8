package io.pickpath.internal.carts;

import io.pickpath.internal.costing.Walks;
import java.util.List;

/** Some orders of an {@link OrderWave} by number, and the cost of their walk. Never changed. */
@SuppressWarnings("ArrayRecordComponent")
record CostedCart(int[] orders, long cost) {
  static final CostedCart EMPTY = new CostedCart(new int[0], 0);

  static CostedCart of(Walks walks, int walk) {
    return new CostedCart(walks.sets(walk), walks.cost(walk));
  }

  int size() {
    return orders.length;
  }

  static long totalCost(List<CostedCart> carts) {
    long total = 0;
    for (CostedCart cart : carts) {
      total += cart.cost;
    }
    return total;
  }
}
