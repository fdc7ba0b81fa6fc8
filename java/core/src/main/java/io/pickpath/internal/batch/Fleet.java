package io.pickpath.internal.batch;

import java.util.Arrays;

/** The plan being searched: a fixed number of carts, of which some may be empty or overloaded. */
final class Fleet {
  private final Loads loads;
  private final int[][] orders;
  private final int[] sizes;
  private final long[] lengths;
  private final long[][] cartLoads;
  private final boolean[] overloaded;
  private final int[] cartOfOrder;
  private long totalLength;
  private int overloadedCarts;

  /** Takes priced carts and adds some empty ones, so that the search can open a cart. */
  Fleet(CartList carts, int orderCount, Loads loads) {
    this.loads = loads;
    int count = carts.count() + 2 + carts.count() / 100;
    orders = new int[count][0];
    sizes = new int[count];
    lengths = new long[count];
    cartLoads = new long[count][loads.limits()];
    overloaded = new boolean[count];
    cartOfOrder = new int[orderCount];
    for (int cart = 0; cart < carts.count(); cart++) {
      replace(cart, carts, cart);
    }
  }

  /** Gives a cart the orders and the length of one from the list. */
  void replace(int cart, CartList list, int index) {
    int size = list.end(index) - list.start(index);
    if (orders[cart].length < size) {
      orders[cart] = new int[size + size / 4 + 2];
    }
    sizes[cart] = size;
    Arrays.fill(cartLoads[cart], 0);
    for (int at = 0; at < size; at++) {
      int order = list.order(list.start(index) + at);
      orders[cart][at] = order;
      cartOfOrder[order] = cart;
      loads.add(cartLoads[cart], order);
    }
    totalLength += list.length(index) - lengths[cart];
    lengths[cart] = list.length(index);
    boolean over = false;
    for (int limit = 0; limit < loads.limits(); limit++) {
      over |= cartLoads[cart][limit] > loads.capacity(limit);
    }
    overloadedCarts += (over ? 1 : 0) - (overloaded[cart] ? 1 : 0);
    overloaded[cart] = over;
  }

  int carts() {
    return sizes.length;
  }

  int size(int cart) {
    return sizes[cart];
  }

  /** The live array, filled up to {@link #size}; a caller may reorder that part. */
  int[] orders(int cart) {
    return orders[cart];
  }

  long length(int cart) {
    return lengths[cart];
  }

  long load(int cart, int limit) {
    return cartLoads[cart][limit];
  }

  long totalLength() {
    return totalLength;
  }

  int overloadedCarts() {
    return overloadedCarts;
  }

  boolean isOverloaded(int cart) {
    return overloaded[cart];
  }

  void copyCartOfOrder(int[] target) {
    System.arraycopy(cartOfOrder, 0, target, 0, target.length);
  }

  /** The carts of a copied plan, without the empty ones. */
  CartList toCarts(int[] plan) {
    int[] counts = new int[carts()];
    for (int cart : plan) {
      counts[cart]++;
    }
    int[][] members = new int[carts()][];
    Arrays.setAll(members, cart -> new int[counts[cart]]);
    for (int order = 0; order < plan.length; order++) {
      members[plan[order]][--counts[plan[order]]] = order;
    }
    CartList carts = new CartList();
    for (int[] cart : members) {
      loads.fillInSequence(cart, carts);
    }
    return carts;
  }
}
