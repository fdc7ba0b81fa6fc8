package io.pickpath.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Carts to be priced together, in flat arrays that are reused. */
final class CartList {
  private int[] orders = new int[64];
  private int[] starts = new int[17];
  private long[] lengths = new long[16];
  private int count;
  private int filled;

  static CartList of(List<int[]> sets) {
    CartList carts = new CartList();
    for (int[] set : sets) {
      for (int order : set) {
        carts.add(order);
      }
      carts.close();
    }
    return carts;
  }

  void clear() {
    count = 0;
    filled = 0;
  }

  /** Puts an order on the cart being written. */
  void add(int order) {
    if (filled == orders.length) {
      orders = Arrays.copyOf(orders, 2 * filled);
    }
    orders[filled++] = order;
  }

  /** Puts the orders of another list's cart on the cart being written. */
  void addAll(CartList other, int cart) {
    for (int at = other.start(cart); at < other.end(cart); at++) {
      add(other.orders[at]);
    }
  }

  /** Ends the cart being written and returns its index. */
  int close() {
    if (count == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    starts[count + 1] = filled;
    return count++;
  }

  int count() {
    return count;
  }

  int start(int cart) {
    return starts[cart];
  }

  int end(int cart) {
    return starts[cart + 1];
  }

  int order(int at) {
    return orders[at];
  }

  int[] orders(int cart) {
    return Arrays.copyOfRange(orders, start(cart), end(cart));
  }

  Cart cart(int cart) {
    return new Cart(orders(cart), lengths[cart]);
  }

  List<Cart> toCarts() {
    List<Cart> carts = new ArrayList<>(count);
    for (int cart = 0; cart < count; cart++) {
      carts.add(cart(cart));
    }
    return carts;
  }

  /** See {@link Cart#key}. */
  long key(int cart) {
    return Cart.key(orders, start(cart), end(cart));
  }

  long length(int cart) {
    return lengths[cart];
  }

  void setLength(int cart, long ticks) {
    lengths[cart] = ticks;
  }
}
