package io.pickpath.internal.floor;

import io.pickpath.Point;
import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest walks on a layout. A distance is a cost in ticks: a length or, where the layout has
 * times, a time. Only {@link #timing} and {@link #lengths} tell which. Immutable and thread-safe.
 *
 * <p>A point on the floor is named by a "place": a long that is not negative, is equal for equal
 * points, and keeps its meaning under closures. The methods here work on any floor through its
 * {@link Network}; a regular grid answers by closed forms and never builds one.
 */
public abstract sealed class Floor permits GridFloor, GraphFloor, SiteFloor {
  /** The distance where there is no walk. Three of them add up without overflow. */
  public static final long UNREACHABLE = 1L << 61;

  /** A fill of up to this many cells takes about a millisecond, and ignores its deadline. */
  static final int UNTIMED_CELLS = 1 << 16;

  /** The layout's own floor, of which this one is a list's version with closures; else null. */
  private final @Nullable Floor open;

  private final Timing timing;
  private final BitSet closedEdges;
  private final Map<Class<?>, Object> kept;
  private volatile @Nullable Chains chains;
  private volatile @Nullable ChainMap chainMap;
  private volatile @Nullable Reduction reduction;

  Floor(Timing timing) {
    this.timing = timing;
    open = null;
    closedEdges = new BitSet(0);
    kept = new ConcurrentHashMap<>();
  }

  /** A floor without some more edges of its network. It takes over the set. */
  Floor(Floor before, BitSet closed) {
    timing = before.timing;
    open = before.withoutClosures();
    closedEdges = closed;
    closedEdges.or(before.closedEdges);
    kept = before.kept;
  }

  /** What a tick of cost means here, and what handling costs. */
  public final Timing timing() {
    return timing;
  }

  public abstract long depot();

  /** Whether no walkway is one-way, so that every distance equals the one back. */
  public abstract boolean isSymmetric();

  public abstract Point position(long place);

  /** This floor without some pieces; throws if one of them is not in the layout. */
  public abstract Floor withClosures(List<ClosedPiece> closures);

  /** The two ends of each piece that {@link #withClosures} took from this floor. */
  public final List<List<Point>> closedPieces() {
    return closedEdges.stream().mapToObj(this::endsOf).toList();
  }

  /** A key by which places close together tend to sort together. */
  public abstract long localityKey(long place);

  abstract Network network();

  abstract long toNetwork(long place);

  abstract long placeOfNode(int node);

  abstract List<Point> endsOf(int edge);

  /** The length of a stretch of an edge that has this cost. */
  long lengthOn(int edge, long cost) {
    return cost;
  }

  final BitSet closedEdges() {
    return closedEdges;
  }

  public final Floor withoutClosures() {
    return open == null ? this : open;
  }

  /** The junctions and chains of the floor without its closures. */
  public final ChainMap chainMap() {
    ChainMap known = open == null ? chainMap : open.chainMap();
    if (known == null) {
      known = new ChainMap(this, chains());
      chainMap = known;
    }
    return known;
  }

  /** Where the closures lie on the {@link #chainMap}. */
  public final ClosedSpans closedSpans() {
    return closedEdges.isEmpty() ? ClosedSpans.NONE : chainMap().spansOf(closedEdges);
  }

  /** The value of this type that {@link #keep} was given for the layout, or null if none was. */
  public final <T> @Nullable T kept(Class<T> type) {
    return type.cast(kept.get(type));
  }

  /** Keeps a value for as long as the layout lives; returns the first that any thread gave. */
  public final <T> T keep(Class<T> type, T value) {
    Object first = kept.putIfAbsent(type, value);
    return first == null ? value : type.cast(first);
  }

  /** Whether a distance takes constant time. */
  public boolean hasQuickDistances() {
    return open == null && reduction().hasTable();
  }

  /** Does now the work for the layout that the first request would otherwise do. */
  public void prepare() {
    reduction().prepare();
  }

  /** True only if a walk leads from every place to every other. */
  public boolean isAllReachable() {
    return closedEdges.isEmpty() && reduction().components().isAllReachable();
  }

  /** The number of junctions that a search for distances may have to visit; at least 1. */
  public int searchSize() {
    return chains().junctions().nodeCount();
  }

  public long distance(long from, long to) {
    return legs(new long[] {from, to})[0];
  }

  /** The distance from each stop to the next. */
  public long[] legs(long[] stops) {
    Detours detours = detours();
    return detours != null ? detours.legs(stops) : reduction().legs(spots(stops));
  }

  /**
   * The length in ticks of each of the {@link #legs}, which must exist. With times the walks must
   * be traced for it, so this is for outputs and not for searches.
   */
  public long[] lengths(long[] stops) {
    return legs(stops);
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
  public boolean fill(long[] cells, long[] sources, long[] targets, @Nullable Budget budget) {
    Spot[] from = spots(sources);
    boolean square = Arrays.equals(sources, targets);
    return reduction()
        .fill(cells, from, square ? from : spots(targets), square && isSymmetric(), budget);
  }

  /** A search among these places, which it knows by their index. For one thread. */
  public final NearestStops nearestStops(long[] places) {
    return new NearestStops(chains().junctions(), spots(places));
  }

  /** The distance from each source to one target, by one search. */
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
    if (isAllReachable()) {
      return null;
    }
    Detours detours = detours();
    return detours != null && detours.joins(places)
        ? null
        : reduction().components().stages(spots(places));
  }

  /**
   * Names the one-way stretch that the place is strictly inside, or is negative. A stretch has no
   * side entrance or exit, so whoever enters it walks all of it.
   */
  public final int oneWayStretch(long place) {
    return isSymmetric() ? -1 : spot(place).oneWayEdge();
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
    PathFinder finder = new PathFinder(chains().whole(), lengthChains().whole());
    List<List<Point>> turns = new ArrayList<>();
    for (int leg = 0; leg + 1 < stops.length; leg++) {
      List<Point> points = new ArrayList<>();
      for (int node : finder.nodesBetween(end(stops[leg]), end(stops[leg + 1]))) {
        points.add(position(placeOfNode(node)));
      }
      turns.add(points);
    }
    return turns;
  }

  /**
   * The {@link #chains} with lengths for costs, where those could choose between cheapest walks.
   */
  Chains lengthChains() {
    return chains();
  }

  /** A place of the network of the {@link #lengthChains}. */
  long toLengths(long place) {
    return toNetwork(place);
  }

  private PathFinder.End end(long place) {
    return new PathFinder.End(
        chains().whole().spot(toNetwork(place)), lengthChains().whole().spot(toLengths(place)));
  }

  private static void extend(List<Point> line, Point point) {
    if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
      line.add(point);
    }
  }

  private Spot spot(long place) {
    return chains().spot(toNetwork(place));
  }

  private Spot[] spots(long[] places) {
    Spot[] spots = new Spot[places.length];
    for (int i = 0; i < places.length; i++) {
      spots[i] = spot(places[i]);
    }
    return spots;
  }

  /** Null without closures, and once this floor has its own reduction, which is then as quick. */
  private @Nullable Detours detours() {
    return open == null || reduction != null ? null : Detours.of(open, closedEdges);
  }

  /** Built on first use, as is the reduction. Threads that race build equal ones. */
  final Chains chains() {
    Chains known = chains;
    if (known == null) {
      known = new Chains(network());
      chains = known;
    }
    return known;
  }

  private Reduction reduction() {
    Reduction known = reduction;
    if (known == null) {
      known = new Reduction(chains(), open == null);
      reduction = known;
    }
    return known;
  }
}
