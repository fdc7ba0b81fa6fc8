package io.pickpath.internal.tsp.lk;

import java.util.Arrays;

/**
 * Partition crossover. The edges that only one of two tours has fall into connected parts. Where
 * the other tour's edges of a part are shorter and still make one tour, they are taken.
 */
final class Merge {
  private static final char NONE = Character.MAX_VALUE;
  private static final int NODES_PER_WORK = 16;

  private final Run run;
  private final char[] parts;

  /** The stack of one search, and then the tour of one walk. */
  private final char[] nodes;

  Merge(Run run) {
    this.run = run;
    parts = new char[run.size];
    nodes = new char[run.size];
  }

  /** Takes into a tour each part of another that is shorter there, and returns the gain. */
  long apply(Ring into, Ring other) {
    long gain = 0;
    Arrays.fill(parts, NONE);
    for (int root = 0; root < run.size; root++) {
      long saving = parts[root] == NONE ? labelPart(into, other, (char) root) : 0;
      if (saving > 0 && walk(into, other, root)) {
        for (int i = 0; i < run.size; i++) {
          into.put(i, nodes[i]);
        }
        gain += saving;
      }
    }
    run.work += run.size / NODES_PER_WORK;
    return gain;
  }

  /** Labels the part of a node with that node, and returns what the other tour saves in it. */
  private long labelPart(Ring first, Ring other, char root) {
    long saving = 0;
    int size = 0;
    parts[root] = root;
    nodes[size++] = root;
    while (size > 0) {
      int node = nodes[--size];
      for (int i = 0; i < 4; i++) {
        boolean onward = i % 2 == 0;
        int next = (i < 2 ? first : other).beside(node, onward ? 1 : -1);
        if (hasEdge(i < 2 ? other : first, onward ? node : next, onward ? next : node)) {
          continue;
        }
        if (onward) {
          saving += i < 2 ? run.cost(node, next) : -run.cost(node, next);
        }
        if (parts[next] == NONE) {
          parts[next] = root;
          nodes[size++] = (char) next;
        }
      }
    }
    return saving;
  }

  private boolean hasEdge(Ring ring, int from, int to) {
    return ring.beside(from, 1) == to || (!run.directed && ring.beside(from, -1) == to);
  }

  /**
   * Walks along the other tour inside the part and the first outside; returns if that is a tour.
   */
  private boolean walk(Ring first, Ring other, int root) {
    int count = 0;
    int before = NONE;
    int node = root;
    do {
      nodes[count++] = (char) node;
      Ring ring = parts[node] == root ? other : first;
      int next = ring.beside(node, 1);
      if (next == before && !run.directed) {
        next = ring.beside(node, -1);
      }
      before = node;
      node = next;
    } while (node != root);
    return count == run.size;
  }
}
