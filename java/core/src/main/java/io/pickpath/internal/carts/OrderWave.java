package io.pickpath.internal.carts;

import io.pickpath.internal.costing.CostModel;
import io.pickpath.internal.costing.Costing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders of one group for one kind of cart, as every search sees them: numbered, with their {@link
 * Load}s in flat arrays and a model of their costs. Immutable.
 */
final class OrderWave {
  final List<AdmittedOrder> orders;

  /** Its sets are the orders. */
  final CostModel model;

  /** Of the limits that a cart could reach, the tightest first; there is at least that one. */
  final long[] capacities;

  /** By limit, then by order. */
  final long[][] demands;

  private final int kind;
  private final CartLimits limits;
  private final int leastCarts;

  OrderWave(Costing costing, int kind, CartLimits limits, List<AdmittedOrder> orders) {
    this.orders = orders;
    this.kind = kind;
    this.limits = limits;
    model = orders.get(0).group.model(costing, AdmittedOrder.picksOf(orders));
    long[][] all = new long[limits.capacities.length][orders.size()];
    double[] carts = new double[all.length];
    long[] largest = new long[all.length];
    for (int order = 0; order < orders.size(); order++) {
      long[] own = orders.get(order).load(kind).demands;
      for (int limit = 0; limit < all.length; limit++) {
        all[limit][order] = own[limit];
        carts[limit] += (double) own[limit];
        largest[limit] = Math.max(largest[limit], own[limit]);
      }
    }
    Arrays.setAll(carts, limit -> carts[limit] / (double) limits.capacities[limit]);
    int tightest = IntStream.range(0, all.length).reduce(0, (a, b) -> carts[b] > carts[a] ? b : a);
    int[] kept =
        IntStream.concat(
                IntStream.of(tightest),
                IntStream.range(0, all.length)
                    .filter(limit -> limit != tightest && carts[limit] > 0.999_999)
                    .filter(limit -> limits.canBeReached(limit, largest[limit])))
            .toArray();
    capacities = Arrays.stream(kept).mapToLong(limit -> limits.capacities[limit]).toArray();
    demands = Arrays.stream(kept).mapToObj(limit -> all[limit]).toArray(long[][]::new);
    leastCarts = roundUp(carts[tightest]);
  }

  int size() {
    return orders.size();
  }

  /** If the carts are as few as the limits allow. */
  double ordersPerCart() {
    return size() / (double) leastCarts;
  }

  /** A lower bound, at least 1, on the carts that the orders of these carts need. */
  int leastCarts(List<CostedCart> carts) {
    int least = 1;
    for (int limit = 0; limit < capacities.length; limit++) {
      double total = 0;
      for (CostedCart cart : carts) {
        for (int order : cart.orders()) {
          total += (double) demands[limit][order];
        }
      }
      least = Math.max(least, roundUp(total / (double) capacities[limit]));
    }
    return least;
  }

  private static int roundUp(double carts) {
    return Math.max(1, (int) Math.ceil(carts - 1e-6));
  }

  /** The largest part that the order takes of any limit, from 0 to 1. */
  double share(int order) {
    return orders.get(order).load(kind).share;
  }

  /** Whether a cart with so much room left of each limit can take the order. */
  boolean fits(long[] room, int order) {
    for (int limit = 0; limit < room.length; limit++) {
      if (demands[limit][order] > room[limit]) {
        return false;
      }
    }
    return true;
  }

  /** Takes the order's load out of a cart's room or, with a sign of -1, gives it back. */
  void load(long[] room, int order, int sign) {
    for (int limit = 0; limit < room.length; limit++) {
      room[limit] -= sign * demands[limit][order];
    }
  }

  /** Checks the limits again. */
  LoadedCart cart(int[] numbers) {
    return new LoadedCart(kind, limits, Arrays.stream(numbers).mapToObj(orders::get).toList());
  }
}
