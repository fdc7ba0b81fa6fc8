package io.pickpath.internal.floor;

import io.pickpath.Point;
import io.pickpath.internal.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shortest walks on a layout, in ticks. Immutable and thread-safe.
 *
 * <p>A point on the floor is named by a "place": a long that is not negative, is equal for equal
 * points, and keeps its meaning under closures. The methods here work on any floor through its
 * {@link Network}; a regular grid answers by closed forms and never builds one.
 */
public abstract sealed class Floor permits GridFloor, GraphFloor {
  /** The distance where there is no walk. Three of them add up without overflow. */
  public static final long UNREACHABLE = 1L << 61;

  /** A fill of up to this many cells takes about a millisecond, and ignores its deadline. */
  static final int UNTIMED_CELLS = 1 << 16;

  private final boolean forOneRequest;
  private volatile @Nullable Reduction reduction;

  Floor(boolean forOneRequest) {
    this.forOneRequest = forOneRequest;
  }

  public abstract long depot();

  /** Whether no walkway is one-way, so that every distance equals the one back. */
  public abstract boolean isSymmetric();

  public abstract Point position(long place);

  /** This floor without some pieces; throws if one of them is not in the layout. */
  public abstract Floor withClosures(List<ClosedPiece> closures);

  /** The two ends of each piece that {@link #withClosures} took from this floor. */
  public abstract List<List<Point>> closedPieces();

  /** The place nearest to a point on the walkway with that index in the layout's list. */
  public abstract long placeNear(int walkway, Point point);

  /** A key by which places close together tend to sort together. */
  public abstract long localityKey(long place);

  abstract Network network();

  abstract long toNetwork(long place);

  abstract Point nodePosition(int node);

  /** Does now the work for the layout that the first request would otherwise do. */
  public void prepare() {
    reduction().prepare();
  }

  /** True only if a walk leads from every place to every other. */
  public boolean isAllReachable() {
    return reduction().components().isAllReachable();
  }

  /** The number of junctions that a search for distances may have to visit; at least 1. */
  public int searchSize() {
    return reduction().chains().junctions().nodeCount();
  }

  public long distance(long from, long to) {
    return legs(new long[] {from, to})[0];
  }

  /** The distance from each stop to the next. */
  public long[] legs(long[] stops) {
    return reduction().legs(spots(stops));
  }

  /** The distances between all places, row by row. */
  public final long[] distances(long[] places) {
    return distances(places, places);
  }

  /** A row for each source with a column for each target. */
  public final long[] distances(long[] sources, long[] targets) {
    long[] cells = new long[sources.length * targets.length];
    fill(cells, sources, targets, null);
    return cells;
  }

  /** Fills in {@link #distances(long[], long[])}; returns false if the deadline cut that short. */
  public boolean fill(long[] cells, long[] sources, long[] targets, @Nullable Deadline deadline) {
    Spot[] from = spots(sources);
    boolean square = Arrays.equals(sources, targets);
    return reduction()
        .fill(cells, from, square ? from : spots(targets), square && isSymmetric(), deadline);
  }

  /** The distance from each source to one target, for the price of one search. */
  public final long[] distancesTo(long[] sources, long target) {
    return isSymmetric()
        ? distances(new long[] {target}, sources)
        : reduction().distancesTo(spots(sources), spot(target));
  }

  /**
   * Numbers the places so that two have the same number if each can be reached from the other, and
   * no walk leads to a lower number. Null if all would have the same.
   */
  public int @Nullable [] stages(long[] places) {
    return isAllReachable() ? null : reduction().components().stages(spots(places));
  }

  /**
   * Names the one-way stretch that the place is strictly inside, or is negative. A stretch has no
   * side entrance or exit, so whoever enters it walks all of it.
   */
  public final int oneWayStretch(long place) {
    return isSymmetric() ? -1 : spot(place).oneWayLink();
  }

  /** How far the place is from the entrance of its {@link #oneWayStretch}. */
  public final long depthInStretch(long place) {
    return spot(place).offset();
  }

  /** The polyline of the shortest walks from each stop to the next, which must exist. */
  public final List<Point> walk(long[] stops) {
    List<List<Point>> turns = turns(stops);
    List<Point> line = new ArrayList<>();
    for (int stop = 0; stop < stops.length; stop++) {
      for (Point turn : stop == 0 ? List.<Point>of() : turns.get(stop - 1)) {
        extend(line, turn);
      }
      extend(line, position(stops[stop]));
    }
    return List.copyOf(line);
  }

  /** The sum of some legs, or {@link #UNREACHABLE} if one of them is. */
  public static long sum(long[] legs) {
    long sum = 0;
    for (long leg : legs) {
      if (leg == UNREACHABLE) {
        return UNREACHABLE;
      }
      sum += leg;
    }
    return sum;
  }

  /** For each leg, the points passed on the way. */
  List<List<Point>> turns(long[] stops) {
    PathFinder finder = new PathFinder(reduction().chains().whole());
    List<List<Point>> turns = new ArrayList<>();
    for (int leg = 0; leg + 1 < stops.length; leg++) {
      List<Point> points = new ArrayList<>();
      for (int node : finder.nodesBetween(toNetwork(stops[leg]), toNetwork(stops[leg + 1]))) {
        points.add(nodePosition(node));
      }
      turns.add(points);
    }
    return turns;
  }

  private static void extend(List<Point> line, Point point) {
    if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
      line.add(point);
    }
  }

  private Spot spot(long place) {
    return reduction().chains().spot(toNetwork(place));
  }

  private Spot[] spots(long[] places) {
    Spot[] spots = new Spot[places.length];
    for (int i = 0; i < places.length; i++) {
      spots[i] = spot(places[i]);
    }
    return spots;
  }

  /** Threads that race here build equal ones. */
  private Reduction reduction() {
    Reduction known = reduction;
    if (known == null) {
      known = new Reduction(network(), !forOneRequest);
      reduction = known;
    }
    return known;
  }
}
