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
  private SteinerGraph() {}

  /** The distances between all nodes, row by row, in O(n m + n^2 log n) time and O(n^2) memory. */
  static long[] metricClosure(Network network) {
    int size = network.nodeCount();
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
