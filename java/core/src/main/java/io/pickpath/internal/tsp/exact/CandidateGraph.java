package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/** A sparse undirected graph that grows, and its spanning trees without node 0. */
final class CandidateGraph {
  interface Weights {
    long of(int a, int b);
  }

  interface Edges {
    void accept(int a, int b);
  }

  private final int[][] adjacent;
  private final int[] parent;
  private final long[] nearest;
  private final boolean[] inTree;

  /** A tournament over the nodes: entry k is the nearer of entries 2k and 2k + 1. */
  private final int[] winner;

  CandidateGraph(int size) {
    adjacent = new int[size][0];
    parent = new int[size];
    nearest = new long[size];
    inTree = new boolean[size];
    winner = new int[2 * size];
  }

  void join(int a, int b) {
    for (int other : adjacent[a]) {
      if (other == b) {
        return;
      }
    }
    adjacent[a] = with(adjacent[a], b);
    adjacent[b] = with(adjacent[b], a);
  }

  /**
   * Reports each edge of a lightest tree of the nodes that node 1 reaches, and returns its weight.
   */
  long spanningTree(Weights weights, Edges tree) {
    Arrays.fill(nearest, Long.MAX_VALUE);
    Arrays.fill(inTree, false);
    Arrays.fill(winner, 0); // node 0 is never near, so it stands for none
    inTree[0] = true;
    long sum = 0;
    for (int added = 1; added != 0; added = winner[1]) {
      if (added != 1) {
        sum += nearest[added];
        tree.accept(parent[added], added);
      }
      inTree[added] = true;
      withdraw(added);
      for (int node : adjacent[added]) {
        long weight = inTree[node] ? Long.MAX_VALUE : weights.of(added, node);
        if (weight < nearest[node]) {
          nearest[node] = weight;
          parent[node] = added;
          for (int k = parent.length + node; k > 0 && weight <= nearest[winner[k]]; k /= 2) {
            winner[k] = node;
          }
        }
      }
    }
    return sum;
  }

  private void withdraw(int node) {
    winner[parent.length + node] = 0;
    for (int k = (parent.length + node) / 2; k > 0; k /= 2) {
      int left = winner[2 * k];
      int right = winner[2 * k + 1];
      winner[k] = nearest[left] <= nearest[right] ? left : right;
    }
  }

  private static int[] with(int[] nodes, int node) {
    int[] longer = Arrays.copyOf(nodes, nodes.length + 1);
    longer[nodes.length] = node;
    return longer;
  }
}
