package io.pickpath.internal.batch;

import java.util.Arrays;
import java.util.List;

/** Some orders, in no particular sequence, and the price of their walk in ticks. Never changed. */
@SuppressWarnings("ArrayRecordComponent") // Carts are told apart by key, not by equals.
record Cart(int[] orders, long length) {
  static final Cart EMPTY = new Cart(new int[0], 0);

  int size() {
    return orders.length;
  }

  long key() {
    return key(orders, 0, orders.length);
  }

  /**
   * A 64-bit hash of a set of orders: zero if it is empty, and the same in any sequence. A
   * collision could only misguide the search, since no limit or reported length rests on it.
   */
  static long key(int[] orders, int from, int to) {
    long key = 0;
    for (int at = from; at < to; at++) {
      key += key(orders[at]);
    }
    return key;
  }

  /** What an order adds to a key. */
  static long key(int order) {
    long mixed = (order + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 27;
  }

  static long totalLength(List<Cart> carts) {
    long total = 0;
    for (Cart cart : carts) {
      total += cart.length;
    }
    return total;
  }

  static int[] ordersOf(List<Cart> carts) {
    int[] all = new int[0];
    for (Cart cart : carts) {
      all = Arrays.copyOf(all, all.length + cart.size());
      System.arraycopy(cart.orders, 0, all, all.length - cart.size(), cart.size());
    }
    return all;
  }

  Cart renumbered(int[] numbers) {
    int[] others = new int[orders.length];
    for (int at = 0; at < others.length; at++) {
      others[at] = numbers[orders[at]];
    }
    return new Cart(others, length);
  }

  int[] sortedOrders() {
    int[] sorted = orders.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
