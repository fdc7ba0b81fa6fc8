package io.pickpath.internal.carts;

import java.util.Arrays;

/**
 * Measures how far a cart is over its limits, in average orders. Tight carts can seldom trade
 * orders without passing through an overloaded plan, so the {@link Annealing} may overload them at
 * a charge. A limit of which all orders take the same gains nothing from that and is never passed.
 * Immutable.
 */
final class Overload {
  /** A whole cart, in {@link #roughShares}. */
  static final int ROUGH_CART = 1 << 20;

  /** The smallest excess counts as this share of an order, or a gram over would be nearly free. */
  private static final double LEAST = 0.05;

  /** By order, what it takes of the tightest limit, rounded down. Ints make a quick first check. */
  final int[] roughShares;

  /** The overload for each rough share too many; a steep slope stands in for infinity. */
  final double perRoughShare;

  private final long[] toleratedExcesses;
  private final double[] ordersPerUnit;

  Overload(OrderWave wave) {
    toleratedExcesses = new long[wave.capacities.length];
    ordersPerUnit = new double[toleratedExcesses.length];
    for (int limit = 0; limit < toleratedExcesses.length; limit++) {
      double total = 0;
      for (long demand : wave.demands[limit]) {
        total += (double) demand;
        toleratedExcesses[limit] |=
            demand == wave.demands[limit][0] ? 0 : wave.capacities[limit] / 2;
      }
      ordersPerUnit[limit] = wave.size() / Math.max(1, total);
    }
    double capacity = (double) wave.capacities[0];
    roughShares = new int[wave.size()];
    Arrays.setAll(roughShares, order -> (int) (ROUGH_CART * (wave.demands[0][order] / capacity)));
    perRoughShare = (countsOrders() ? 100 : 1) * ordersPerUnit[0] * capacity / ROUGH_CART;
  }

  /** Of a load less the capacity: zero within the limit, and infinity if that is too far over. */
  double of(int limit, long excess) {
    if (excess <= 0) {
      return 0;
    }
    return excess > toleratedExcesses[limit]
        ? Double.POSITIVE_INFINITY
        : LEAST + (double) excess * ordersPerUnit[limit];
  }

  /** Whether all orders take the same of the tightest limit. */
  boolean countsOrders() {
    return toleratedExcesses[0] == 0;
  }
}
