package io.pickpath.internal.floor;

import io.pickpath.Point;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The floor of a layout with storeys, or with walkways of different speeds: one graph whose edges
 * are as long as they cost. A place keeps its offset in ticks of length, so positions and lengths
 * stay exact; the offset is turned into cost on the way to the network.
 */
final class SiteFloor extends Floor {
  private static final int CURVE_BITS = 40;

  private final JoinedStoreys site;
  private final HilbertCurve curve;
  private final long depot;

  // Threads that race for these build equal ones.
  private volatile @Nullable Chains lengthChains;
  private volatile long @Nullable [] lengthTable;

  SiteFloor(JoinedStoreys site, long depot, Timing timing) {
    super(timing);
    this.site = site;
    this.curve = new HilbertCurve(site.positions);
    this.depot = depot;
  }

  private SiteFloor(SiteFloor open, BitSet closedEdges) {
    super(open, closedEdges);
    this.site = open.site;
    this.curve = open.curve;
    this.depot = open.depot;
  }

  @Override
  public long depot() {
    return depot;
  }

  @Override
  public boolean isSymmetric() {
    return site.costs.isSymmetric();
  }

  @Override
  public Point position(long place) {
    return GraphFloor.position(site.positions, site.lengths, place);
  }

  @Override
  public long localityKey(long place) {
    Point point = position(place);
    return (long) site.storeyOf(point) << CURVE_BITS | curve.index(point);
  }

  @Override
  public SiteFloor withClosures(List<ClosedPiece> closures) {
    return new SiteFloor(this, site.edgesOf(closures));
  }

  @Override
  public long[] lengths(long[] stops) {
    if (!timing().isTimed()) {
      return legs(stops);
    }
    Chains byCost = chains();
    Chains byLength = lengthChains();
    LongFunction<PathFinder.End> end =
        place -> new PathFinder.End(byCost.spot(toNetwork(place)), byLength.spot(toLengths(place)));
    ToLongBiFunction<PathFinder.End, PathFinder.End> measure;
    if (hasQuickDistances()) {
      long[] table = lengthTable();
      measure = (from, to) -> PathFinder.lookUp(table, byCost.junctions().nodeCount(), from, to);
    } else {
      measure = new PathFinder(byCost.junctions(), byLength.junctions())::lengthBetween;
    }
    long[] lengths = new long[stops.length - 1];
    PathFinder.End from = end.apply(stops[0]);
    for (int leg = 0; leg < lengths.length; leg++) {
      PathFinder.End to = end.apply(stops[leg + 1]);
      lengths[leg] = measure.applyAsLong(from, to);
      from = to;
    }
    return lengths;
  }

  private long[] lengthTable() {
    long[] known = lengthTable;
    if (known == null) {
      known = new PathFinder(chains().junctions(), lengthChains().junctions()).table();
      lengthTable = known;
    }
    return known;
  }

  @Override
  Chains lengthChains() {
    Chains known = timing().isTimed() ? lengthChains : chains();
    if (known == null) {
      known = new Chains(site.lengths.without(closedEdges()), chains().whole());
      lengthChains = known;
    }
    return known;
  }

  @Override
  long toLengths(long place) {
    long byCost = toNetwork(place);
    return Network.isNode(byCost) ? byCost : place;
  }

  @Override
  long lengthOn(int edge, long cost) {
    return cost == site.costs.length(edge)
        ? site.lengths.length(edge)
        : Math.round(cost / site.rates[edge]);
  }

  @Override
  List<Point> endsOf(int edge) {
    return List.of(site.positions[site.costs.tail(edge)], site.positions[site.costs.head(edge)]);
  }

  @Override
  Network network() {
    return closedEdges().isEmpty() ? site.costs : site.costs.without(closedEdges());
  }

  @Override
  long toNetwork(long place) {
    if (Network.isNode(place)) {
      return place;
    }
    int edge = Network.edge(place);
    long cost = site.costs.length(edge);
    long offset = (long) (Network.offset(place) * site.rates[edge] + 0.5);
    // An edge that takes no time has no inside.
    return cost < 2
        ? site.costs.tail(edge)
        : Network.inside(edge, Math.max(1, Math.min(cost - 1, offset)));
  }

  @Override
  long placeOfNode(int node) {
    return node;
  }
}
