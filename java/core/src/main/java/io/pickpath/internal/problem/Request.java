package io.pickpath.internal.problem;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.Floor;
import io.pickpath.spi.DistanceMatrix;
import org.jspecify.annotations.Nullable;

/** One list as places on a floor. Its arrays are shared, not copied: nobody may change them. */
public final class Request {
  /** A start or end that is left to the method. */
  public static final long ANYWHERE = -1;

  private final Floor floor;
  private final long[] places;
  private final long start;
  private final long end;
  private final int @Nullable [] priorities;

  /**
   * A request.
   *
   * @param floor the floor with the list's closures
   * @param places a place for each line
   * @param priorities each line's priority as 0, 1, 2 and so on; null if all are the same
   */
  public Request(Floor floor, long[] places, long start, long end, int @Nullable [] priorities) {
    this.floor = floor;
    this.places = places;
    this.start = start;
    this.end = end;
    this.priorities = priorities;
  }

  /** From the depot and back, without priorities. */
  public static Request tour(Floor floor, long[] places) {
    return new Request(floor, places, floor.depot(), floor.depot(), null);
  }

  public Floor floor() {
    return floor;
  }

  public long[] places() {
    return places;
  }

  public long start() {
    return start;
  }

  public long end() {
    return end;
  }

  public int @Nullable [] priorities() {
    return priorities;
  }

  /** Whether the route ends at the fixed place where it starts. */
  public boolean isClosedTour() {
    return start == end && start != ANYWHERE;
  }

  /** The lines, and the fixed places at which the route starts and ends. */
  public int stopCount() {
    return places.length + (start == ANYWHERE ? 0 : 1) + (end == ANYWHERE || end == start ? 0 : 1);
  }

  /** The lines as given, but for lower priorities coming first. */
  public int[] givenOrder() {
    return Phases.order(priorities != null ? priorities : new int[places.length]);
  }

  /** Whether an order has each line once and keeps to the priorities. */
  public boolean allows(int[] order) {
    if (order.length != places.length) {
      return false;
    }
    boolean[] seen = new boolean[order.length];
    for (int i = 0; i < order.length; i++) {
      int line = order[i];
      if (line < 0
          || line >= seen.length
          || seen[line]
          || (priorities != null && i > 0 && priorities[line] < priorities[order[i - 1]])) {
        return false;
      }
      seen[line] = true;
    }
    return true;
  }

  /** The start, the lines' places in this order, and the end. An open end is the stop beside it. */
  public long[] stops(int[] order) {
    int count = order.length;
    long[] stops = new long[count + 2];
    for (int i = 0; i < count; i++) {
      stops[i + 1] = places[order[i]];
    }
    long ifEmpty = end != ANYWHERE ? end : floor.depot();
    stops[0] = start != ANYWHERE ? start : count > 0 ? stops[1] : ifEmpty;
    stops[count + 1] = end != ANYWHERE ? end : stops[count];
    return stops;
  }

  /** The walk to each line in this order, and last the walk to the end. */
  public long[] legs(int[] order) {
    return floor.legs(stops(order));
  }

  /** The length in this order, or {@link Floor#UNREACHABLE}. */
  public long length(int[] order) {
    return Floor.sum(legs(order));
  }

  /** A node for each line after node 0, which is left as the start and reached as the end. */
  public DistanceMatrix toMatrix() {
    int size = places.length + 1;
    Limits.requireAtMost(
        places.length, DistanceMatrix.MAX_SIZE - 1, "lines in a distance matrix", "split the list");
    if (priorities != null) {
      throw new InvalidInputException(
          "a distance matrix cannot express priorities; leave them out");
    }
    long[] sources = new long[size];
    System.arraycopy(places, 0, sources, 1, places.length);
    long[] targets = sources.clone();
    sources[0] = start == ANYWHERE ? floor.depot() : start;
    targets[0] = end == ANYWHERE ? floor.depot() : end;
    long[] cells = floor.distances(sources, targets);
    return DistanceMatrix.of(
        size,
        (from, to) -> {
          if ((from == 0 && start == ANYWHERE) || (to == 0 && end == ANYWHERE)) {
            return 0;
          }
          if (cells[from * size + to] == Floor.UNREACHABLE) {
            throw new InvalidInputException(
                "no walk leads from "
                    + floor.position(sources[from])
                    + " to "
                    + floor.position(targets[to])
                    + ", which a distance matrix cannot express; route the list instead");
          }
          return floor.timing().toThousandths(cells[from * size + to]);
        });
  }
}
