package io.pickpath.internal.floor;

import static io.pickpath.internal.floor.Floor.UNREACHABLE;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds the stop nearest to another without a matrix. The stops become nodes among the floor's
 * junctions, and a search ends at the first that is wanted. Always walking on to the nearest stop
 * thus costs a few searches of the floor in all, where a matrix costs one for each stop.
 */
public final class NearestStops {
  private final int firstStop;
  private final Dijkstra search;

  NearestStops(Network junctions, Spot[] stops) {
    firstStop = junctions.nodeCount();
    Network.Builder edges = new Network.Builder();
    for (int edge = 0; edge < junctions.edgeCount(); edge++) {
      edges.add(
          junctions.tail(edge),
          junctions.head(edge),
          junctions.length(edge),
          junctions.isOneWay(edge),
          junctions.isOpen(edge));
    }
    Integer[] along = new Integer[stops.length];
    Arrays.setAll(along, stop -> stop);
    Arrays.sort(along, (a, b) -> compare(stops[a], stops[b]));
    for (int i = 0; i < along.length; i++) {
      Spot stop = stops[along[i]];
      int node = firstStop + along[i];
      if (i > 0 && shareEdge(stops[along[i - 1]], stop)) {
        Spot before = stops[along[i - 1]];
        join(
            edges,
            firstStop + along[i - 1],
            node,
            before.directlyTo(stop),
            stop.directlyTo(before));
      } else {
        join(edges, stop.tail(), node, stop.fromTail(), stop.toTail());
      }
      if (i + 1 == along.length || !shareEdge(stop, stops[along[i + 1]])) {
        join(edges, node, stop.head(), stop.toHead(), stop.fromHead());
      }
    }
    search = new Dijkstra(edges.build(firstStop + stops.length));
  }

  /** The wanted stop with the shortest walk from this one, or -1 if none can be reached. */
  public int nearest(int from, IntPredicate isWanted) {
    search.start(Spot.at(firstStop + from), null);
    int node = search.nearest(found -> found >= firstStop && isWanted.test(found - firstStop));
    return node == Dijkstra.NO_NODE ? -1 : node - firstStop;
  }

  private static int compare(Spot first, Spot second) {
    return first.edge() != second.edge()
        ? Integer.compare(first.edge(), second.edge())
        : Long.compare(first.offset(), second.offset());
  }

  private static boolean shareEdge(Spot first, Spot second) {
    return first.edge() == second.edge() && first.edge() != Spot.NODE;
  }

  private static void join(Network.Builder edges, int from, int to, long there, long back) {
    if (there != UNREACHABLE) {
      edges.add(from, to, there, there != back, true);
    }
    if (back != UNREACHABLE && back != there) {
      edges.add(to, from, back, true, true);
    }
  }
}
