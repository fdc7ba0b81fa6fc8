package io.pickpath.internal.batch;

import java.util.SplittableRandom;

/**
 * Draws trades between two carts of a fleet, and lists those that look good enough to be priced.
 *
 * <p>A parcel of one or two orders goes to another cart, which gives back one order or none. Each
 * trade has an allowance: how much longer it may make the walk and still be made. That is drawn
 * first, so most trades fail on a bound, and most of the rest on their {@link Outlines}.
 */
final class Trades {
  /** Enough to fill the sweep's vector lanes, and few enough that most carts stay as they were. */
  private static final int WANTED = 16;

  private static final int MOST_PARCELS = 32;
  private static final double PAIRS = 0.2;

  /** A parcel is tried on the cart that it suits best in each of about this many groups. */
  private static final int GROUPS = 6;

  private static final int MOST = 256;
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
  private final long[] parcelLoad;
  private int giver;
  private int first;
  private int second;
  private int count;
  private long work;

  Trades(Fleet fleet, Loads loads, Overload overload, long unit, SplittableRandom random) {
    this.fleet = fleet;
    this.loads = loads;
    this.overload = overload;
    this.unit = (double) unit;
    this.random = random;
    outlines = fleet.outlines;
    parcelLoad = new long[loads.limits()];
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
    for (int parcel = 0; parcel < MOST_PARCELS && count < WANTED; parcel++) {
      giver = below(fleet.size());
      if (fleet.cart(giver).size() > 0) {
        offerParcel(temperature, margin);
      }
      work += 30 + 2L * fleet.size();
    }
    return work + outlines.takeWork();
  }

  private void offerParcel(double temperature, double margin) {
    int[] orders = fleet.cart(giver).orders();
    first = orders[below(orders.length)];
    second = random.nextDouble() < PAIRS ? orders[below(orders.length)] : NONE;
    second = second == first ? NONE : second;
    for (int limit = 0; limit < parcelLoad.length; limit++) {
      parcelLoad[limit] =
          loads.demand(limit, first) + (second == NONE ? 0 : loads.demand(limit, second));
    }
    double gain = unit * outlines.lift(giver, first, second);
    double relief = overload.charge(fleet.excess(giver));
    int group = Math.max(1, fleet.size() / GROUPS);
    for (int left = fleet.size(), next = below(left); left > 0; left -= group) {
      int taker = cheapest(next, Math.min(group, left));
      next += next + group < fleet.size() ? group : group - fleet.size();
      if (taker != giver) {
        double allowance =
            temperature * EXPONENTIAL[below(EXPONENTIAL.length)]
                + relief
                + overload.charge(fleet.excess(taker));
        tryTaker(taker, unit * outlines.addition(taker) - gain, allowance, margin);
      }
    }
  }

  /** Of some carts in a row, the one that the parcel adds least to; the giver if there is none. */
  private int cheapest(int from, int carts) {
    int best = giver;
    int least = Integer.MAX_VALUE;
    for (int step = 0; step < carts; step++) {
      int cart = from + step < fleet.size() ? from + step : from + step - fleet.size();
      if (outlines.addition(cart) < least && cart != giver) {
        least = outlines.addition(cart);
        best = cart;
      }
    }
    return best;
  }

  /** The change is that of the estimates if the taker gave nothing back. */
  private void tryTaker(int taker, double change, double allowance, double margin) {
    Cart from = fleet.cart(giver);
    work += 20;
    boolean closes = from.size() == (second == NONE ? 1 : 2);
    if (!closes || fleet.canCloseACart()) {
      double estimate = closes ? unit * outlines.addition(taker) - from.length() : change;
      if (estimate <= allowance + margin) {
        double left = allowance - charges(taker, NONE);
        if (estimate <= left + margin) {
          list(taker, NONE, left, estimate);
        }
      }
    }
    if (change - unit * outlines.greatestGain(taker) > allowance + margin) {
      return;
    }
    int[] orders = fleet.cart(taker).orders();
    work += 10L * orders.length;
    for (int position = 0; position < orders.length; position++) {
      double left = allowance - charges(taker, orders[position]);
      if (change - unit * outlines.gain(taker, position) <= left + margin) {
        double estimate = change + unit * outlines.returning(taker, orders[position]);
        if (estimate <= left + margin) {
          list(taker, orders[position], left, estimate);
        }
      }
    }
  }

  /** What both carts would be charged for overload after the trade. */
  private double charges(int taker, int returned) {
    double charges = 0;
    for (int limit = 0; limit < parcelLoad.length; limit++) {
      long moved = parcelLoad[limit] - (returned == NONE ? 0 : loads.demand(limit, returned));
      charges +=
          overload.charge(limit, fleet.excess(giver)[limit] - moved)
              + overload.charge(limit, fleet.excess(taker)[limit] + moved);
    }
    return charges;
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
    work += 20 + 2L * fleet.cart(cart).size();
  }

  /** A random number under the bound, without a division. */
  private int below(int bound) {
    return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> 32);
  }
}
