package io.pickpath.internal.floor;

import io.pickpath.Point;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Lengths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places of a grid, and shortest walks in O(1) where it is complete and two-way. Such a walk is
 * as long as the Manhattan distance, unless both ends are in one block (or between the same two
 * aisles) on different walkways: then it goes round the nearer end of the racks.
 */
final class GridGeometry {
  private final Axis aisles;
  private final Axis crossAisles;
  private final long[] aisleX;
  private final long[] crossY;

  GridGeometry(Axis aisles, Axis crossAisles) {
    this.aisles = aisles;
    this.crossAisles = crossAisles;
    this.aisleX = aisles.offsets();
    this.crossY = crossAisles.offsets();
  }

  long onAisle(int aisle, long y) {
    return GridPlace.of(aisle, Math.min(crossAisles.walkwayAtOrBelow(y), crossY.length - 2), y);
  }

  long onAisle(String name, double y, String owner) {
    int aisle = aisles.index(name, owner);
    return onAisle(aisle, crossAisles.offsetOn(aisles, aisle, y, owner));
  }

  long onCrossAisle(int crossAisle, long x) {
    int left = aisles.walkwayAtOrBelow(x);
    return aisleX[left] == x
        ? onAisle(left, crossY[crossAisle])
        : GridPlace.of(GridPlace.FIRST_CROSS_WALKWAY + left, crossAisle, x);
  }

  long onCrossAisle(String name, double x, String owner) {
    int crossAisle = crossAisles.index(name, owner);
    return onCrossAisle(crossAisle, aisles.offsetOn(crossAisles, crossAisle, x, owner));
  }

  long x(long place) {
    return GridPlace.isOnAisle(place)
        ? aisleX[GridPlace.walkway(place)]
        : GridPlace.coordinate(place);
  }

  long y(long place) {
    return GridPlace.isOnAisle(place)
        ? GridPlace.coordinate(place)
        : crossY[GridPlace.block(place)];
  }

  Point point(long x, long y) {
    double across = aisles.toUnits(x);
    double along = crossAisles.toUnits(y);
    return aisles.runsAlongX() ? Point.of(along, across) : Point.of(across, along);
  }

  long distance(long from, long to) {
    if (!GridPlace.isOnAisle(from | to)) {
      return distanceOffAisles(from, to);
    }
    long dx = Math.abs(aisleX[GridPlace.walkway(from)] - aisleX[GridPlace.walkway(to)]);
    long fromY = GridPlace.coordinate(from);
    long toY = GridPlace.coordinate(to);
    int block = GridPlace.block(from);
    long around = around(fromY + toY, crossY, block);
    long straight = Math.abs(fromY - toY);
    // A mask, not a branch: whether two picks share a block cannot be guessed.
    long goesAround = (((block ^ GridPlace.block(to)) - 1L) & -dx) >> 63;
    return dx + straight + ((around - straight) & goesAround);
  }

  long[] legs(long[] stops) {
    long[] legs = new long[stops.length - 1];
    for (int leg = 0; leg < legs.length; leg++) {
      legs[leg] = distance(stops[leg], stops[leg + 1]);
    }
    return legs;
  }

  /**
   * On a stretched grid. A leg goes straight along one axis, and the rest of it is on the other.
   */
  long[] lengths(long[] stops) {
    long[] lengths = legs(stops);
    double perX = 1.0 / (double) aisles.rate();
    double perY = 1.0 / (double) crossAisles.rate();
    for (int leg = 0; leg < lengths.length; leg++) {
      long from = stops[leg];
      long to = stops[leg + 1];
      long across =
          GridPlace.isOnAisle(from | to)
              ? Math.abs(x(from) - x(to))
              : lengths[leg] - Math.abs(y(from) - y(to));
      lengths[leg] = (long) (across * perX + (lengths[leg] - across) * perY + 0.5);
    }
    return lengths;
  }

  boolean fill(long[] cells, long[] sources, long[] targets, @Nullable Budget budget) {
    int cell = 0;
    for (long source : sources) {
      if (budget != null && cells.length > Floor.UNTIMED_CELLS && budget.isOutOfTime()) {
        return false;
      }
      for (long target : targets) {
        cells[cell++] = distance(source, target);
      }
    }
    return true;
  }

  List<List<Point>> turns(long[] stops) {
    List<List<Point>> turns = new ArrayList<>();
    for (int leg = 0; leg + 1 < stops.length; leg++) {
      turns.add(turns(stops[leg], stops[leg + 1]));
    }
    return turns;
  }

  private List<Point> turns(long from, long to) {
    boolean onAisle = GridPlace.isOnAisle(from);
    if (onAisle != GridPlace.isOnAisle(to)) {
      return List.of(onAisle ? point(x(from), y(to)) : point(x(to), y(from)));
    }
    if (onAisle ? x(from) == x(to) : y(from) == y(to)) {
      return List.of();
    }
    if (onAisle) {
      long y = passage(y(from) + y(to), crossY, GridPlace.block(from), GridPlace.block(to));
      return List.of(point(x(from), y), point(x(to), y));
    }
    long x = passage(x(from) + x(to), aisleX, GridPlace.aisle(from), GridPlace.aisle(to));
    return List.of(point(x, y(from)), point(x, y(to)));
  }

  private long distanceOffAisles(long from, long to) {
    long dy = Math.abs(y(from) - y(to));
    boolean sameGap = GridPlace.walkway(from) == GridPlace.walkway(to) && dy != 0;
    return dy
        + (sameGap
            ? around(x(from) + x(to), aisleX, GridPlace.aisle(from))
            : Math.abs(x(from) - x(to)));
  }

  /**
   * Out to the nearer end of a gap between walkways and back in, for two coordinates with this sum.
   */
  private static long around(long sum, long[] walkways, int gap) {
    return Lengths.min(sum - 2 * walkways[gap], 2 * walkways[gap + 1] - sum);
  }

  /** The walkway on which a shortest walk crosses over between two gaps. */
  private static long passage(long sum, long[] walkways, int fromGap, int toGap) {
    if (fromGap != toGap) {
      return walkways[fromGap < toGap ? toGap : toGap + 1];
    }
    return walkways[sum <= walkways[fromGap] + walkways[fromGap + 1] ? fromGap : fromGap + 1];
  }
}
