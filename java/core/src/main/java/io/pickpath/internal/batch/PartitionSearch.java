package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Chooses among {@link CartChoices} so that each order is on one, by a limited discrepancy search
 * (Harvey and Ginsberg, 1995) that branches on whether two orders share a cart (Ryan and Foster,
 * 1981).
 *
 * <p>A heuristic. Each node gives the {@link PartitionLp} only the best few of the carts that its
 * branches allow, so worse carts come into play as better ones drop out. It runs until its budget
 * is spent or its tree is, and takes O(orders²) memory for each discrepancy.
 */
final class PartitionSearch {
  private static final double FRACTION = 1e-4;

  // Numbers of carts for each order of the wave.
  private static final int OFFERED_PER_ORDER = 8;
  private static final int CHECKED_PER_ORDER = 24;

  private final CartChoices candidates;
  private final Column[] carts;
  private final Budget budget;
  private final int orders;
  private final int mostCarts;
  private final PartitionLp lp;
  private final double[] together;

  /** Pairs that are nearly together already lead soonest to a plan. Each search has its own. */
  private final double preferredShare;

  private List<Cart> best = List.of();
  private long bestLength;
  private int nodes;
  private boolean cutShort;

  PartitionSearch(
      CartChoices candidates,
      int leastCarts,
      int mostCarts,
      SplittableRandom random,
      Budget budget) {
    this.candidates = candidates;
    this.mostCarts = mostCarts;
    this.budget = budget;
    orders = candidates.orders();
    lp = new PartitionLp(orders, leastCarts, budget);
    together = new double[orders * orders];
    preferredShare = 0.7 + 0.3 * random.nextDouble();
    carts = new Column[candidates.carts.size()];
    for (int at = 0; at < carts.length; at++) {
      carts[at] = new Column(candidates.carts.get(at));
    }
    budget.spend(20L * carts.length);
  }

  /**
   * The best plan that it finds under this length, or no carts.
   *
   * @param discrepancies how often a path may part two orders that the relaxation would join
   */
  List<Cart> shorterThan(long length, int discrepancies) {
    bestLength = length;
    branch(candidates.all(), discrepancies);
    return best;
  }

  int nodes() {
    return nodes;
  }

  /** Whether more discrepancies would have opened further branches. */
  boolean wasCutShort() {
    return cutShort;
  }

  /** Spoils the set of carts allowed. */
  private void branch(long[] allowed, int discrepancies) {

    if (budget.progress() == 1) {
      return;
    }
    nodes++;
    double cutoff = bestLength - 0.5;
    Column[] offered = firstOf(allowed);
    double slack = cutoff - lp.solve(offered, cutoff);
    if (slack <= 0) {
      return;
    }
    int pair = undecidedPair(offered);
    if (pair < 0) {
      keepIfBetter(offered);
      return;
    }
    dropDearerThan(slack, allowed);
    long[] first = candidates.holders[pair / orders];
    long[] second = candidates.holders[pair % orders];
    long[] joined = new long[allowed.length];
    long parted = 0;
    for (int word = 0; word < allowed.length; word++) {
      joined[word] = allowed[word] & ~(first[word] ^ second[word]);
      parted |= allowed[word] ^ joined[word];
      allowed[word] &= ~(first[word] & second[word]);
    }
    if (parted == 0) {
      // Only rounding made the pair look undecided.
      keepIfBetter(offered);
    } else if (discrepancies == 0) {
      cutShort = true;
      branch(joined, 0);
    } else {
      Basis here = lp.save();
      branch(joined, discrepancies);
      lp.restore(here);
      branch(allowed, discrepancies - 1);
    }
  }

  private Column[] firstOf(long[] allowed) {
    Column[] chosen = new Column[OFFERED_PER_ORDER * orders];
    int count = 0;
    for (int word = 0; word < allowed.length && count < chosen.length; word++) {
      for (long bits = allowed[word]; bits != 0 && count < chosen.length; bits &= bits - 1) {
        chosen[count++] = carts[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
    budget.spend(10L * count);
    return Arrays.copyOf(chosen, count);
  }

  /** At the latest prices, a plan with such a cart would be no better than the best. */
  private void dropDearerThan(double slack, long[] allowed) {
    int most = CHECKED_PER_ORDER * orders;
    int seen = 0;
    for (int word = 0; word < allowed.length && seen < most; word++) {
      for (long bits = allowed[word]; bits != 0; bits &= bits - 1, seen++) {
        Column cart = carts[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
        if (cart.length - Column.worth(cart.orders, lp.prices()) > slack) {
          allowed[word] ^= Long.lowestOneBit(bits);
        }
      }
    }
    budget.spend(10L * seen);
  }

  /** Two orders that share a cart only in part of the solution, or -1 if it is a plan. */
  private int undecidedPair(Column[] offered) {
    Arrays.fill(together, 0);
    for (Column cart : offered) {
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
      if (share > FRACTION && share < 1 - FRACTION && Math.abs(share - preferredShare) < closest) {
        closest = Math.abs(share - preferredShare);
        chosen = pair;
      }
    }
    budget.spend(together.length);
    return chosen;
  }

  private void keepIfBetter(Column[] offered) {
    List<Cart> plan = new ArrayList<>();
    int[] timesPlaced = new int[orders];
    for (Column cart : offered) {
      if (cart.value > 0.5) {
        plan.add(cart.toCart());
        for (int order : cart.orders) {
          timesPlaced[order]++;
        }
      }
    }
    if (Arrays.stream(timesPlaced).allMatch(times -> times == 1)
        && plan.size() <= mostCarts
        && Cart.totalLength(plan) < bestLength) {
      best = plan;
      bestLength = Cart.totalLength(plan);
    }
  }
}
