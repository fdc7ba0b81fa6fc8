package io.pickpath.internal.carts;

import java.util.Arrays;
import java.util.List;

/**
 * The orders that may join one cart, in flat arrays for quick scans. Order 0 is the most urgent.
 */
final class Candidates {
  /** More levels of priority than this are merged, for the estimate only. */
  static final int MOST_LEVELS = 8;

  /** So that an order which takes next to nothing of a cart still has a finite rank. */
  private static final double LEAST_SHARE = 1e-4;

  private final List<OrderQueue.Entry> entries;
  final int levels;

  /** Order {@code o} has the {@link CartTour} stops from {@code starts[o]} to the next order's. */
  final int[] starts;

  final int[] stops;

  /** By order, then by limit. */
  final long[] demands;

  final double[] shares;

  /** The length of each order's own route, in the unit of the map. */
  final double[] routes;

  Candidates(List<OrderQueue.Entry> entries, int kind, ZoneMap map) {
    this.entries = entries;
    int count = entries.size();
    int limits = entries.get(0).order.load(kind).demands.length;
    starts = new int[count + 1];
    demands = new long[count * limits];
    shares = new double[count];
    routes = new double[count];
    boolean hasPriorities = false;
    for (int at = 0; at < count; at++) {
      AdmittedOrder order = entries.get(at).order;
      Load load = order.load(kind);
      starts[at + 1] = starts[at] + entries.get(at).zones.length;
      System.arraycopy(load.demands, 0, demands, at * limits, limits);
      shares[at] = Math.max(LEAST_SHARE, load.share);
      routes[at] = map.scaled(order.ticksAlone());
      hasPriorities |= order.picks.priorities() != null;
    }
    stops = new int[starts[count]];
    for (int at = 0; at < count; at++) {
      int[] zones = entries.get(at).zones;
      System.arraycopy(zones, 0, stops, starts[at], zones.length);
    }
    levels = hasPriorities ? addLevels() : 1;
  }

  int count() {
    return shares.length;
  }

  AdmittedOrder order(int at) {
    return entries.get(at).order;
  }

  AdmittedOrder.Group group() {
    return entries.get(0).order.group;
  }

  /** The place of the pick with this index in {@link #stops}. */
  long place(int pick) {
    int at = Arrays.binarySearch(starts, pick);
    at = at < 0 ? -at - 2 : at;
    while (starts[at + 1] == pick) {
      at++;
    }
    return order(at).picks.places()[pick - starts[at]];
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
