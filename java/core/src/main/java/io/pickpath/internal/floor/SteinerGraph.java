package io.pickpath.internal.floor;

import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * The Steiner graph of a floor in JGraphT: junctions, which a walk may pass any number of times or
 * not at all, joined by walkways. Its metric closure turns the Steiner travelling salesman problem
 * of a pick list into a plain one (Cornuejols, Fonlupt and Naddef, 1985). Weights are ticks, which
 * doubles hold exactly within the stated limits.
 */
final class SteinerGraph {
  /** Aisles have about 4. On a floor of open space each node has one to every other in sight. */
  private static final int MOST_ARCS_PER_NODE = 8;

  private SteinerGraph() {}

  /** The distances between all nodes, row by row, in O(n m + n^2 log n) time and O(n^2) memory. */
  static long[] metricClosure(Network network) {
    int size = network.nodeCount();
    if (network.arcEdge.length > MOST_ARCS_PER_NODE * size) {
      return denseClosure(network);
    }
    DijkstraShortestPath<Integer, DefaultWeightedEdge> dijkstra =
        new DijkstraShortestPath<>(graph(network));
    long[] table = new long[size * size];
    for (int from = 0; from < size; from++) {
      SingleSourcePaths<Integer, DefaultWeightedEdge> paths = dijkstra.getPaths(from);
      for (int to = 0; to < size; to++) {
        table[from * size + to] = Math.min(Floor.UNREACHABLE, (long) paths.getWeight(to));
      }
    }
    return table;
  }

  /** JGraphT's objects for each arc would make a dense floor take a second to load. */
  private static long[] denseClosure(Network network) {
    int size = network.nodeCount();
    long[] table = new long[size * size];
    Dijkstra search = new Dijkstra(network);
    for (int from = 0; from < size; from++) {
      search.start(Spot.at(from), null);
      System.arraycopy(search.distanceToAll(), 0, table, from * size, size);
    }
    return table;
  }

  private static Graph<Integer, DefaultWeightedEdge> graph(Network network) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int node = 0; node < network.nodeCount(); node++) {
      graph.addVertex(node);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int arc = network.firstArc[node]; arc < network.firstArc[node + 1]; arc++) {
        graph.setEdgeWeight(
            graph.addEdge(node, network.arcTarget[arc]), (double) network.arcLength[arc]);
      }
    }
    return graph;
  }
}
