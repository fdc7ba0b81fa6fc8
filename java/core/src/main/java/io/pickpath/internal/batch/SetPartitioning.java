package io.pickpath.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a shorter plan out of carts from different plans, and variations of them.
 *
 * <p>A heuristic. Column generation fills the pool; a limited discrepancy search (Harvey and
 * Ginsberg, 1995) then branches on whether two orders share a cart (Ryan and Foster, 1981), over
 * the carts that the {@link PartitionLp} likes best. It stops at a given point of the budget, and
 * takes O(orders²) memory beside the pool.
 */
final class SetPartitioning {
  private static final int GENERATION_PASSES = 3;

  // Numbers of carts for each order of the wave.
  private static final int VARIED_PER_ORDER = 10;
  private static final int RELAXED_PER_ORDER = 25;
  private static final int BRANCHED_PER_ORDER = 12;

  /** A variation is pooled if its reduced length is under this share of a cart's walk. */
  private static final double PROMISING = 0.03;

  /** Branching on pairs that are nearly together already leads soonest to a plan. */
  private static final double PREFERRED_SHARE = 0.9;

  private static final double FRACTION = 1e-4;

  private final CartPool pool;
  private final CartVariations variations;
  private final Budget budget;
  private final int orders;
  private final PartitionLp lp;
  private final double[] together;
  private final int mostCarts;
  private List<Cart> best = List.of();
  private double stopAt;
  private boolean cutShort;

  SetPartitioning(Pricing pricing, int mostCarts, Budget budget) {
    this.mostCarts = mostCarts;
    this.budget = budget;
    orders = pricing.wave.orders();
    pool = new CartPool(orders);
    variations = new CartVariations(pricing, pool, budget);
    lp = new PartitionLp(orders, pricing.wave.loads.leastCarts(), budget);
    together = new double[orders * orders];
  }

  /** Offers carts that are within their limits. */
  void add(List<Cart> carts) {
    carts.forEach(pool::add);
    budget.spend(80L * carts.size());
  }

  /** A plan no longer than the given one. */
  List<Cart> improve(List<Cart> plan, double stopAt) {
    this.stopAt = stopAt;
    best = plan;
    Column[] core = generateCarts();
    cutShort = core.length > 0;
    for (int discrepancies = 0; cutShort && budget.progress() < stopAt; discrepancies++) {
      cutShort = false;
      branch(core, discrepancies);
    }
    return best;
  }

  /** The carts worth branching over; none if the budget runs out. */
  private Column[] generateCarts() {
    Column[] ofBest = best.stream().map(pool::add).toArray(Column[]::new);
    double promising = PROMISING * Cart.totalLength(best) / best.size();
    Column[] carts = lp.hasPrices() ? cheapest(RELAXED_PER_ORDER, ofBest) : pool.columns();
    for (int pass = 0; ; pass++) {
      if (Double.isInfinite(lp.solve(carts, Double.POSITIVE_INFINITY, stopAt))) {
        return new Column[0];
      }
      if (pass == GENERATION_PASSES) {
        return cheapest(BRANCHED_PER_ORDER, ofBest);
      }
      for (Column cart : cheapest(VARIED_PER_ORDER, ofBest)) {
        if (cart.reducedLength < cart.variedAt - promising / 3 && budget.progress() < stopAt) {
          cart.variedAt = cart.reducedLength;
          variations.vary(cart, lp.prices(), promising);
        }
      }
      carts = cheapest(RELAXED_PER_ORDER, ofBest);
    }
  }

  /** The pooled carts of least reduced length, and those of a plan, so that there is a solution. */
  private Column[] cheapest(int perOrder, Column[] ofPlan) {
    Column[] carts = pool.columns();
    for (Column cart : carts) {
      cart.reducedLength = cart.length - Basis.sum(lp.prices(), cart.rows);
    }
    Arrays.sort(carts, Comparator.comparingDouble(cart -> cart.reducedLength));
    budget.spend(200L * carts.length);
    pool.thinOut(carts);
    return Stream.concat(
            Arrays.stream(carts).limit((long) perOrder * orders), Arrays.stream(ofPlan))
        .distinct()
        .toArray(Column[]::new);
  }

  private void branch(Column[] carts, int discrepancies) {
    double cutoff = Cart.totalLength(best) - 0.5;
    double slack = cutoff - lp.solve(carts, cutoff, stopAt);
    if (slack <= 0) {
      return;
    }
    int pair = undecidedPair(carts);
    if (pair < 0) {
      keepIfBetter(carts);
      return;
    }
    int first = pair / orders;
    int second = pair % orders;
    Column[] useful = filter(carts, cart -> cart.reducedLength < slack);
    branch(filter(useful, cart -> cart.holds(first) == cart.holds(second)), discrepancies);
    if (discrepancies > 0) {
      branch(filter(useful, cart -> !cart.holds(first) || !cart.holds(second)), discrepancies - 1);
    } else {
      cutShort = true;
    }
  }

  private Column[] filter(Column[] carts, Predicate<Column> test) {
    budget.spend(15L * carts.length);
    return Arrays.stream(carts).filter(test).toArray(Column[]::new);
  }

  /** Two orders that share a cart only in part of the solution, or -1 if it is a plan. */
  private int undecidedPair(Column[] carts) {
    Arrays.fill(together, 0);
    for (Column cart : carts) {
      for (int at = 0; cart.value > FRACTION && at < cart.orders.length; at++) {
        for (int other : cart.orders) {
          together[cart.orders[at] * orders + other] += other > cart.orders[at] ? cart.value : 0;
        }
      }
    }
    int chosen = -1;
    double closest = 1;
    for (int pair = 0; pair < together.length; pair++) {
      double share = together[pair];
      if (share > FRACTION && share < 1 - FRACTION && Math.abs(share - PREFERRED_SHARE) < closest) {
        closest = Math.abs(share - PREFERRED_SHARE);
        chosen = pair;
      }
    }
    budget.spend(together.length);
    return chosen;
  }

  private void keepIfBetter(Column[] carts) {
    List<Cart> plan = new ArrayList<>();
    int[] timesPlaced = new int[orders];
    for (Column cart : filter(carts, cart -> cart.value > 0.5)) {
      for (int order : cart.orders) {
        timesPlaced[order]++;
      }
      plan.add(new Cart(cart.orders, cart.length));
    }
    if (IntStream.of(timesPlaced).allMatch(times -> times == 1)
        && plan.size() <= mostCarts
        && Cart.totalLength(plan) < Cart.totalLength(best)) {
      best = plan;
    }
  }
}
