package io.pickpath.internal.tsp.lk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each node's candidates: its nearest nodes, then the nearest in directions not yet covered. The
 * second kind leads out of an aisle or a cluster that would fill a plain list.
 */
final class Candidates {
  private static final int NEAREST = 12;
  private static final int NEAREST_TO_TREE = 7;
  private static final int UNCOVERED = 4;

  /** The room for one node's list, which is sorted and ends in {@link Run#ENDLESS}. */
  static final int STRIDE = NEAREST + UNCOVERED + 1;

  final char[] nodes;
  final long[] costs;

  private final Run run;
  private final char[] open;

  Candidates(Run run) {
    this.run = run;
    nodes = new char[run.size * STRIDE];
    costs = new long[run.size * STRIDE];
    open = new char[run.size];
  }

  /**
   * With a tree, the nearest nodes are those whose edge would lengthen it least. Returns false once
   * time has run out.
   */
  boolean choose(@Nullable SpanningTree tree) {
    for (int from = 0; from < run.size; from++) {
      if (run.expired()) {
        return false;
      }
      if (tree == null) {
        choose(from, run.costs, from * run.size, NEAREST);
      } else {
        choose(from, tree.nearness(from), 0, NEAREST_TO_TREE);
      }
    }
    return true;
  }

  boolean has(int from, int to) {
    for (int i = from * STRIDE; costs[i] != Run.ENDLESS; i++) {
      if (nodes[i] == to) {
        return true;
      }
    }
    return false;
  }

  /** The median of the nodes' second candidates, which penalties in the matrix do not move. */
  long typicalCost() {
    long[] seconds = new long[run.size];
    for (int node = 0; node < seconds.length; node++) {
      seconds[node] = costs[node * STRIDE + 1];
    }
    Arrays.sort(seconds);
    return seconds[(seconds.length - 1) / 2];
  }

  private void choose(int from, long[] nearness, int row, int wanted) {
    int size = run.size;
    long[] matrix = run.costs;
    int first = from * STRIDE;
    int count = 0;
    int left = 0;
    // Counting on from the owner spreads ties, where a fixed order would favour the same few.
    for (int ahead = 1; ahead < size; ahead++) {
      int to = from + ahead < size ? from + ahead : from + ahead - size;
      long cost = nearness[row + to];
      if (count < wanted) {
        insert(first, count++, to, cost);
      } else if (cost < costs[first + wanted - 1]) {
        insert(first, wanted - 1, to, cost);
      }
      open[left] = (char) to;
      left += matrix[from * size + to] > 0 ? 1 : 0;
    }
    for (int i = 0; i < count; i++) {
      insert(first, i, nodes[first + i], run.cost(from, nodes[first + i]));
    }
    while (left > 0 && count < wanted + UNCOVERED) {
      int nearest = nearestOpen(from * size, left);
      if (!contains(first, count, nearest)) {
        insert(first, count++, nearest, run.cost(from, nearest));
      }
      left = dropCovered(from * size, nearest, left);
    }
    costs[first + count] = Run.ENDLESS;
  }

  private int nearestOpen(int row, int left) {
    long[] matrix = run.costs;
    int nearest = open[0];
    long least = matrix[row + nearest];
    for (int i = 1; i < left; i++) {
      if (matrix[row + open[i]] < least) {
        nearest = open[i];
        least = matrix[row + nearest];
      }
    }
    return nearest;
  }

  /** Drops the nodes that are nearer to {@code cover} than to the list's owner. */
  private int dropCovered(int row, int cover, int left) {
    long[] matrix = run.costs;
    int coverRow = cover * run.size;
    int kept = 0;
    for (int i = 0; i < left; i++) {
      char node = open[i];
      open[kept] = node;
      // The sign bit, not a branch: which nodes are covered is close to random. Open nodes cost
      // more than the zero diagonal, so the cover drops itself.
      kept += (int) (~(matrix[coverRow + node] - matrix[row + node]) >>> 63);
    }
    return kept;
  }

  private void insert(int first, int index, int node, long cost) {
    int at = first + index;
    for (; at > first && costs[at - 1] > cost; at--) {
      costs[at] = costs[at - 1];
      nodes[at] = nodes[at - 1];
    }
    costs[at] = cost;
    nodes[at] = (char) node;
  }

  private boolean contains(int first, int count, int node) {
    for (int i = first; i < first + count; i++) {
      if (nodes[i] == node) {
        return true;
      }
    }
    return false;
  }
}
