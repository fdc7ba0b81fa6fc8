package io.pickpath.internal.batch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** The distinct carts within their limits that a search has met, up to a fixed number. */
final class CartPool {
  private static final int CAPACITY = 40_000;

  private final long[] orderKeys;
  private final Map<Long, Column> carts = new LinkedHashMap<>();

  CartPool(int orders) {
    orderKeys = new SplittableRandom(orders).longs(orders).toArray();
  }

  void add(CartList list, int cart) {
    if (list.end(cart) > list.start(cart) && carts.size() < CAPACITY) {
      column(list, cart);
    }
  }

  /** The pool's own column for a cart, added even if the pool is full. */
  Column column(CartList list, int cart) {
    return carts.computeIfAbsent(
        list.key(cart, orderKeys),
        key -> new Column(list.orders(cart), list.length(cart), orderKeys.length));
  }

  /** If the pool is nearly full, drops the worse half of its carts, which are given best first. */
  void thinOut(Column[] ranked) {
    if (ranked.length > CAPACITY * 3 / 4) {
      double median = ranked[ranked.length / 2].reducedLength;
      carts.values().removeIf(cart -> cart.reducedLength > median);
    }
  }

  Column[] columns() {
    return carts.values().toArray(new Column[0]);
  }
}
