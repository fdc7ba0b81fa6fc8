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

  private final int[] roughExcesses;
  private final double[] overloads;
  private final double unit;
  private final int leastCarts;

  /** What the lengths of all carts exceed their footprints by. */
  private double residual;

  private double meanResidual;
  private long totalLength;
  private int inUse;
  private int overloaded;

  /** Takes carts within their limits and adds some empty ones, so that a cart can be opened. */
  Fleet(List<Cart> start, int spare, Footprints footprints, Loads loads) {
    this.loads = loads;
    carts = new Cart[start.size() + spare];
    Arrays.fill(carts, Cart.EMPTY);
    excesses = new long[carts.length][loads.limits()];
    roughExcesses = new int[carts.length];
    overloads = new double[carts.length];
    unit = footprints.unit;
    outlines = new Outlines(footprints, carts.length);
    for (int cart = 0; cart < carts.length; cart++) {
      replace(cart, cart < start.size() ? start.get(cart) : Cart.EMPTY);
    }
    leastCarts = loads.leastCarts(start);
  }

  void replace(int index, Cart cart) {
    residual -= carts[index].length() - unit * outlines.cost(index);
    outlines.replace(index, cart.orders());
    residual += cart.length() - unit * outlines.cost(index);
    totalLength += cart.length() - carts[index].length();
    inUse += Integer.signum(cart.size()) - Integer.signum(carts[index].size());
    overloaded -= overloads[index] > 0 ? 1 : 0;
    carts[index] = cart;
    overloads[index] = 0;
    for (int limit = 0; limit < loads.limits(); limit++) {
      long excess = -loads.capacity(limit);
      for (int order : cart.orders()) {
        excess += loads.demand(limit, order);
      }
      excesses[index][limit] = excess;
      overloads[index] += loads.overload(limit, excess);
    }
    overloaded += overloads[index] > 0 ? 1 : 0;
    roughExcesses[index] = -Loads.ROUGH_CART;
    for (int order : cart.orders()) {
      roughExcesses[index] += loads.roughShares()[order];
    }
    meanResidual = residual / Math.max(1, inUse);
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

  int roughExcess(int index) {
    return roughExcesses[index];
  }

  /** The sum of {@link Loads#overload} over the limits. */
  double overload(int index) {
    return overloads[index];
  }

  /** By how many ticks a cart in use is longer than its footprint, on average. */
  double meanResidual() {
    return meanResidual;
  }

  /** By how many ticks a cart is shorter than its footprint suggests, going by the others. */
  double luck(int index) {
    return meanResidual + unit * outlines.cost(index) - carts[index].length();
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
