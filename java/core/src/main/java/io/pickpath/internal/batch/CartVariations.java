package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * Column generation by local search: adds to the pool the carts that differ from a good one by one
 * order and look cheap at the orders' prices. Footprints screen them; the pricer gives the lengths.
 */
final class CartVariations {
  private final Footprints footprints;
  private final Loads loads;
  private final CartPricer pricer;
  private final CartPool pool;
  private final Budget budget;
  private final Footprints.Outline base;
  private final CartList found = new CartList();
  private final boolean[] inCart;
  private final long[] load;

  CartVariations(Pricing pricing, CartPool pool, Budget budget) {
    footprints = pricing.footprints;
    loads = pricing.wave.loads;
    pricer = pricing.newPricer();
    this.pool = pool;
    this.budget = budget;
    base = footprints.newOutline();
    inCart = new boolean[footprints.orders()];
    load = new long[loads.limits()];
  }

  /** Pools the variations whose reduced length is expected to be under {@code threshold}. */
  void vary(Column cart, double[] prices, double threshold) {
    int[] orders = cart.orders;
    for (int order : orders) {
      inCart[order] = true;
    }
    found.clear();
    // The estimate alone is optimistic, as a screen should be.
    double start = cart.reducedLength - cart.length;
    extend(orders, -1, start + layOut(orders, -1), prices, threshold);
    for (int out : orders) {
      extend(orders, out, start + layOut(orders, out) + prices[out], prices, threshold);
    }
    for (int order : orders) {
      inCart[order] = false;
    }
    budget.spend(pricer.price(found));
    for (int index = 0; index < found.count(); index++) {
      double reduced =
          found.length(index) - prices[inCart.length] - Basis.sum(prices, found.orders(index));
      if (reduced < threshold) {
        pool.add(found.cart(index));
      }
    }
  }

  /** Puts all orders but one on the base cart and returns its estimate in ticks. */
  private double layOut(int[] orders, int out) {
    Arrays.fill(load, 0);
    long cost = 0;
    for (int order : orders) {
      if (order != out) {
        cost += base.addedCost(order);
        base.add(order);
        loads.add(load, order);
      }
    }
    return (double) (cost * footprints.unit());
  }

  /** Tries the base cart as it is and with each other order, then empties it. */
  private void extend(int[] orders, int out, double reduced, double[] prices, double threshold) {
    if (out >= 0 && orders.length > 1 && reduced < threshold) {
      list(orders, out, -1);
    }
    long work = 40L * orders.length + 4L * inCart.length;
    for (int in = 0; in < inCart.length; in++) {
      double withIt = reduced - prices[in];
      if (withIt < threshold && !inCart[in] && loads.fits(load, in)) {
        work += 10 + 3L * footprints.entries(in);
        if (withIt + (double) (base.addedCost(in) * footprints.unit()) < threshold) {
          list(orders, out, in);
        }
      }
    }
    for (int order : orders) {
      base.clearSegmentsOf(order);
    }
    budget.spend(work);
  }

  private void list(int[] orders, int out, int in) {
    for (int order : orders) {
      if (order != out) {
        found.add(order);
      }
    }
    if (in >= 0) {
      found.add(in);
    }
    found.close();
  }
}
