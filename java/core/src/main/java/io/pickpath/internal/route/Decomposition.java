package io.pickpath.internal.route;

import java.util.Arrays;
import java.util.Comparator;

/** Orders lists that are too long for one matrix. */
final class Decomposition {
  private Decomposition() {}

  /** A valid order of the visits that needs no distances: by phase, then across the floor. */
  static int[] byPosition(Request request, Visits visits) {
    long[] keys = new long[visits.count()];
    Integer[] sorted = new Integer[keys.length];
    for (int visit = 0; visit < keys.length; visit++) {
      keys[visit] = request.floor().localityKey(visits.entry(visit));
      sorted[visit] = visit;
    }
    Arrays.sort(sorted, Comparator.comparingLong(visit -> keys[visit]));
    int[] order = new int[sorted.length];
    Arrays.setAll(order, i -> sorted[i]);
    return Phases.sorted(order, visits.phases());
  }
}
