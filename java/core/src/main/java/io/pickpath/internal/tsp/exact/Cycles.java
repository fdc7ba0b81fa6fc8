package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Budget;
import java.util.Arrays;

/**
 * A tour from edges that make paths and cycles. Each path is closed, and the smallest cycle is
 * patched into another until one is left (Karp, 1979). Walks that meet are patched for nothing.
 */
final class Cycles {
  private final Incumbent best;
  private final Budget budget;
  private final int size;
  private final boolean directed;
  private final int[] links;
  private final int[] next;
  private final int[] cycleOf;
  private final int[] cycleSize;
  private final int[] others;
  private final int[] tour;
  private final long[] onward;

  Cycles(Incumbent best, Relaxation lp) {
    this.best = best;
    budget = lp.budget;
    size = lp.size;
    directed = lp.directed;
    links = new int[2 * size];
    next = new int[size];
    cycleOf = new int[size];
    cycleSize = new int[size];
    others = new int[size];
    tour = new int[size];
    onward = new long[size];
  }

  void clear() {
    Arrays.fill(links, -1);
  }

  /** A node takes two neighbours; if directed, the one after it and then the one before. */
  boolean link(int tail, int head) {
    int out = 2 * tail + (!directed && links[2 * tail] >= 0 ? 1 : 0);
    int in = 2 * head + (directed || links[2 * head] >= 0 ? 1 : 0);
    if (links[out] >= 0 || links[in] >= 0 || links[2 * tail] == head) {
      return false;
    }
    links[out] = head;
    links[in] = tail;
    return true;
  }

  /** Keeps the tour made from the links if it beats the best. */
  void offer() {
    Arrays.fill(cycleOf, -1);
    int count = follow(false, follow(true, 0));
    for (int left = count; left > 1; left--) {
      int smallest = 0;
      for (int cycle = 1; cycle < count; cycle++) {
        smallest = cycleSize[cycle] < cycleSize[smallest] ? cycle : smallest;
      }
      patch(smallest);
    }
    for (int i = 0, node = 0; i < size; i++, node = next[node]) {
      tour[i] = node;
    }
    budget.spend(25L * size);
    best.offer(tour);
  }

  /** Follows each path from its start and closes it, or each cycle. Returns the new count. */
  private int follow(boolean pathsOnly, int count) {
    for (int start = 0; start < size; start++) {
      if (cycleOf[start] >= 0 || (pathsOnly && links[2 * start + 1] >= 0)) {
        continue;
      }
      int node = start;
      int previous = -1;
      cycleSize[count] = 0;
      do {
        int linked = links[2 * node + (!directed && links[2 * node] == previous ? 1 : 0)];
        cycleOf[node] = count;
        next[node] = linked < 0 ? start : linked;
        previous = node;
        node = next[node];
        cycleSize[count]++;
      } while (node != start);
      count++;
    }
    return count;
  }

  /** Joins a cycle to another, by the cheapest exchange of two edges. */
  private void patch(int cycle) {
    int count = 0;
    for (int node = 0; node < size; node++) {
      onward[node] = best.distance(node, next[node]);
      if (cycleOf[node] != cycle) {
        others[count++] = node;
      }
    }
    long least = Long.MAX_VALUE;
    boolean reversed = false;
    int inside = 0;
    int outside = 0;
    for (int a = 0; a < size; a++) {
      for (int i = 0; cycleOf[a] == cycle && i < count; i++) {
        int b = others[i];
        long saved = onward[a] + onward[b];
        long back = directed ? best.distance(b, next[a]) : best.distance(next[a], b);
        long cost = best.distance(a, next[b]) + back - saved;
        long turned =
            directed ? cost : best.distance(a, b) + best.distance(next[a], next[b]) - saved;
        if (cost < least || turned < least) {
          reversed = turned < cost;
          least = Math.min(turned, cost);
          inside = a;
          outside = b;
        }
      }
    }
    join(reversed ? reverse(next[inside]) : inside, outside);
    budget.spend(3L * size + 3 * count * (size - count) / 2);
  }

  private int reverse(int start) {
    int previous = start;
    int node = next[start];
    do {
      int after = next[node];
      next[node] = previous;
      previous = node;
      node = after;
    } while (previous != start);
    return start;
  }

  private void join(int inside, int outside) {
    int cycle = cycleOf[inside];
    for (int node = inside; cycleOf[node] == cycle; node = next[node]) {
      cycleOf[node] = cycleOf[outside];
    }
    int after = next[inside];
    next[inside] = next[outside];
    next[outside] = after;
    cycleSize[cycleOf[outside]] += cycleSize[cycle];
    cycleSize[cycle] = size;
  }
}
