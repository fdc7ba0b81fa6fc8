package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * The merged {@link Footprints} of some carts, which tell what a trade between two of them would do
 * to their estimates, in a time that depends only on the orders that move.
 *
 * <p>For each end of each segment a cart keeps its three deepest reaches, so what is left when one
 * or two orders go is known without a look at the others. A trade is weighed in two steps: {@link
 * #lift} takes a parcel off one cart and offers it to all; {@link #returning} adds what changes if
 * the cart that takes it gives an order back.
 */
final class Outlines {
  private static final int DEPTH = 3;

  private final int[] starts;
  private final int[] segments;
  private final int[] lows;
  private final int[] highs;
  private final int[] throughCosts;

  /** By cart, then at {@code 2 * segment} for the low end and one further for the high end. */
  private final int[][] deepest;

  private final int[][] second;
  private final int[][] third;

  /** The deepest reaches again, by end and then by cart, so that each cart gets a vector lane. */
  private final int[][] deepestByEnd;

  private final int[] costs;

  /** By cart and position: what the estimate falls by if that order alone goes. */
  private final int[][] gains;

  private final int[] greatestGains;

  // The reaches of the lifted parcel and of the cart that it left, and the parcel's segments.
  private final int[] parcel;
  private final int[] rest;
  private final int[] parcelSegments;
  private int parcelSegmentCount;

  private final int[] additions;
  private long work;

  Outlines(Footprints footprints, int carts) {
    starts = footprints.starts;
    segments = footprints.segments;
    lows = footprints.lows;
    highs = footprints.highs;
    throughCosts = footprints.throughCosts;
    int ends = 2 * throughCosts.length;
    deepest = new int[carts][ends];
    second = new int[carts][ends];
    third = new int[carts][ends];
    deepestByEnd = new int[ends][carts];
    costs = new int[carts];
    gains = new int[carts][0];
    greatestGains = new int[carts];
    parcel = new int[ends];
    rest = new int[ends];
    parcelSegments = new int[throughCosts.length];
    additions = new int[carts];
    work = (DEPTH + 1L) * carts * ends / 4;
  }

  /** The work done since this was last asked. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  int cost(int cart) {
    return costs[cart];
  }

  int gain(int cart, int position) {
    return gains[cart][position];
  }

  int greatestGain(int cart) {
    return greatestGains[cart];
  }

  void replace(int cart, int[] before, int[] after) {
    for (int order : before) {
      for (int at = starts[order]; at < starts[order + 1]; at++) {
        clear(cart, 2 * segments[at]);
        clear(cart, 2 * segments[at] + 1);
      }
    }
    int[] top = deepest[cart];
    int cost = 0;
    for (int order : after) {
      for (int at = starts[order]; at < starts[order + 1]; at++) {
        int end = 2 * segments[at];
        int through = throughCosts[segments[at]];
        cost -= Math.min(through, top[end] + top[end + 1]);
        reach(cart, end, lows[at]);
        reach(cart, end + 1, highs[at]);
        cost += Math.min(through, top[end] + top[end + 1]);
      }
      work += 20 + 12L * (starts[order + 1] - starts[order]);
    }
    costs[cart] = cost;
    gains[cart] = new int[after.length];
    greatestGains[cart] = 0;
    for (int position = 0; position < after.length; position++) {
      gains[cart][position] = gainWithout(cart, after[position]);
      greatestGains[cart] = Math.max(greatestGains[cart], gains[cart][position]);
    }
  }

  private void clear(int cart, int end) {
    deepest[cart][end] = 0;
    second[cart][end] = 0;
    third[cart][end] = 0;
    deepestByEnd[end][cart] = 0;
  }

  private void reach(int cart, int end, int depth) {
    third[cart][end] = Math.max(third[cart][end], Math.min(second[cart][end], depth));
    second[cart][end] = Math.max(second[cart][end], Math.min(deepest[cart][end], depth));
    deepest[cart][end] = Math.max(deepest[cart][end], depth);
    deepestByEnd[end][cart] = deepest[cart][end];
  }

  private int gainWithout(int cart, int order) {
    int[] top = deepest[cart];
    int[] next = second[cart];
    int gain = 0;
    for (int at = starts[order]; at < starts[order + 1]; at++) {
      int end = 2 * segments[at];
      int through = throughCosts[segments[at]];
      int left =
          without(lows[at], top[end], next[end]) + without(highs[at], top[end + 1], next[end + 1]);
      gain += Math.min(through, top[end] + top[end + 1]) - Math.min(through, left);
    }
    return gain;
  }

  /** The deepest reach once one of this depth is gone; without a branch, which would mispredict. */
  private static int without(int depth, int deepest, int next) {
    return Math.max(next, deepest & ((depth - deepest) >> 31));
  }

  /**
   * Takes one order, or two if the other is not negative, off a copy of a cart.
   *
   * @return what its estimate falls by
   */
  int lift(int cart, int order, int other) {
    for (int at = 0; at < parcelSegmentCount; at++) {
      parcel[2 * parcelSegments[at]] = 0;
      parcel[2 * parcelSegments[at] + 1] = 0;
    }
    parcelSegmentCount = 0;
    System.arraycopy(deepest[cart], 0, rest, 0, rest.length);
    int gain = liftOrder(cart, order) + (other < 0 ? 0 : liftOrder(cart, other));
    Arrays.fill(additions, 0);
    for (int at = 0; at < parcelSegmentCount; at++) {
      offer(parcelSegments[at]);
    }
    work += 30 + rest.length / 16 + parcelSegmentCount * (20L + additions.length / 4);
    return gain;
  }

  private int liftOrder(int cart, int order) {
    int gain = 0;
    for (int at = starts[order]; at < starts[order + 1]; at++) {
      int end = 2 * segments[at];
      int through = throughCosts[segments[at]];
      if (parcel[end] + parcel[end + 1] == 0 && lows[at] + highs[at] > 0) {
        parcelSegments[parcelSegmentCount++] = segments[at];
      }
      gain += Math.min(through, rest[end] + rest[end + 1]);
      liftReach(cart, end, lows[at]);
      liftReach(cart, end + 1, highs[at]);
      gain -= Math.min(through, rest[end] + rest[end + 1]);
    }
    return gain;
  }

  private void liftReach(int cart, int end, int depth) {
    int next = without(Math.min(parcel[end], depth), second[cart][end], third[cart][end]);
    parcel[end] = Math.max(parcel[end], depth);
    rest[end] = without(parcel[end], deepest[cart][end], next);
  }

  private void offer(int segment) {
    int[] cartLows = deepestByEnd[2 * segment];
    int[] cartHighs = deepestByEnd[2 * segment + 1];
    int low = parcel[2 * segment];
    int high = parcel[2 * segment + 1];
    int through = throughCosts[segment];
    int[] added = additions;
    for (int cart = 0; cart < added.length; cart++) {
      int merged = Math.max(cartLows[cart], low) + Math.max(cartHighs[cart], high);
      added[cart] +=
          Math.min(through, merged) - Math.min(through, cartLows[cart] + cartHighs[cart]);
    }
  }

  /** What the lifted parcel would add to another cart. */
  int addition(int cart) {
    return additions[cart];
  }

  /**
   * The further change to both estimates if a cart that took the parcel gives one of its own orders
   * in return. It is never under minus that order's {@link #gain}.
   */
  int returning(int cart, int order) {
    int[] top = deepest[cart];
    int[] next = second[cart];
    int change = 0;
    for (int at = starts[order]; at < starts[order + 1]; at++) {
      int low = 2 * segments[at];
      int high = low + 1;
      int through = throughCosts[segments[at]];
      int joined = Math.max(rest[low], lows[at]) + Math.max(rest[high], highs[at]);
      int held = Math.max(top[low], parcel[low]) + Math.max(top[high], parcel[high]);
      int left =
          Math.max(without(lows[at], top[low], next[low]), parcel[low])
              + Math.max(without(highs[at], top[high], next[high]), parcel[high]);
      change += Math.min(through, joined) - Math.min(through, rest[low] + rest[high]);
      change += Math.min(through, left) - Math.min(through, held);
    }
    work += 10 + 4L * (starts[order + 1] - starts[order]);
    return change;
  }
}
