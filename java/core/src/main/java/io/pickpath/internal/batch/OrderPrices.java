package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * What each order is worth: prices at which the cheapest carts together cover each order once.
 *
 * <p>The prices of the {@link PartitionLp} swing wildly while the pool is young, since they lie at
 * a corner of a wide face. These solve a smoothed dual instead, in which a cart is used in
 * proportion to how far its reduced length is under zero, by gradient steps with momentum. A step
 * takes time linear in the carts.
 */
final class OrderPrices {
  private static final double MOMENTUM = 0.85;

  /** How slowly steps lengthen again after many carts have been cheap; quicker would oscillate. */
  private static final double CAUTION = 0.95;

  /** The share of a cart's walk that its orders at first bear equally. */
  private static final double EVEN_SHARE = 0.2;

  /** By order, and last that of a cart, which is charged since there must be so many. */
  final double[] prices;

  private final Budget budget;
  private final int orders;
  private final double[] shares;
  private final double unusedRoom;
  private final double ordersPerCart;
  private final double[] velocities;
  private final double[] covered;
  private final int[] users;

  /** The curvature along each price: about how many cheap carts it has lately borne on. */
  private final double[] crowds;

  /** At first each cart's walk is divided among its orders by what they take of it. */
  OrderPrices(Loads loads, List<Cart> plan, Budget budget) {
    this.budget = budget;
    orders = loads.orders();
    prices = new double[orders + 1];
    velocities = new double[orders + 1];
    covered = new double[orders];
    crowds = new double[orders + 1];
    users = new int[orders];
    shares = new double[orders];
    Arrays.setAll(shares, loads::shareOfCart);
    unusedRoom = loads.leastCarts() - Arrays.stream(shares).sum();
    ordersPerCart = orders / (double) plan.size();
    for (Cart cart : plan) {
      double even = EVEN_SHARE / cart.size();
      double total = 1 - room(cart.orders()) + EVEN_SHARE;
      for (int order : cart.orders()) {
        prices[order] = cart.length() * (shares[order] + even) / total;
      }
    }
  }

  private double room(int[] cart) {
    double room = 1;
    for (int order : cart) {
      room -= shares[order];
    }
    return room;
  }

  /** A cart counts as used once at a reduced length of minus {@code softness} ticks. */
  void adjust(Column[] carts, double softness, int steps) {
    for (int step = 0; step < steps; step++) {
      Arrays.fill(covered, 0);
      Arrays.fill(users, 0);
      double slope = unusedRoom;
      double curvature = 0.1;
      long work = 10L * orders;
      for (Column cart : carts) {
        double use = (Column.worth(cart.orders, prices) - cart.length) / softness;
        work += 3 + cart.orders.length / 2;
        if (use > 0) {
          for (int order : cart.orders) {
            covered[order] += use;
            users[order]++;
          }
          double room = room(cart.orders);
          slope -= use * room;
          curvature += room * room;
          work += 20;
        }
      }
      crowds[orders] = Math.max(curvature, CAUTION * crowds[orders]);
      move(softness, slope / crowds[orders]);
      budget.spend(work);
    }
  }

  /** A rise in the price of a cart comes off its orders' prices, so full carts do not feel it. */
  private void move(double softness, double forCarts) {
    double rate = softness / ordersPerCart;
    double rise = within(softness / 4, MOMENTUM * velocities[orders] + rate * forCarts);
    velocities[orders] = Math.max(-prices[orders], rise);
    prices[orders] += velocities[orders];
    for (int order = 0; order < orders; order++) {
      crowds[order] = Math.max(users[order] + 10, CAUTION * crowds[order]);
      double gradient = (1 - covered[order]) / crowds[order];
      velocities[order] = within(rate / 10, MOMENTUM * velocities[order] + rate * gradient);
      prices[order] += velocities[order] - velocities[orders] * shares[order];
    }
  }

  private static double within(double most, double step) {
    return step > most ? most : step < -most ? -most : step;
  }
}
