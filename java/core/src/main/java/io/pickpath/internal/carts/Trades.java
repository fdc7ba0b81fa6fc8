package io.pickpath.internal.carts;

import io.pickpath.internal.costing.SwapTable;
import io.pickpath.internal.costing.Walks;
import java.util.SplittableRandom;

/**
 * Draws trades between two carts of a plan, and lists those that look good enough to be costed.
 *
 * <p>A cart offers one or two orders to another, which gives back one order or none. Each trade has
 * an allowance: how much it may raise the cost and still be made. That is drawn first, so nearly
 * all trades fail on the estimates of the {@link SwapTable} and are never costed.
 */
final class Trades {
  private static final int MOST_OFFERS = 32;

  /** How often an offer has two orders. Where carts count orders, a pair seldom fits. */
  private static final double PAIRS = 0.3;

  private static final double PAIRS_IF_COUNTED = 0.05;

  /** An offer is tried on the cart that it suits best in each of about this many groups. */
  private static final int GROUPS = 5;

  private static final int MOST = 24;
  private static final int NONE = -1;

  /** Quantiles of the exponential distribution, by StrictMath so that every JVM has the same. */
  private static final double[] EXPONENTIAL = new double[1024];

  static {
    for (int at = 0; at < EXPONENTIAL.length; at++) {
      EXPONENTIAL[at] = -StrictMath.log((at + 0.5) / EXPONENTIAL.length);
    }
  }

  /** Trade {@code t} would leave its giver as cart {@code 2t} and its taker as {@code 2t + 1}. */
  final Walks carts = new Walks();

  final int[] givers = new int[MOST];
  final int[] takers = new int[MOST];

  /** In ticks. */
  final double[] allowances = new double[MOST];

  final double[] estimates = new double[MOST];

  private final TrialPlan plan;
  private final SwapTable swaps;
  private final long[][] demands;
  private final Overload overload;
  private final SplittableRandom random;
  private final double unit;
  private final int words;
  private final int wanted;
  private final double pairs;
  private final int[] rough;
  private double overloadRate;
  private int giver;
  private int first;
  private int second;
  private int count;
  private long work;

  Trades(SearchSpace space, TrialPlan plan, int lanes, SplittableRandom random) {
    this.plan = plan;
    overload = space.overload();
    this.random = random;
    demands = space.wave().demands;
    unit = space.footprints().unit;
    words = space.footprints().words;
    wanted = lanes;
    swaps = plan.swaps;
    pairs = overload.countsOrders() ? PAIRS_IF_COUNTED : PAIRS;
    rough = overload.roughShares;
  }

  int count() {
    return count;
  }

  /**
   * Lists new trades, and returns the work done.
   *
   * @param margin by how many ticks an estimate may pass its allowance; infinite to ignore them
   * @param overloadRate the charge in ticks for each unit of {@link Overload}
   */
  long draw(double temperature, double margin, double overloadRate) {
    this.overloadRate = overloadRate;
    carts.clear();
    count = 0;
    work = 0;
    for (int offer = 0; offer < MOST_OFFERS && count < wanted; offer++) {
      giver = below(plan.size());
      if (plan.cart(giver).size() > 0) {
        offer(temperature, margin);
      }
      work += 30 + words;
    }
    return work;
  }

  private void offer(double temperature, double margin) {
    int[] orders = plan.cart(giver).orders();
    first = orders[below(orders.length)];
    second = random.nextDouble() < pairs ? orders[below(orders.length)] : NONE;
    second = second == first ? NONE : second;
    swaps.lift(giver, first, second);
    int group = Double.isInfinite(margin) ? 1 : Math.max(1, plan.size() / GROUPS);
    int before = count;
    for (int left = plan.size(), next = below(left); left > 0 && count == before; left -= group) {
      int taker = group == 1 ? next : cheapest(next, Math.min(group, left));
      next += next + group < plan.size() ? group : group - plan.size();
      if (taker != giver) {
        tryTaker(taker, temperature * EXPONENTIAL[below(EXPONENTIAL.length)], margin);
      }
    }
  }

  /** Of some carts in a row, the one that the offer adds least to; the giver only if alone. */
  private int cheapest(int from, int carts) {
    int least = Integer.MAX_VALUE;
    for (int step = 0; step < carts; step++) {
      int cart = from + step < plan.size() ? from + step : from + step - plan.size();
      least = Math.min(least, (cart == giver ? 1 << 14 : swaps.addition(cart)) << 16 | cart);
    }
    work += carts * (2L + words / 4);
    return least & 0xffff;
  }

  private void tryTaker(int taker, double tolerated, double margin) {
    int[] orders = plan.cart(taker).orders();
    double allowance = tolerated + overloadRate * (plan.overload(giver) + plan.overload(taker));
    double now = unit * (swaps.cost(giver) + swaps.cost(taker));
    int[] totals = swaps.offer(taker);
    // A footprint lacks what it costs to have a cart at all.
    int opened = (orders.length == 0 ? 1 : 0) - (emptiesGiver() ? 1 : 0);
    totals[0] += opened == 0 ? 0 : (int) (opened * plan.meanResidual() / unit);
    double most = (now + allowance + margin) / unit;
    double slope = overloadRate * overload.perRoughShare / unit;
    int sent = rough[first] + (second == NONE ? 0 : rough[second]);
    int giverExcess = plan.roughExcess(giver) - sent;
    int takerExcess = plan.roughExcess(taker) + sent;
    work += 15 + (orders.length + 1) * (2L + words / 2);
    for (int back = 0; back != orders.length + 1; back++) {
      int returned = back == 0 ? NONE : orders[back - 1];
      int received = back == 0 ? 0 : rough[returned];
      int excess = Math.max(0, giverExcess + received) + Math.max(0, takerExcess - received);
      if (totals[back] + slope * excess <= most) {
        double estimate = unit * totals[back] - now;
        double left = allowance - overloadRate * overloads(taker, returned);
        work += 30;
        // A trade cannot save more than the two carts cost.
        if (estimate <= left + margin
            && left > -(plan.cart(giver).cost() + plan.cart(taker).cost())
            && changesCarts(taker, returned)) {
          list(taker, returned, left, estimate);
        }
      }
    }
  }

  private boolean emptiesGiver() {
    return plan.cart(giver).size() == (second == NONE ? 1 : 2);
  }

  /** False if the carts would only swap all they have, or one would close that is needed. */
  private boolean changesCarts(int taker, int returned) {
    if (!emptiesGiver()) {
      return true;
    }
    int takerSize = plan.cart(taker).size();
    return returned == NONE ? takerSize > 0 && plan.canCloseACart() : takerSize > 1;
  }

  /** The overload of both carts after the trade. */
  private double overloads(int taker, int returned) {
    double overloads = 0;
    for (int limit = 0; limit < demands.length; limit++) {
      long moved =
          demands[limit][first]
              + (second == NONE ? 0 : demands[limit][second])
              - (returned == NONE ? 0 : demands[limit][returned]);
      overloads +=
          overload.of(limit, plan.excess(giver)[limit] - moved)
              + overload.of(limit, plan.excess(taker)[limit] + moved);
    }
    return overloads;
  }

  private void list(int taker, int returned, double allowance, double estimate) {
    if (count < MOST) {
      write(giver, first, second, returned, NONE);
      write(taker, returned, NONE, first, second);
      givers[count] = giver;
      takers[count] = taker;
      allowances[count] = allowance;
      estimates[count++] = estimate;
    }
  }

  private void write(int cart, int out, int alsoOut, int in, int alsoIn) {
    for (int order : plan.cart(cart).orders()) {
      if (order != out && order != alsoOut) {
        carts.add(order);
      }
    }
    if (in != NONE) {
      carts.add(in);
    }
    if (alsoIn != NONE) {
      carts.add(alsoIn);
    }
    carts.close();
    work += 10 + plan.cart(cart).size();
  }

  /** A random number under the bound, without a division. */
  private int below(int bound) {
    return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> 32);
  }
}
