package io.pickpath.internal.sweep;

/**
 * Walks every edge of a connected multigraph once (Hierholzer's algorithm) and lists the stops that
 * the edges carry, in linear time. One instance serves many graphs in turn.
 *
 * <p>The halves of the edges still to be walked hang in a ring at each node, so that taking one
 * needs no search. That leaves few branches, which matters since none of them could be predicted.
 * Halves 2i and 2i + 1 form an edge, and a node's ring is anchored at an entry after all halves.
 */
final class EulerWalk {
  private int[] next = {};
  private int[] previous = {};

  /** By half: the anchor of its node, and the rank at which the edge's stops begin on this side. */
  private int[] anchorOf = {};

  private int[] firstStop = {};

  /** The open trail grows from the bottom; finished edges with stops stack up from the top. */
  private int[] trail = {};

  private int halves;

  void reset(int nodes, int mostEdges) {
    if (anchorOf.length < 2 * mostEdges || next.length < anchorOf.length + nodes) {
      anchorOf = new int[2 * mostEdges];
      firstStop = new int[anchorOf.length];
      trail = new int[mostEdges + 1];
      next = new int[anchorOf.length + nodes];
      previous = new int[next.length];
    }
    for (int anchor = anchorOf.length; anchor < anchorOf.length + nodes; anchor++) {
      next[anchor] = anchor;
    }
    halves = 0;
  }

  /** Adds an edge that passes the stops ranked {@code from} to {@code to - 1}, in that order. */
  void add(int first, int second, int from, int to) {
    hang(second, to);
    hang(first, from);
  }

  /** A node that has an edge. */
  int anyNode() {
    return anchorOf[0] - anchorOf.length;
  }

  /** Fills the array with the ranks of all stops, in the order of a walk from that node. */
  void walk(int start, int[] ranks) {
    int depth = 0;
    int finished = trail.length;
    int anchor = anchorOf.length + start;
    while (true) {
      for (int half = next[anchor]; half != anchor; half = next[anchor]) {
        unhang(half);
        unhang(half ^ 1);
        anchor = anchorOf[half ^ 1];
        trail[depth++] = half;
      }
      if (depth == 0) {
        break;
      }
      int half = trail[--depth];
      anchor = anchorOf[half];
      trail[finished - 1] = half;
      finished -= -(firstStop[half] ^ firstStop[half ^ 1]) >>> 31;
    }
    listStops(finished, ranks);
  }

  private void listStops(int finished, int[] ranks) {
    int written = 0;
    for (int edge = finished; edge < trail.length; edge++) {
      int first = firstStop[trail[edge]];
      int last = firstStop[trail[edge] ^ 1];
      int descends = (last - first) >> 31;
      for (int rank = first; rank != last; rank += descends | 1) {
        ranks[written++] = rank + descends;
      }
    }
  }

  private void hang(int node, int stop) {
    int half = halves++;
    int anchor = anchorOf.length + node;
    anchorOf[half] = anchor;
    firstStop[half] = stop;
    next[half] = next[anchor];
    previous[half] = anchor;
    previous[next[anchor]] = half;
    next[anchor] = half;
  }

  private void unhang(int half) {
    next[previous[half]] = next[half];
    previous[next[half]] = previous[half];
  }
}
