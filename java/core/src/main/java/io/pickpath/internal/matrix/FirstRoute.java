package io.pickpath.internal.matrix;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.NearestStops;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * The route that a hurried list falls back on. It needs no matrix, and about a microsecond for each
 * stop. It is the shorter of two: across the floor by position, which suits dense lists, and always
 * on to the nearest stop, which suits sparse ones.
 */
final class FirstRoute {
  static final String BY_POSITION = "by-position";
  static final String NEAREST_FIRST = "nearest-first";

  /** Up to here a scan of all stops is quicker than a search, on a floor with closed forms. */
  private static final int MOST_SCANNED = 500;

  private FirstRoute() {}

  private interface Nearest {
    int from(int stop, IntPredicate isWanted);
  }

  static Ordering of(Request request) {
    int[] phases = Phases.of(request);
    int[] byPosition = byPosition(request, phases);
    int[] nearestFirst = nearestFirst(request, phases, byPosition);
    return request.length(nearestFirst) < request.length(byPosition)
        ? Ordering.heuristic(nearestFirst, NEAREST_FIRST)
        : Ordering.heuristic(byPosition, BY_POSITION);
  }

  /** An order that needs no distances: by phase, then across the floor. */
  static int[] byPosition(Request request, int[] phases) {
    return sorted(
        Phases.order(phases), line -> request.floor().localityKey(request.places()[line]), phases);
  }

  /** A copy sorted by phase and then by key; ties keep their order. */
  static int[] sorted(int[] order, IntToLongFunction key, int[] phases) {
    long[] keys = new long[order.length];
    Arrays.setAll(keys, key);
    Integer[] boxed = Arrays.stream(order).boxed().toArray(Integer[]::new);
    Arrays.sort(boxed, Comparator.comparingLong(line -> keys[line]));
    return Phases.sorted(Arrays.stream(boxed).mapToInt(Integer::intValue).toArray(), phases);
  }

  private static int[] nearestFirst(Request request, int[] phases, int[] byPosition) {
    int count = phases.length;
    long[] places = Arrays.copyOf(request.places(), count + 1);
    places[count] = request.stops(byPosition)[0];
    Nearest nearest = nearest(request.floor(), places);
    boolean[] isDone = new boolean[count];
    int[] order = new int[count];
    int at = count;
    int firstLeft = 0;
    for (int i = 0; i < count; i++) {
      while (isDone[byPosition[firstLeft]]) {
        firstLeft++;
      }
      int phase = phases[byPosition[firstLeft]];
      int next = nearest.from(at, line -> line < count && !isDone[line] && phases[line] == phase);
      at = next >= 0 ? next : byPosition[firstLeft];
      isDone[at] = true;
      order[i] = at;
    }
    return order;
  }

  private static Nearest nearest(Floor floor, long[] places) {
    if (floor.searchSize() > 1 || places.length > MOST_SCANNED) {
      NearestStops search = floor.nearestStops(places);
      return search::nearest;
    }
    return (from, isWanted) -> {
      int nearest = -1;
      long least = Floor.UNREACHABLE;
      for (int stop = 0; stop < places.length; stop++) {
        long distance = isWanted.test(stop) ? floor.distance(places[from], places[stop]) : least;
        if (distance < least) {
          least = distance;
          nearest = stop;
        }
      }
      return nearest;
    };
  }
}
