package io.pickpath.internal.batch;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What each order takes of each cart limit, as whole numbers, so that sums are exact. */
public final class Loads {
  static final int ROUGH_CART = 1 << 20;

  /** The smallest excess counts as this share of an order, or a gram over would be nearly free. */
  private static final double LEAST_OVERLOAD = 0.05;

  /** Digits kept of a capacity. Several full carts then still add up within a long. */
  private static final int DIGITS = 18;

  /** A capacity, and each order's amount: from zero up to that capacity. */
  public record Limit(BigDecimal capacity, List<BigDecimal> amounts) {}

  private final long[] capacities;
  private final long[][] demands;
  private final long[] toleratedExcesses;
  private final double[] ordersPerUnit;
  private final int leastCarts;
  private final int tightest;
  private final int[] roughShares;

  /**
   * Digits past the capacity's eighteenth are rounded against the cart, so that what fits here fits
   * in exact arithmetic too.
   */
  public Loads(List<Limit> limits) {
    capacities = new long[limits.size()];
    demands = new long[limits.size()][];
    toleratedExcesses = new long[limits.size()];
    ordersPerUnit = new double[limits.size()];
    int least = 1;
    int binding = 0;
    for (int limit = 0; limit < capacities.length; limit++) {
      BigDecimal capacity = limits.get(limit).capacity();
      int shift = DIGITS - (capacity.precision() - capacity.scale());
      long whole = scaled(capacity, shift, RoundingMode.FLOOR);
      capacities[limit] = whole;
      demands[limit] =
          limits.get(limit).amounts().stream()
              .mapToLong(amount -> Math.min(whole, scaled(amount, shift, RoundingMode.CEILING)))
              .toArray();
      double total = 0;
      for (long demand : demands[limit]) {
        total += (double) demand;
        toleratedExcesses[limit] |= demand == demands[limit][0] ? 0 : whole / 2;
      }
      ordersPerUnit[limit] = demands[limit].length / Math.max(1, total);
      binding = cartsFor(limit, total) > least ? limit : binding;
      least = Math.max(least, cartsFor(limit, total));
    }
    leastCarts = least;
    tightest = binding;
    roughShares = new int[limits.isEmpty() ? 0 : demands[binding].length];
    Arrays.setAll(roughShares, order -> (int) (ROUGH_CART * shareOfCart(order)));
  }

  /** These, or if there is no limit, one that all the orders together keep. */
  Loads withALimit(int orders) {
    List<BigDecimal> ones = Collections.nCopies(orders, BigDecimal.ONE);
    return limits() > 0 ? this : new Loads(List.of(new Limit(new BigDecimal(orders + 1), ones)));
  }

  private static long scaled(BigDecimal amount, int shift, RoundingMode rounding) {
    return amount.scaleByPowerOfTen(shift).setScale(0, rounding).longValueExact();
  }

  int orders() {
    return roughShares.length;
  }

  int limits() {
    return capacities.length;
  }

  long capacity(int limit) {
    return capacities[limit];
  }

  long demand(int limit, int order) {
    return demands[limit][order];
  }

  /**
   * A load less the capacity as a multiple of what the mean order takes: zero within the limit, and
   * infinity if the search may not go that far. It may not at all if every order takes the same.
   */
  double overload(int limit, long excess) {
    if (excess <= 0) {
      return 0;
    }
    return excess > toleratedExcesses[limit]
        ? Double.POSITIVE_INFINITY
        : LEAST_OVERLOAD + (double) excess * ordersPerUnit[limit];
  }

  /** By order: its {@link #shareOfCart} in parts of {@link #ROUGH_CART}, rounded down. */
  int[] roughShares() {
    return roughShares;
  }

  /** Whether all orders take the same of the limit that binds the wave most. */
  boolean countsOrders() {
    return toleratedExcesses[tightest] == 0;
  }

  /** The slope of {@link #overload}; a steep one stands in for infinity. */
  double overloadPerRoughShare() {
    double ofCart = ordersPerUnit[tightest] * (double) capacities[tightest];
    return (countsOrders() ? 100 : 1) * ofCart / ROUGH_CART;
  }

  /** The share that the order takes of the limit that binds the wave most. */
  double shareOfCart(int order) {
    return demands[tightest][order] / Math.max(1, (double) capacities[tightest]);
  }

  /** A lower bound, at least 1, on the carts that the wave needs. */
  int leastCarts() {
    return leastCarts;
  }

  /** The same for the orders of some carts. */
  int leastCarts(List<Cart> carts) {
    int least = 1;
    for (int limit = 0; limit < capacities.length; limit++) {
      double total = 0;
      for (Cart cart : carts) {
        for (int order : cart.orders()) {
          total += (double) demands[limit][order];
        }
      }
      least = Math.max(least, cartsFor(limit, total));
    }
    return least;
  }

  private int cartsFor(int limit, double total) {
    return (int) Math.ceil(total / (double) capacities[limit] - 1e-6);
  }

  /** Whether a cart that holds {@code load}, one figure for each limit, has room for the order. */
  boolean fits(long[] load, int order) {
    for (int limit = 0; limit < capacities.length; limit++) {
      if (load[limit] + demands[limit][order] > capacities[limit]) {
        return false;
      }
    }
    return true;
  }

  /** Moves to the front those of some orders that {@link #fits} allows, and counts them. */
  int keepFitting(long[] load, int[] orders, int count) {
    int kept = count;
    for (int limit = 0; limit < capacities.length; limit++) {
      long[] demand = demands[limit];
      long tooMuch = capacities[limit] - load[limit] + 1;
      int before = kept;
      kept = 0;
      for (int at = 0; at < before; at++) {
        int order = orders[at];
        orders[kept] = order;
        kept += (int) ((demand[order] - tooMuch) >>> 63);
      }
    }
    return kept;
  }

  void add(long[] load, int order) {
    for (int limit = 0; limit < capacities.length; limit++) {
      load[limit] += demands[limit][order];
    }
  }
}
