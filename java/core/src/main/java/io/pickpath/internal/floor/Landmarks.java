package io.pickpath.internal.floor;

import static io.pickpath.internal.floor.Floor.UNREACHABLE;

import java.util.Arrays;

/**
 * Lower bounds on distances from the triangle inequality at a few far-flung nodes (Goldberg and
 * Harrelson, 2005). They steer a search straight at its target. The bounds are consistent, so the
 * search stays exact; they take one full search and one long a node for each landmark.
 */
final class Landmarks {
  private static final int COUNT = 8;

  /** The distances from all landmarks to a node stand together, to share a cache line. */
  private final long[] distances;

  private final boolean symmetric;

  Landmarks(Network network) {
    int nodes = network.nodeCount();
    distances = new long[nodes * COUNT];
    symmetric = network.isSymmetric();
    Dijkstra search = new Dijkstra(network);
    long[] toNearest = new long[nodes];
    Arrays.fill(toNearest, UNREACHABLE);
    search.start(
        Spot.at(network.edgeCount() == 0 ? 0 : network.tail(network.edgeCount() / 2)), null);
    int next = farthest(search.distanceToAll());
    for (int landmark = 0; landmark < COUNT; landmark++) {
      search.start(Spot.at(next), null);
      long[] found = search.distanceToAll();
      for (int node = 0; node < nodes; node++) {
        distances[node * COUNT + landmark] = found[node];
        toNearest[node] = Math.min(toNearest[node], found[node]);
      }
      next = farthest(toNearest);
    }
  }

  Estimate towards(Spot target) {
    return new Estimate(distances, symmetric, target);
  }

  private static int farthest(long[] distances) {
    int farthest = 0;
    long most = -1;
    for (int node = 0; node < distances.length; node++) {
      if (distances[node] > most && distances[node] != UNREACHABLE) {
        most = distances[node];
        farthest = node;
      }
    }
    return farthest;
  }

  /** The bounds for one target. */
  static final class Estimate {
    private final long[] distances;
    private final boolean symmetric;
    private final long[] toTarget = new long[COUNT];

    private Estimate(long[] distances, boolean symmetric, Spot target) {
      this.distances = distances;
      this.symmetric = symmetric;
      for (int i = 0; i < COUNT; i++) {
        toTarget[i] =
            Math.min(
                distances[target.tail() * COUNT + i] + target.fromTail(),
                distances[target.head() * COUNT + i] + target.fromHead());
      }
    }

    long from(int node) {
      long bound = 0;
      for (int i = 0; i < COUNT; i++) {
        if (toTarget[i] < UNREACHABLE) {
          long gap = toTarget[i] - distances[node * COUNT + i];
          bound = Math.max(bound, symmetric ? Math.abs(gap) : gap);
        }
      }
      return bound;
    }
  }
}
