package io.pickpath.internal.batch;

import java.util.SplittableRandom;

/**
 * Draws trades between two carts of a fleet, and lists those that look good enough to be priced.
 *
 * <p>A parcel of one or two orders goes to another cart, which gives back one order or none. Each
 * trade has an allowance: how much longer it may make the walk and still be made. That is drawn
 * first, so nearly all trades fail on their {@link Outlines} and never need a price.
 */
final class Trades {
  private static final int MOST_PARCELS = 32;

  /** How often a parcel has two orders. Where carts count orders, a pair seldom fits. */
  private static final double PAIRS = 0.3;

  private static final double PAIRS_IF_COUNTED = 0.05;

  /** A parcel is tried on the cart that it suits best in each of about this many groups. */
  private static final int GROUPS = 5;

  /**
   * The share of a cart's luck, its being shorter than its footprint suggests, that a trade ends.
   */
  private static final double LUCK_LOST = 0.25;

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
  final CartList carts = new CartList();

  final int[] givers = new int[MOST];
  final int[] takers = new int[MOST];

  /** In ticks. */
  final double[] allowances = new double[MOST];

  final double[] estimates = new double[MOST];

  private final Fleet fleet;
  private final Outlines outlines;
  private final Loads loads;
  private final Overload overload;
  private final SplittableRandom random;
  private final double unit;
  private final int words;
  private final int wanted;
  private final double pairs;
  private final int[] rough;
  private int giver;
  private int first;
  private int second;
  private int count;
  private long work;

  Trades(Pricing pricing, Fleet fleet, Overload overload, int lanes, SplittableRandom random) {
    this.fleet = fleet;
    this.overload = overload;
    this.random = random;
    loads = pricing.wave.loads;
    unit = pricing.footprints.unit;
    words = pricing.footprints.words;
    wanted = lanes;
    outlines = fleet.outlines;
    pairs = loads.countsOrders() ? PAIRS_IF_COUNTED : PAIRS;
    rough = loads.roughShares();
  }

  int count() {
    return count;
  }

  /**
   * Lists new trades, and returns the work done.
   *
   * @param margin by how many ticks an estimate may pass its allowance
   */
  long draw(double temperature, double margin) {
    carts.clear();
    count = 0;
    work = 0;
    for (int parcel = 0; parcel < MOST_PARCELS && count < wanted; parcel++) {
      giver = below(fleet.size());
      if (fleet.cart(giver).size() > 0) {
        offerParcel(temperature, margin);
      }
      work += 30 + words;
    }
    return work;
  }

  private void offerParcel(double temperature, double margin) {
    int[] orders = fleet.cart(giver).orders();
    first = orders[below(orders.length)];
    second = random.nextDouble() < pairs ? orders[below(orders.length)] : NONE;
    second = second == first ? NONE : second;
    outlines.lift(giver, first, second);
    int group = Math.max(1, fleet.size() / GROUPS);
    int before = count;
    for (int left = fleet.size(), next = below(left); left > 0 && count == before; left -= group) {
      int taker = group == 1 ? next : cheapest(next, Math.min(group, left));
      next += next + group < fleet.size() ? group : group - fleet.size();
      if (taker != giver) {
        tryTaker(taker, temperature * EXPONENTIAL[below(EXPONENTIAL.length)], margin);
      }
    }
  }

  /** Of some carts in a row, the one that the parcel adds least to; the giver only if alone. */
  private int cheapest(int from, int carts) {
    int least = Integer.MAX_VALUE;
    for (int step = 0; step < carts; step++) {
      int cart = from + step < fleet.size() ? from + step : from + step - fleet.size();
      least = Math.min(least, (cart == giver ? 1 << 14 : outlines.addition(cart)) << 16 | cart);
    }
    work += carts * (2L + words / 4);
    return least & 0xffff;
  }

  private void tryTaker(int taker, double tolerated, double margin) {
    int[] orders = fleet.cart(taker).orders();
    double allowance =
        tolerated + overload.rate() * (fleet.overload(giver) + fleet.overload(taker));
    double now = unit * (outlines.cost(giver) + outlines.cost(taker));
    now -= LUCK_LOST * (fleet.luck(giver) + fleet.luck(taker));
    int[] totals = outlines.offer(taker);
    // A footprint lacks what it costs to have a cart at all.
    int opened = (orders.length == 0 ? 1 : 0) - (emptiesGiver() ? 1 : 0);
    totals[0] += opened == 0 ? 0 : (int) (opened * fleet.meanResidual() / unit);
    double most = (now + allowance + margin) / unit;
    double slope = overload.roughRate() / unit;
    int sent = rough[first] + (second == NONE ? 0 : rough[second]);
    int giverExcess = fleet.roughExcess(giver) - sent;
    int takerExcess = fleet.roughExcess(taker) + sent;
    work += 15 + (orders.length + 1) * (2L + words / 2);
    for (int back = 0; back != orders.length + 1; back++) {
      int returned = back == 0 ? NONE : orders[back - 1];
      int received = back == 0 ? 0 : rough[returned];
      int excess = Math.max(0, giverExcess + received) + Math.max(0, takerExcess - received);
      if (totals[back] + slope * excess <= most) {
        double estimate = unit * totals[back] - now;
        double left = allowance - overload.rate() * overloads(taker, returned);
        work += 30;
        if (estimate <= left + margin && changesCarts(taker, returned)) {
          list(taker, returned, left, estimate);
        }
      }
    }
  }

  private boolean emptiesGiver() {
    return fleet.cart(giver).size() == (second == NONE ? 1 : 2);
  }

  /** False if the carts would only swap all they have, or one would close that is needed. */
  private boolean changesCarts(int taker, int returned) {
    if (!emptiesGiver()) {
      return true;
    }
    int takerSize = fleet.cart(taker).size();
    return returned == NONE ? takerSize > 0 && fleet.canCloseACart() : takerSize > 1;
  }

  /** The overload of both carts after the trade. */
  private double overloads(int taker, int returned) {
    double overloads = 0;
    for (int limit = 0; limit < loads.limits(); limit++) {
      long moved =
          loads.demand(limit, first)
              + (second == NONE ? 0 : loads.demand(limit, second))
              - (returned == NONE ? 0 : loads.demand(limit, returned));
      overloads +=
          loads.overload(limit, fleet.excess(giver)[limit] - moved)
              + loads.overload(limit, fleet.excess(taker)[limit] + moved);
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
    for (int order : fleet.cart(cart).orders()) {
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
    work += 10 + fleet.cart(cart).size();
  }

  /** A random number under the bound, without a division. */
  private int below(int bound) {
    return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> 32);
  }
}
