package io.pickpath.internal.batch;

import java.util.LinkedHashMap;
import java.util.Map;

/** The distinct carts within their limits that a search has met. */
final class CartPool {
  /** Beyond this many, {@link #thinOut} drops carts. */
  private static final int KEPT = 20_000;

  private final int orders;
  private final Map<Long, Column> carts = new LinkedHashMap<>();

  CartPool(int orders) {
    this.orders = orders;
  }

  /** The pool's own column for a cart, which is added if it is new. */
  Column add(Cart cart) {
    return carts.computeIfAbsent(cart.key(), key -> new Column(cart, orders));
  }

  /** Keeps the pool within its size, given its carts best first. */
  void thinOut(Column[] ranked) {
    if (ranked.length > KEPT) {
      double worst = ranked[KEPT / 2].reducedLength;
      carts.values().removeIf(cart -> cart.reducedLength > worst);
    }
  }

  Column[] columns() {
    return carts.values().toArray(new Column[0]);
  }
}
