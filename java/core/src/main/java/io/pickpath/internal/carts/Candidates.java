package io.pickpath.internal.carts;

import java.util.Arrays;
import java.util.List;

/**
 * The orders that may join one cart, in flat arrays for quick scans. Order 0 is the most urgent.
 *
 * <p>Each has a worth: the walk that it would probably cause on a later cart, and so saves by
 * leaving now. Without it the first carts would take all the easy orders. It grows with the order's
 * own route and with its picks, and is less where a cart takes many orders. The weights were tuned
 * by draining pools of random orders on floors of one and of three blocks.
 */
final class Candidates {
  /** More levels of priority than this are merged, for the estimate only. */
  static final int MOST_LEVELS = 8;

  private static final double WORTH_OF_ROUTE = 0.38;
  private static final double WORTH_OF_PICKS = 0.28;
  private static final double WORTH_OF_ROOM = 0.4;

  /** So that an order which takes next to nothing of a cart still has a finite rank. */
  private static final double LEAST_SHARE = 1e-4;

  final List<OrderQueue.Entry> entries;
  final int levels;
  final int limits;

  /** Order {@code o} has the {@link CartTour} stops from {@code starts[o]} to the next order's. */
  final int[] starts;

  final int[] stops;

  /** By order, then by limit. */
  final long[] demands;

  final double[] shares;
  final double[] worths;

  /** What a full cart's room is worth, beyond the worths of the orders. */
  final double worthOfRoom;

  Candidates(List<OrderQueue.Entry> entries, int kind, ZoneMap map) {
    this.entries = entries;
    int count = entries.size();
    limits = entries.get(0).order.load(kind).demands.length;
    starts = new int[count + 1];
    demands = new long[count * limits];
    shares = new double[count];
    worths = new double[count];
    double sumOfShares = 0;
    double sumAlone = 0;
    boolean hasPriorities = false;
    for (int at = 0; at < count; at++) {
      AdmittedOrder order = entries.get(at).order;
      Load load = order.load(kind);
      starts[at + 1] = starts[at] + order.picks.places().length;
      System.arraycopy(load.demands, 0, demands, at * limits, limits);
      shares[at] = Math.max(LEAST_SHARE, load.share);
      worths[at] = map.scaled(order.ticksAlone());
      sumOfShares += shares[at];
      sumAlone += worths[at];
      hasPriorities |= order.picks.priorities() != null;
    }
    // A walk grows about as the square root of its picks.
    double dilution = Math.sqrt(sumOfShares / count);
    double perPick = WORTH_OF_PICKS * sumAlone / Math.max(1, starts[count]);
    for (int at = 0; at < count; at++) {
      worths[at] =
          dilution * (WORTH_OF_ROUTE * worths[at] + perPick * (starts[at + 1] - starts[at]));
    }
    worthOfRoom = WORTH_OF_ROOM * sumAlone / count / dilution;

    stops = new int[starts[count]];
    for (int at = 0, stop = 0; at < count; at++) {
      for (ZoneMap.Member member : entries.get(at).members) {
        stops[stop++] = member.zone;
      }
    }
    levels = hasPriorities ? addLevels() : 1;
  }

  int count() {
    return shares.length;
  }

  private int addLevels() {
    double[] priorities = new double[stops.length];
    for (int at = 0; at < count(); at++) {
      for (int stop = starts[at]; stop < starts[at + 1]; stop++) {
        priorities[stop] = entries.get(at).order.picks.priority(stop - starts[at]);
      }
    }
    double[] distinct = Priorities.distinct(priorities);
    int count = Math.max(1, Math.min(MOST_LEVELS, distinct.length));
    for (int stop = 0; stop < stops.length; stop++) {
      int level = Arrays.binarySearch(distinct, priorities[stop]) * count / distinct.length;
      stops[stop] += level * ZoneMap.MOST_ZONES;
    }
    return count;
  }
}
