package io.pickpath.internal.floor;

import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.names.CodeIndex;
import java.util.BitSet;
import java.util.List;

/** The floor of a graph layout. Its places are those of its {@link Network}. */
public final class GraphFloor extends Floor {
  private final CodeIndex ids;
  private final Point[] positions;
  private final Network network;
  private final HilbertCurve curve;
  private final int depot;

  public GraphFloor(CodeIndex ids, Point[] positions, Network network, int depot) {
    super(Timing.NONE);
    this.ids = ids;
    this.positions = positions;
    this.network = network;
    this.curve = new HilbertCurve(positions);
    this.depot = depot;
  }

  private GraphFloor(GraphFloor open, BitSet closedEdges) {
    super(open, closedEdges);
    this.ids = open.ids;
    this.positions = open.positions;
    this.network = open.network;
    this.curve = open.curve;
    this.depot = open.depot;
  }

  public long placeAtNode(String id, String owner) {
    return ids.require(id, "node", owner);
  }

  /** The place on an edge that is nearest to a point. */
  public long placeNear(int edge, Point point) {
    double share =
        SegmentIndex.share(positions[network.tail(edge)], positions[network.head(edge)], point);
    long length = network.length(edge);
    long offset = Math.round(share * length);
    if (offset == 0 || offset == length) {
      return share <= 0.5 ? network.tail(edge) : network.head(edge);
    }
    return Network.inside(edge, offset);
  }

  @Override
  public long depot() {
    return depot;
  }

  @Override
  public boolean isSymmetric() {
    return network.isSymmetric();
  }

  @Override
  public Point position(long place) {
    return position(positions, network, place);
  }

  static Point position(Point[] positions, Network network, long place) {
    if (Network.isNode(place)) {
      return positions[(int) place];
    }
    int edge = Network.edge(place);
    return between(
        positions[network.tail(edge)],
        positions[network.head(edge)],
        Network.offset(place),
        network.length(edge));
  }

  /** The point at an offset along a straight walkway of that length. */
  static Point between(Point tail, Point head, long offset, long length) {
    double share = offset / (double) length;
    return Point.of(between(tail.x(), head.x(), share), between(tail.y(), head.y(), share))
        .onStorey(tail.storey());
  }

  @Override
  public long localityKey(long place) {
    return curve.index(position(place));
  }

  @Override
  public GraphFloor withClosures(List<ClosedPiece> closures) {
    BitSet closed = new BitSet();
    for (ClosedPiece closure : closures) {
      String owner = closure.ownerOnOneStorey();
      if (closure.kind() != ClosedPiece.Kind.EDGE) {
        throw new InvalidInputException(
            owner + " needs an aisle layout; close an edge by its nodes");
      }
      int from = ids.require(closure.from(), "node", owner);
      int to = ids.require(closure.to(), "node", owner);
      if (network.markEdges(from, to, closed) + network.markEdges(to, from, closed) == 0) {
        throw new InvalidInputException(owner + " closes nothing; name the two ends of one edge");
      }
    }
    return new GraphFloor(this, closed);
  }

  @Override
  List<Point> endsOf(int edge) {
    return List.of(positions[network.tail(edge)], positions[network.head(edge)]);
  }

  @Override
  Network network() {
    return closedEdges().isEmpty() ? network : network.without(closedEdges());
  }

  @Override
  long toNetwork(long place) {
    return place;
  }

  @Override
  long placeOfNode(int node) {
    return node;
  }

  private static double between(double from, double to, double share) {
    return Lengths.toUnits(Lengths.toTicks(from + share * (to - from), "a coordinate"));
  }
}
