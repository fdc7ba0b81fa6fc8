package io.pickpath.internal.floor;

import io.pickpath.Point;
import java.util.BitSet;
import java.util.List;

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
    PathFinder finder = pathFinder();
    long[] lengths = new long[stops.length - 1];
    for (int leg = 0; leg < lengths.length; leg++) {
      long from = stops[leg];
      long to = stops[leg + 1];
      int last = Dijkstra.NO_NODE;
      for (int node : finder.nodesBetween(toNetwork(from), toNetwork(to))) {
        lengths[leg] +=
            last == Dijkstra.NO_NODE
                ? lengthTo(node, from)
                : site.lengths.length(finder.cheapestEdge(last, node));
        last = node;
      }
      lengths[leg] +=
          last == Dijkstra.NO_NODE
              ? Math.abs(Network.offset(from) - Network.offset(to))
              : lengthTo(last, to);
    }
    return lengths;
  }

  /** The length between a place and a node that it lies at or next to. */
  private long lengthTo(int node, long place) {
    if (Network.isNode(place)) {
      return 0;
    }
    int edge = Network.edge(place);
    long offset = Network.offset(place);
    return node == site.lengths.tail(edge) ? offset : site.lengths.length(edge) - offset;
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
