package io.pickpath.internal.sweep;

import java.util.Arrays;

/**
 * Walks every edge of a connected multigraph once (Hierholzer's algorithm) and lists the stops that
 * the edges carry, in linear time. One instance serves many graphs in turn.
 */
final class EulerWalk {
  // An edge is two halves of these fields. Offset 0 is left empty, to stand for "none".
  private static final int NEXT = 0;
  private static final int TARGET = 1;
  private static final int STOP = 2;
  private static final int IS_WALKED = 3;
  private static final int BACK = 4;
  private static final int EDGE = 2 * BACK;

  private int[] firstHalf = {};
  private int[] halves = {};
  private int[] trail = {};
  private int size;

  void reset(int nodes, int maxEdges) {
    if (firstHalf.length < nodes) {
      firstHalf = new int[nodes];
    } else {
      Arrays.fill(firstHalf, 0, nodes, 0);
    }
    if (trail.length < maxEdges + 1) {
      trail = new int[maxEdges + 1];
      halves = new int[EDGE * (maxEdges + 1)];
    }
    size = EDGE;
  }

  /** Adds an edge that passes the stops ranked {@code from} to {@code to - 1} on its way from a. */
  void add(int a, int b, int from, int to) {
    link(size, a, b, from);
    link(size + BACK, b, a, to);
    size += EDGE;
  }

  /** Fills the array with the ranks of all stops, in the order of a walk from that node. */
  void walk(int start, int[] ranks) {
    int written = ranks.length;
    int depth = 0;
    int node = start;
    while (true) {
      int half = firstHalf[node];
      if (half != 0) {
        firstHalf[node] = halves[half + NEXT];
        if (halves[half + IS_WALKED] == 0) {
          halves[(half ^ BACK) + IS_WALKED] = 1;
          trail[depth++] = half;
          node = halves[half + TARGET];
        }
      } else if (depth == 0) {
        return;
      } else {
        half = trail[--depth];
        node = halves[(half ^ BACK) + TARGET];
        int first = halves[half + STOP];
        int last = halves[(half ^ BACK) + STOP];
        while (last > first) {
          ranks[--written] = --last;
        }
        while (last < first) {
          ranks[--written] = last++;
        }
      }
    }
  }

  private void link(int half, int from, int to, int stop) {
    halves[half + NEXT] = firstHalf[from];
    halves[half + TARGET] = to;
    halves[half + STOP] = stop;
    halves[half + IS_WALKED] = 0;
    firstHalf[from] = half;
  }
}
