package io.pickpath.internal.batch;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** What each order takes of each cart limit, as whole numbers, so that sums are exact. */
public final class Loads {
  /** Digits kept of a capacity. Several full carts then still add up within a long. */
  private static final int DIGITS = 18;

  /** A capacity, and each order's amount: from zero up to that capacity. */
  public record Limit(BigDecimal capacity, List<BigDecimal> amounts) {}

  private final long[] capacities;
  private final long[][] demands;

  /**
   * Digits past the capacity's eighteenth are rounded against the cart, so that what fits here fits
   * in exact arithmetic too.
   */
  public Loads(List<Limit> limits) {
    capacities = new long[limits.size()];
    demands = new long[limits.size()][];
    for (int limit = 0; limit < capacities.length; limit++) {
      BigDecimal capacity = limits.get(limit).capacity();
      int shift = DIGITS - (capacity.precision() - capacity.scale());
      long whole = scaled(capacity, shift, RoundingMode.FLOOR);
      capacities[limit] = whole;
      demands[limit] =
          limits.get(limit).amounts().stream()
              .mapToLong(amount -> Math.min(whole, scaled(amount, shift, RoundingMode.CEILING)))
              .toArray();
    }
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

  double meanDemand(int limit) {
    return Arrays.stream(demands[limit]).asDoubleStream().average().orElse(0);
  }

  /** Whether all orders take the same of this limit, as they do of a number of totes. */
  boolean isUniform(int limit) {
    return Arrays.stream(demands[limit]).allMatch(demand -> demand == demands[limit][0]);
  }

  /** A lower bound on the carts that the orders need. */
  int leastCarts() {
    int least = 0;
    for (int limit = 0; limit < capacities.length; limit++) {
      double total = meanDemand(limit) * demands[limit].length;
      least = Math.max(least, (int) Math.ceil(total / (double) capacities[limit] - 1e-9));
    }
    return least;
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

  /** Fills one cart after another with the orders in this sequence, closing each when full. */
  void fillInSequence(int[] orders, CartList carts) {
    long[] load = new long[limits()];
    for (int order : orders) {
      if (!fits(load, order)) {
        carts.close();
        Arrays.fill(load, 0);
      }
      add(load, order);
      carts.add(order);
    }
    if (orders.length > 0) {
      carts.close();
    }
  }
}
