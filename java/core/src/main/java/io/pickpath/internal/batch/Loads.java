package io.pickpath.internal.batch;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** What each order takes of each cart limit, as whole numbers, so that sums are exact. */
public final class Loads {
  /** Digits kept of a capacity. Several full carts then still add up within a long. */
  private static final int DIGITS = 18;

  /** A capacity, and each order's amount: from zero up to that capacity. */
  public record Limit(BigDecimal capacity, List<BigDecimal> amounts) {}

  private final long[] capacities;
  private final long[][] demands;
  private final long[] toleratedExcesses;
  private final double[] ordersPerUnit;
  private final int leastCarts;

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
      least = Math.max(least, cartsFor(limit, total));
    }
    leastCarts = least;
  }

  private static long scaled(BigDecimal amount, int shift, RoundingMode rounding) {
    return amount.scaleByPowerOfTen(shift).setScale(0, rounding).longValueExact();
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

  /** An amount as a multiple of what the mean order takes. */
  double inMeanOrders(int limit, long amount) {
    return (double) amount * ordersPerUnit[limit];
  }

  /** How far the search may overload a cart: not at all if every order takes the same. */
  long toleratedExcess(int limit) {
    return toleratedExcesses[limit];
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

  void add(long[] load, int order) {
    for (int limit = 0; limit < capacities.length; limit++) {
      load[limit] += demands[limit][order];
    }
  }
}
