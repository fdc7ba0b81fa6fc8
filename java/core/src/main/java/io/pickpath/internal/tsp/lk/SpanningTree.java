package io.pickpath.internal.tsp.lk;

import io.pickpath.internal.Lengths;
import java.util.Arrays;

/** A shortest spanning tree of the whole matrix, and how near each other edge is to being in it. */
final class SpanningTree {
  private static final int TIE_BITS = 10;

  /** The root is node 0. */
  final char[] parents;

  private final Run run;

  /** Parents come before their children. */
  private final char[] order;

  /** To the parent. */
  private final long[] costs;

  private final long[] dearest;

  SpanningTree(Run run) {
    this.run = run;
    parents = new char[run.size];
    order = new char[run.size];
    costs = new long[run.size];
    dearest = new long[run.size];
  }

  /** Prim's method. Returns false once time has run out. */
  boolean span() {
    int size = run.size;
    long[] matrix = run.costs;
    for (int i = 0; i < size; i++) {
      order[i] = (char) i;
    }
    Arrays.fill(costs, Run.ENDLESS);
    for (int done = 1; done < size; done++) {
      if (run.expired()) {
        return false;
      }
      char last = order[done - 1];
      int nearest = done;
      long least = Run.ENDLESS;
      for (int i = done; i < size; i++) {
        int node = order[i];
        if (matrix[last * size + node] < costs[node]) {
          costs[node] = matrix[last * size + node];
          parents[node] = last;
        }
        if (costs[node] < least) {
          least = costs[node];
          nearest = i;
        }
      }
      char node = order[nearest];
      order[nearest] = order[done];
      order[done] = node;
    }
    return true;
  }

  /**
   * Helsgaun's alpha-nearness of a node's edges, until the next call: an edge's cost less the
   * dearest edge on the tree's path between its ends. The cost itself breaks ties.
   */
  long[] nearness(int from) {
    int size = run.size;
    Arrays.fill(dearest, -1);
    dearest[from] = 0;
    for (int node = from; node != 0; node = parents[node]) {
      dearest[parents[node]] = Math.max(dearest[node], costs[node]);
    }
    for (int i = 1; i < size; i++) {
      int node = order[i];
      if (dearest[node] < 0) {
        dearest[node] = -Lengths.min(-dearest[parents[node]], -costs[node]);
      }
    }
    for (int to = 0; to < size; to++) {
      long cost = run.costs[from * size + to];
      dearest[to] = ((cost - dearest[to]) << TIE_BITS) + cost;
    }
    return dearest;
  }
}
