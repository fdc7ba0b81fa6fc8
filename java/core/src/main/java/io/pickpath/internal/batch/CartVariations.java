package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.Arrays;

/**
 * Column generation by local search: adds to the pool the carts that differ from a good one by one
 * order and look cheap at the orders' prices. Footprints screen them, with a margin that gives the
 * screen and the pricer equal work; the pricer gives the lengths.
 */
final class CartVariations {
  private static final int NONE = -1;

  /** For one cart, so that a slow pricer cannot overrun the time. */
  private static final int MOST_FOUND = 96;

  private static final double MARGIN_STEP = 0.001;

  private final Footprints footprints;
  private final Loads loads;
  private final CartPricer pricer;
  private final CartPool pool;
  private final Budget budget;
  private final Footprints.Outline base;
  private final CartList found = new CartList();
  private final long[] load;
  private final int[] candidates;
  private final boolean[] inCart;

  /** Keys of what was left of a cart without one order: good carts have these in common. */
  private final long[] extended = new long[1 << 14];

  private double[] prices = {};
  private double threshold;

  /** As a share of the cart's length. */
  private double margin;

  private long screening;

  CartVariations(Pricing pricing, CartPool pool, Budget budget) {
    footprints = pricing.footprints;
    loads = pricing.wave.loads;
    pricer = pricing.newPricer();
    this.pool = pool;
    this.budget = budget;
    base = footprints.newOutline();
    load = new long[loads.limits()];
    candidates = new int[footprints.orders()];
    inCart = new boolean[candidates.length];
  }

  /** From now on, seeks carts whose reduced length at these prices is under the threshold. */
  void seek(double[] prices, double threshold) {
    this.prices = prices;
    this.threshold = threshold;
    Arrays.fill(extended, 0);
    budget.spend(extended.length / 4);
  }

  void vary(Column cart) {
    cart.timesVaried++;
    mark(cart, true);
    found.clear();
    screening = 0;
    double asItIs = cart.reducedLength - margin * cart.length;
    double reduced = asItIs - layOut(cart.orders, NONE);
    extend(cart, NONE, cart.key, asItIs);
    for (int out : cart.orders) {
      long key = cart.key - Cart.key(out);
      int slot = (int) key & (extended.length - 1);
      if (extended[slot] != key) {
        extended[slot] = key;
        extend(cart, out, key, reduced + layOut(cart.orders, out) + prices[out]);
      }
    }
    mark(cart, false);
    long pricing = pricer.price(found);
    margin = Math.min(1, margin + (pricing > screening ? -MARGIN_STEP : MARGIN_STEP));
    budget.spend(screening + pricing);
    poolFound();
  }

  private void mark(Column cart, boolean isIn) {
    for (int order : cart.orders) {
      inCart[order] = isIn;
    }
  }

  private void poolFound() {
    for (int index = 0; index < found.count(); index++) {
      double reduced = found.length(index) - prices[prices.length - 1];
      for (int at = found.start(index); at < found.end(index); at++) {
        reduced -= prices[found.order(at)];
      }
      if (reduced < threshold) {
        pool.add(found.cart(index)).reducedLength = reduced;
      }
    }
  }

  /** Puts all orders but one on the base cart and returns its estimate in ticks. */
  private double layOut(int[] orders, int out) {
    Arrays.fill(load, 0);
    int cost = 0;
    for (int order : orders) {
      if (order != out) {
        cost += base.add(order);
        loads.add(load, order);
        screening += 8 + footprints.words;
      }
    }
    return cost * footprints.unit;
  }

  /** Tries the base cart as it is and with each other order, then empties it. */
  private void extend(Column cart, int out, long key, double reduced) {
    if (out != NONE && reduced < threshold && !pool.has(key)) {
      list(cart.orders, out, NONE);
    }
    double needed = reduced - threshold;
    int count = 0;
    for (int order = 0; order < candidates.length; order++) {
      candidates[count] = order;
      // The sign bit, since a branch would often mispredict.
      count += (int) (Double.doubleToRawLongBits(needed - prices[order]) >>> 63);
    }
    count = loads.keepFitting(load, candidates, count);
    screening += 2L * candidates.length;
    for (int at = 0; at < count && found.count() < MOST_FOUND; at++) {
      int in = candidates[at];
      screening += 2 + footprints.words / 3;
      if (base.addedCost(in) * footprints.unit < prices[in] - needed
          && !inCart[in]
          && !pool.has(key + Cart.key(in))) {
        list(cart.orders, out, in);
      }
    }
    base.clear();
  }

  private void list(int[] orders, int out, int in) {
    for (int order : orders) {
      if (order != out) {
        found.add(order);
      }
    }
    if (in != NONE) {
      found.add(in);
    }
    found.close();
    budget.spend(40);
  }
}
