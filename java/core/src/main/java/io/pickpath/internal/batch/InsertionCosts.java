package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * Estimates, from footprints, what every parcel of a group would add to every cart of it.
 *
 * <p>The carts' reaches are held segment by segment, so that the inner loop runs along the carts
 * and the compiler can give each a vector lane.
 */
final class InsertionCosts {
  private final Footprints footprints;
  private final int seats;
  private final int[][] costs;
  private final int[] keptCosts;

  /** By segment, then by seat; rows are made when first needed. */
  private final int[][] lows;

  private final int[][] highs;
  private final int[][] segmentCosts;
  private final int[] usedSegments;
  private final boolean[] used;
  private int usedCount;

  private final int[] parcelLows;
  private final int[] parcelHighs;

  InsertionCosts(Footprints footprints, int seats) {
    this.footprints = footprints;
    this.seats = seats;
    int segments = footprints.throughCosts.length;
    costs = new int[seats][seats];
    keptCosts = new int[seats];
    lows = new int[segments][];
    highs = new int[segments][];
    segmentCosts = new int[segments][];
    usedSegments = new int[segments];
    used = new boolean[segments];
    parcelLows = new int[segments];
    parcelHighs = new int[segments];
    for (int segment : footprints.segments) {
      if (lows[segment] == null) {
        lows[segment] = new int[seats];
        highs[segment] = new int[seats];
        segmentCosts[segment] = new int[seats];
      }
    }
  }

  /** By parcel, then by cart. The caller may change them. */
  int[][] costs() {
    return costs;
  }

  /** The estimate for a seat's cart without its parcel. */
  int keptCost(int seat) {
    return keptCosts[seat];
  }

  /** Fills the costs and returns the work done. */
  long estimate(Parcels parcels) {
    long work = 0;
    for (int seat = 0; seat < seats; seat++) {
      work += 3L * layOutCart(seat, parcels.orders(seat), parcels.kept(seat));
    }
    Arrays.fill(keptCosts, 0);
    for (int at = 0; at < usedCount; at++) {
      priceSegment(usedSegments[at]);
    }
    for (int seat = 0; seat < seats; seat++) {
      int rows =
          estimateParcel(parcels.orders(seat), parcels.kept(seat), parcels.size(seat), costs[seat]);
      work += rows * (20L + seats / 2);
    }
    for (int at = 0; at < usedCount; at++) {
      int segment = usedSegments[at];
      Arrays.fill(lows[segment], 0);
      Arrays.fill(highs[segment], 0);
      Arrays.fill(segmentCosts[segment], 0);
      used[segment] = false;
    }
    work += usedCount * (30L + seats);
    usedCount = 0;
    return work;
  }

  private int layOutCart(int seat, int[] orders, int count) {
    int entries = 0;
    for (int index = 0; index < count; index++) {
      int order = orders[index];
      entries += footprints.entries(order);
      for (int at = footprints.starts[order]; at < footprints.starts[order + 1]; at++) {
        int segment = footprints.segments[at];
        lows[segment][seat] = Math.max(lows[segment][seat], footprints.lows[at]);
        highs[segment][seat] = Math.max(highs[segment][seat], footprints.highs[at]);
        if (!used[segment]) {
          used[segment] = true;
          usedSegments[usedCount++] = segment;
        }
      }
    }
    return entries;
  }

  private int estimateParcel(int[] orders, int from, int to, int[] added) {
    Arrays.fill(added, 0);
    for (int index = from; index < to; index++) {
      for (int at = footprints.starts[orders[index]];
          at < footprints.starts[orders[index] + 1];
          at++) {
        int segment = footprints.segments[at];
        parcelLows[segment] = Math.max(parcelLows[segment], footprints.lows[at]);
        parcelHighs[segment] = Math.max(parcelHighs[segment], footprints.highs[at]);
      }
    }
    int rows = 0;
    for (int index = from; index < to; index++) {
      for (int at = footprints.starts[orders[index]];
          at < footprints.starts[orders[index] + 1];
          at++) {
        int segment = footprints.segments[at];
        if (parcelLows[segment] + parcelHighs[segment] > 0) {
          addSegment(segment, parcelLows[segment], parcelHighs[segment], added);
          parcelLows[segment] = 0;
          parcelHighs[segment] = 0;
          rows++;
        }
      }
    }
    return rows;
  }

  private void addSegment(int segment, int low, int high, int[] added) {
    int[] cartLows = lows[segment];
    int[] cartHighs = highs[segment];
    int[] before = segmentCosts[segment];
    int through = footprints.throughCosts[segment];
    for (int seat = 0; seat < added.length; seat++) {
      int merged = Math.max(cartLows[seat], low) + Math.max(cartHighs[seat], high);
      added[seat] += Math.min(through, merged) - before[seat];
    }
  }

  private void priceSegment(int segment) {
    int[] row = segmentCosts[segment];
    for (int seat = 0; seat < seats; seat++) {
      row[seat] =
          Math.min(footprints.throughCosts[segment], lows[segment][seat] + highs[segment][seat]);
      keptCosts[seat] += row[seat];
    }
  }
}
