package io.pickpath.internal.carts;

import java.util.SplittableRandom;

/**
 * What each candidate would probably add to the walk of a later cart, and so saves by leaving now.
 * These stand in for the dual prices of a whole plan. Without them the first carts would take all
 * the easy orders and leave the awkward ones to each other.
 *
 * <p>A worth is a part of the order's own route, and a part of the detours that its picks would
 * cost a few carts of random orders. The parts were tuned by draining pools of random orders on
 * floors of one and of three blocks.
 */
final class Worths {
  private static final double OF_ROUTE = 0.13;
  private static final double OF_DETOURS = 0.35;

  /** Of a cart's expected walk: what filling it is worth, which matters where orders differ. */
  private static final double OF_ROOM = 0.3;

  private static final int SAMPLE_CARTS = 8;
  private static final double SAMPLE_FILL = 0.65;
  private static final int MOST_SAMPLE_STOPS = 100;

  /** A route counts for less on carts that take more orders than this. */
  private static final double ORDERS_AT_FULL_WORTH = 12;

  final double[] ofOrders;
  final double ofFullCart;

  Worths(Candidates candidates, ZoneMap map, CartTour empty, SplittableRandom random) {
    int count = candidates.count();
    double meanShare = 0;
    double meanRoute = 0;
    for (int order = 0; order < count; order++) {
      meanShare += candidates.shares[order] / count;
      meanRoute += candidates.routes[order] / count;
    }
    // A walk grows about as the square root of its picks.
    ofFullCart = OF_ROOM * meanRoute / Math.sqrt(meanShare);
    double ofRoute = OF_ROUTE * Math.min(1, Math.sqrt(ORDERS_AT_FULL_WORTH * meanShare));
    long[] detours = sampleDetours(candidates, map, empty, random);
    ofOrders = new double[count];
    for (int order = 0; order < count; order++) {
      long detour = 0;
      for (int pick = candidates.starts[order]; pick < candidates.starts[order + 1]; pick++) {
        detour += detours[candidates.stops[pick]];
      }
      ofOrders[order] = ofRoute * candidates.routes[order] + OF_DETOURS * detour / SAMPLE_CARTS;
    }
  }

  /** By stop, summed over the sample. */
  private static long[] sampleDetours(
      Candidates candidates, ZoneMap map, CartTour empty, SplittableRandom random) {
    CartTour sample = new CartTour(map);
    int[][] detours = new int[candidates.levels][ZoneMap.MOST_ZONES];
    long[] sums = new long[candidates.levels * ZoneMap.MOST_ZONES];
    for (int cart = 0; cart < SAMPLE_CARTS; cart++) {
      sample.copy(empty);
      for (double filled = 0; filled < SAMPLE_FILL && sample.stops() < MOST_SAMPLE_STOPS; ) {
        int order = random.nextInt(candidates.count());
        filled += candidates.shares[order];
        int last =
            Math.min(candidates.starts[order + 1], candidates.starts[order] + MOST_SAMPLE_STOPS);
        for (int pick = candidates.starts[order]; pick < last; pick++) {
          sample.insert(candidates.stops[pick], pick);
        }
      }
      sample.setDetours(detours);
      for (int stop = 0; stop < sums.length; stop++) {
        sums[stop] += detours[stop / ZoneMap.MOST_ZONES][stop % ZoneMap.MOST_ZONES];
      }
    }
    return sums;
  }
}
