package io.pickpath.internal.cover;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;

/**
 * Where a list may start and end, on the floor with its closures. The places of each side differ;
 * {@link Request#ANYWHERE} stands alone. The arrays must not be changed.
 */
public final class Terminals {
  public final Floor floor;
  public final long[] starts;
  public final long[] ends;

  public Terminals(Floor floor, long[] starts, long[] ends) {
    this.floor = floor;
    this.starts = Arrays.stream(starts).distinct().toArray();
    this.ends = Arrays.stream(ends).distinct().toArray();
  }

  int pairs() {
    return starts.length * ends.length;
  }

  /** The walk to each place from the nearest start. */
  public long[] fromStart(long[] places) {
    return nearest(starts, places, true);
  }

  /** The walk from each place to the nearest end. */
  public long[] toEnd(long[] places) {
    return nearest(ends, places, false);
  }

  int startNearest(long place) {
    return starts.length == 1 ? 0 : least(floor.distancesTo(starts, place));
  }

  int endNearest(long place) {
    return ends.length == 1 ? 0 : least(floor.distances(new long[] {place}, ends));
  }

  private long[] nearest(long[] terminals, long[] places, boolean areStarts) {
    long[] nearest = new long[places.length];
    if (terminals[0] != Request.ANYWHERE) {
      Arrays.fill(nearest, Floor.UNREACHABLE);
      for (long terminal : terminals) {
        long[] walks =
            areStarts
                ? floor.distances(new long[] {terminal}, places)
                : floor.distancesTo(places, terminal);
        Arrays.setAll(nearest, i -> Math.min(nearest[i], walks[i]));
      }
    }
    return nearest;
  }

  private static int least(long[] lengths) {
    int least = 0;
    for (int i = 1; i < lengths.length; i++) {
      least = lengths[i] < lengths[least] ? i : least;
    }
    return least;
  }
}
