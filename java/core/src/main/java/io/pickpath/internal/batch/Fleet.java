package io.pickpath.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The plan being annealed: a fixed number of carts, of which some may be empty or overloaded. */
final class Fleet {
  final Outlines outlines;

  private final Loads loads;
  private final Cart[] carts;

  /** By cart and limit: the load less the capacity. */
  private final long[][] excesses;

  private final int leastCarts;
  private long totalLength;
  private int inUse;
  private int overloaded;

  /** Takes carts within their limits and adds some empty ones, so that a cart can be opened. */
  Fleet(List<Cart> start, int spare, Footprints footprints, Loads loads) {
    this.loads = loads;
    carts = new Cart[start.size() + spare];
    Arrays.fill(carts, Cart.EMPTY);
    excesses = new long[carts.length][loads.limits()];
    outlines = new Outlines(footprints, carts.length);
    for (int cart = 0; cart < carts.length; cart++) {
      replace(cart, cart < start.size() ? start.get(cart) : Cart.EMPTY);
    }
    leastCarts = loads.leastCarts(start);
  }

  void replace(int index, Cart cart) {
    outlines.replace(index, carts[index].orders(), cart.orders());
    totalLength += cart.length() - carts[index].length();
    inUse += Integer.signum(cart.size()) - Integer.signum(carts[index].size());
    overloaded -= isOverloaded(index) ? 1 : 0;
    carts[index] = cart;
    for (int limit = 0; limit < loads.limits(); limit++) {
      excesses[index][limit] = -loads.capacity(limit);
    }
    for (int order : cart.orders()) {
      loads.add(excesses[index], order);
    }
    overloaded += isOverloaded(index) ? 1 : 0;
  }

  int size() {
    return carts.length;
  }

  Cart cart(int index) {
    return carts[index];
  }

  /** The live array of a cart's load less the capacity, by limit. */
  long[] excess(int index) {
    return excesses[index];
  }

  boolean isOverloaded(int index) {
    for (long excess : excesses[index]) {
      if (excess > 0) {
        return true;
      }
    }
    return false;
  }

  boolean isWithinLimits() {
    return overloaded == 0;
  }

  /** Whether one cart fewer could hold the load at all. */
  boolean canCloseACart() {
    return inUse > leastCarts;
  }

  long totalLength() {
    return totalLength;
  }

  Cart[] snapshot() {
    return carts.clone();
  }

  static List<Cart> inUse(Cart[] snapshot) {
    List<Cart> plan = new ArrayList<>();
    for (Cart cart : snapshot) {
      if (cart.size() > 0) {
        plan.add(cart);
      }
    }
    return plan;
  }
}
