package io.pickpath.internal.floor;

import io.pickpath.PickpathException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Expands legs into the nodes that they pass. For one thread. */
final class PathFinder {
  private final Network network;
  private final Dijkstra search;

  PathFinder(Network network) {
    this.network = network;
    this.search = new Dijkstra(network);
  }

  /** The nodes on a shortest walk between two places of the network, in order. */
  Iterable<Integer> nodesBetween(long from, long to) {
    Spot target = spot(to);
    search.start(spot(from), null);
    if (search.distanceTo(target) == Floor.UNREACHABLE) {
      throw new PickpathException("a route has a leg that cannot be walked; please report this");
    }
    Deque<Integer> nodes = new ArrayDeque<>();
    for (int node = search.lastNodeBefore(target);
        node != Dijkstra.NO_NODE;
        node = search.parent(node)) {
      nodes.addFirst(node);
    }
    return nodes;
  }

  /** The edge that a shortest walk takes from one node to the next. */
  int cheapestEdge(int from, int to) {
    int best = -1;
    for (int arc = network.firstArc[from]; arc < network.firstArc[from + 1]; arc++) {
      if (network.arcTarget[arc] == to
          && (best < 0 || network.arcLength[arc] < network.arcLength[best])) {
        best = arc;
      }
    }
    return network.arcEdge[best];
  }

  private Spot spot(long place) {
    if (Network.isNode(place)) {
      return Spot.at((int) place);
    }
    int edge = Network.edge(place);
    long offset = Network.offset(place);
    return network.isOpen(edge) ? network.spotInside(edge, offset) : Spot.shut(edge, offset);
  }
}
