package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.List;

/**
 * Collects the carts that a short plan is likely to have, by column generation: {@link OrderPrices}
 * settle what each order is worth given the pool, and {@link CartVariations} add the carts that are
 * cheap at those prices. A heuristic, so it gives no bound. Memory is that of the {@link CartPool}.
 */
final class CartGeneration {
  // Numbers of carts for each order of the wave.
  private static final int PRICED_PER_ORDER = 20;
  private static final int VARIED_PER_ORDER = 3;
  private static final int WANTED_PER_ORDER = 100;

  // Shares of the mean cart's walk.
  private static final double SOFTNESS = 0.05;
  private static final double HANDICAP = 0.01;
  private static final double DEAREST = 0.1;

  private static final int STEPS_PER_PASS = 30;
  private static final int VARIATIONS_PER_PASS = 2;

  /** Until then the prices are too rough to seek carts by. */
  private static final int PASSES_TO_SETTLE = 3;

  private final CartPool pool;
  private final CartVariations variations;
  private final OrderPrices worth;
  private final Budget budget;
  private final int orders;
  private final double perCart;
  private int passes;

  CartGeneration(Pricing pricing, List<Cart> plan, Budget budget) {
    this.budget = budget;
    orders = pricing.wave.orders();
    perCart = Math.max(1, Cart.totalLength(plan) / (double) plan.size());
    pool = new CartPool(budget);
    variations = new CartVariations(pricing, pool, budget);
    worth = new OrderPrices(pricing.wave.loads, plan, budget);
  }

  /** Offers carts that are within their limits. */
  void add(List<Cart> carts) {
    carts.forEach(pool::add);
  }

  /** Goes on up to that point of the budget, and returns the pool with the best carts first. */
  CartChoices generate(List<Cart> plan, double until) {
    pool.rank(worth.prices);
    while (budget.progress() < until) {
      Column[] carts = pool.cheapest(PRICED_PER_ORDER * orders, 0, plan);
      worth.adjust(carts, SOFTNESS * perCart, STEPS_PER_PASS);
      pool.rank(worth.prices);
      if (++passes >= PASSES_TO_SETTLE) {
        vary(until);
      }
    }
    return new CartChoices(pool.ranked(plan), orders);
  }

  private void vary(double until) {
    double threshold = Math.min(DEAREST * perCart, pool.threshold(WANTED_PER_ORDER * orders, 0));
    variations.seek(worth.prices, threshold);
    for (int round = 0; round < VARIATIONS_PER_PASS; round++) {
      for (Column cart : pool.cheapest(VARIED_PER_ORDER * orders, HANDICAP * perCart, List.of())) {
        if (budget.progress() >= until) {
          return;
        }
        variations.vary(cart);
      }
    }
  }
}
