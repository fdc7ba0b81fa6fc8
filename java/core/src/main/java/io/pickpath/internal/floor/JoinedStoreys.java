package io.pickpath.internal.floor;

import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.internal.Limits;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.names.Codes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * The storeys and links of a layout as one network, once by length and once by cost. Each edge of a
 * storey's plan becomes one edge, or several where links end inside it; the links' edges come last.
 * Immutable.
 */
final class JoinedStoreys {
  private final List<Storey> storeys;
  private final List<Passage> links;
  private final CodeIndex storeyNames = new CodeIndex();
  private final CodeIndex linkNames = new CodeIndex();
  private final int[] firstNode;

  /** By storey: a plan's edge e became the edges from {@code firstEdge[e]} up to the next's. */
  private final int[][] firstEdge;

  final Point[] positions;
  final Network lengths;
  final Network costs;

  /** Of each edge, the cost of one tick of its length. */
  final double[] rates;

  JoinedStoreys(List<Storey> storeys, List<Passage> links, Timing timing) {
    this.storeys = List.copyOf(storeys);
    this.links = List.copyOf(links);
    firstNode = new int[storeys.size()];
    firstEdge = new int[storeys.size()][];
    Assembly assembly = new Assembly(timing);
    for (int storey = 0; storey < storeys.size(); storey++) {
      storeyNames.putIfAbsent(storeys.get(storey).name(), storey);
      firstNode[storey] = assembly.points.size();
      firstEdge[storey] = assembly.addStorey(storeys.get(storey), linkEnds(storey));
    }
    positions = assembly.points.toArray(new Point[0]);
    Network unlinked = assembly.lengths.build(positions.length);
    for (Passage link : links) {
      linkNames.putIfAbsent(link.name(), 0);
      int tail = (int) place(unlinked, link.from().storey(), link.from().place());
      int head = (int) place(unlinked, link.to().storey(), link.to().place());
      assembly.addEdge(tail, head, link.oneWay(), link.pace(), link.length(), 0, link.length());
    }
    Limits.requireWalkwayTicks(assembly.totalLength);
    lengths = assembly.lengths.build(positions.length);
    costs = timing.isTimed() ? assembly.costs.build(positions.length) : lengths;
    rates = assembly.rates.build().toArray();
  }

  /** The place among the {@link #lengths} of a place on a storey's plan. */
  long place(int storey, long onPlan) {
    return place(lengths, storey, onPlan);
  }

  int storeyOf(Point point) {
    return (int) storeyNames.findExactly(point.storey());
  }

  /** The edges that the closures name; throws if one of them is not in the layout. */
  BitSet edgesOf(List<ClosedPiece> closures) {
    BitSet closed = new BitSet();
    for (ClosedPiece closure : closures) {
      if (storeys.get(0).name().isEmpty()) {
        close(0, closure, closed);
      } else if (closure.kind() == ClosedPiece.Kind.LINK) {
        closeLinks(closure, closed);
      } else {
        close(storeyOf(closure), closure.onStorey(null), closed);
      }
    }
    return closed;
  }

  private long place(Network network, int storey, long onPlan) {
    long place = storeys.get(storey).plan().toNetwork(onPlan);
    if (Network.isNode(place)) {
      return firstNode[storey] + place;
    }
    int edge = firstEdge[storey][Network.edge(place)];
    long offset = Network.offset(place);
    while (offset > network.length(edge)) {
      offset -= network.length(edge++);
    }
    return offset == network.length(edge) ? network.head(edge) : Network.inside(edge, offset);
  }

  private List<Long> linkEnds(int storey) {
    List<Long> ends = new ArrayList<>();
    for (Passage link : links) {
      for (StoreyPlace end : List.of(link.from(), link.to())) {
        if (end.storey() == storey) {
          ends.add(end.place());
        }
      }
    }
    return ends;
  }

  private void close(int storey, ClosedPiece closure, BitSet closed) {
    int[] edges = firstEdge[storey];
    storeys.get(storey).plan().withClosures(List.of(closure)).closedEdges().stream()
        .forEach(edge -> closed.set(edges[edge], edges[edge + 1]));
  }

  private void closeLinks(ClosedPiece closure, BitSet closed) {
    linkNames.require(closure.name(), "link", "the " + closure);
    int first = lengths.edgeCount() - links.size();
    for (int link = 0; link < links.size(); link++) {
      if (Codes.fold(links.get(link).name()).equals(Codes.fold(closure.name()))) {
        closed.set(first + link);
      }
    }
  }

  /** A closure that names no storey means the only one that has its walkway. */
  private int storeyOf(ClosedPiece closure) {
    if (closure.storey() != null) {
      int storey = storeyNames.require(closure.storey(), "storey", "the " + closure);
      try {
        close(storey, closure.onStorey(null), new BitSet());
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            "on storey " + Limits.quote(closure.storey()) + ", " + e.getMessage());
      }
      return storey;
    }
    List<Integer> found = new ArrayList<>();
    for (int storey = 0; storey < storeys.size(); storey++) {
      try {
        close(storey, closure, new BitSet());
        found.add(storey);
      } catch (InvalidInputException notOnThisStorey) {
        // Another storey may have it.
      }
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    List<String> names = found.stream().map(at -> Limits.quote(storeys.get(at).name())).toList();
    throw new InvalidInputException(
        ("the " + closure)
            + (names.isEmpty()
                ? " fits no storey of the layout; correct its names"
                : " fits the storeys "
                    + String.join(", ", names)
                    + "; name the one that is meant"));
  }

  /** The nodes and edges while they are being added. */
  private static final class Assembly {
    final List<Point> points = new ArrayList<>();
    final Network.Builder lengths = new Network.Builder();
    final Network.Builder costs = new Network.Builder();
    final DoubleStream.Builder rates = DoubleStream.builder();
    final Timing timing;
    long totalLength;

    Assembly(Timing timing) {
      this.timing = timing;
    }

    /** Returns the first edge that each edge of the plan became, and last the count of edges. */
    int[] addStorey(Storey storey, List<Long> linkEnds) {
      Floor floor = storey.plan();
      Network plan = floor.network();
      int base = points.size();
      for (int node = 0; node < plan.nodeCount(); node++) {
        points.add(floor.position(floor.placeOfNode(node)).onStorey(storey.name()));
      }
      NavigableSet<Long> cuts = new TreeSet<>();
      linkEnds.forEach(end -> cuts.add(floor.toNetwork(end)));
      int[] first = new int[plan.edgeCount() + 1];
      for (int edge = 0; edge < plan.edgeCount(); edge++) {
        first[edge] = lengths.edgeCount();
        if (plan.isOpen(edge)) {
          WalkwayPace pace = storey.paces().apply(edge);
          long length = plan.length(edge);
          int tail = base + plan.tail(edge);
          int head = base + plan.head(edge);
          int from = tail;
          long done = 0;
          for (long cut : cuts.subSet(Network.inside(edge, 0), Network.inside(edge + 1, 0))) {
            long offset = Network.offset(cut);
            addEdge(from, points.size(), plan.isOneWay(edge), pace, length, done, offset);
            from = points.size();
            done = offset;
            points.add(GraphFloor.between(points.get(tail), points.get(head), offset, length));
          }
          addEdge(from, head, plan.isOneWay(edge), pace, length, done, length);
        }
      }
      first[plan.edgeCount()] = lengths.edgeCount();
      return first;
    }

    /** Adds the part between two offsets of a walkway with this pace and length. */
    void addEdge(
        int tail, int head, boolean oneWay, WalkwayPace pace, long length, long from, long to) {
      long before = from == 0 ? 0 : timing.cost(pace, length, from);
      lengths.add(tail, head, to - from, oneWay, true);
      costs.add(tail, head, timing.cost(pace, length, to) - before, oneWay, true);
      rates.add(timing.rate(pace, length));
      totalLength += to - from;
    }
  }
}
