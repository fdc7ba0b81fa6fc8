package io.pickpath.internal.tsp.lk;

import java.util.Arrays;

/**
 * Subtracts the duals of the assignment problem from directed costs. Every tour gets shorter by the
 * same amount, and arcs that good tours use come close to zero. The Hungarian method keeps its
 * duals feasible, so it may stop early and no cost is negative.
 */
final class CostReduction {
  private static final int SCANS_PER_NODE = 24;
  private static final int NONE = -1;

  private final Run run;
  private final int size;
  private final long[] leaving;
  private final long[] entering;
  private final long[] slack;

  /** The row assigned to a column. */
  private final int[] owner;

  /** The column before, on the shortest path. */
  private final int[] previous;

  private final boolean[] reached;

  CostReduction(Run run) {
    this.run = run;
    size = run.size;
    leaving = new long[size];
    entering = new long[size];
    slack = new long[size];
    owner = new int[size];
    previous = new int[size];
    reached = new boolean[size];
  }

  /** Changes the run's costs, and returns false once time has run out. */
  boolean apply() {
    Arrays.fill(entering, Run.ENDLESS);
    Arrays.fill(owner, NONE);
    for (int from = 0; from < size && !run.expired(); from++) {
      takeMinima(from);
    }
    for (int root = 0, scans = 0; root < size && scans < SCANS_PER_NODE * size; root++) {
      scans += augment(root);
    }
    for (int from = 0; from < size; from++) {
      if (run.expired()) {
        return false;
      }
      for (int to = 0; to < size; to++) {
        run.costs[from * size + to] -= leaving[from] + entering[to];
      }
      run.costs[from * size + from] = 0;
    }
    return true;
  }

  private void takeMinima(int from) {
    long least = Run.ENDLESS;
    for (int to = 0; to < size; to++) {
      if (to != from) {
        least = Math.min(least, run.cost(from, to));
      }
    }
    leaving[from] = least;
    for (int to = 0; to < size; to++) {
      if (to != from) {
        entering[to] = Math.min(entering[to], run.cost(from, to) - least);
      }
    }
  }

  /** Assigns one more row and returns the number of rows scanned. */
  private int augment(int root) {
    Arrays.fill(slack, Run.ENDLESS);
    Arrays.fill(reached, false);
    int scans = 0;
    int column = NONE;
    for (int from = root; from != NONE; from = owner[column], scans++) {
      if (run.expired()) {
        return SCANS_PER_NODE * size;
      }
      column = scan(from, column);
      if (slack[column] > 0) {
        shiftDuals(root, slack[column]);
      }
      reached[column] = true;
    }
    while (column != NONE) {
      int before = previous[column];
      owner[column] = before == NONE ? root : owner[before];
      column = before;
    }
    return scans;
  }

  /** Relaxes the arcs of one row and returns the nearest column, a free one among equals. */
  private int scan(int from, int via) {
    int nearest = 0;
    long least = Long.MAX_VALUE;
    for (int to = 0; to < size; to++) {
      if (reached[to]) {
        continue;
      }
      long cost = run.cost(from, to) - leaving[from] - entering[to];
      if (to != from && cost < slack[to]) {
        slack[to] = cost;
        previous[to] = via;
      }
      if (slack[to] < least || (slack[to] == least && owner[to] == NONE)) {
        least = slack[to];
        nearest = to;
      }
    }
    return nearest;
  }

  private void shiftDuals(int root, long step) {
    leaving[root] += step;
    for (int to = 0; to < size; to++) {
      if (reached[to]) {
        leaving[owner[to]] += step;
        entering[to] -= step;
      } else {
        slack[to] -= step;
      }
    }
  }
}
