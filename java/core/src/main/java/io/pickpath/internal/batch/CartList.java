package io.pickpath.internal.batch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Sets of orders in flat arrays that are reused, so that a search allocates nothing. */
final class CartList {
  private int[] orders = new int[64];
  private int[] starts = new int[17];
  private long[] lengths = new long[16];
  private int count;
  private int filled;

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

  /** The carts, none of them empty, each in rising order and all by their first order. */
  List<int[]> toSortedSets() {
    return IntStream.range(0, count)
        .mapToObj(cart -> IntStream.of(orders(cart)).sorted().toArray())
        .sorted(Comparator.comparingInt(set -> set[0]))
        .toList();
  }

  /** The sum of the keys of a cart's orders: zero if it is empty, and the same in any sequence. */
  long key(int cart, long[] orderKeys) {
    long key = 0;
    for (int at = start(cart); at < end(cart); at++) {
      key += orderKeys[orders[at]];
    }
    return key;
  }

  long length(int cart) {
    return lengths[cart];
  }

  long totalLength() {
    return Arrays.stream(lengths, 0, count).sum();
  }

  void setLength(int cart, long ticks) {
    lengths[cart] = ticks;
  }
}
