package io.pickpath.internal.sweep;

import java.util.Arrays;

/**
 * Walks every edge of a connected multigraph once (Hierholzer's algorithm) and lists the stops that
 * the edges carry, in linear time. One instance serves many graphs in turn.
 *
 * <p>A node has four sides with two slots each, and a bit for each slot whose edge is still to be
 * walked. That leaves few branches, which matters since none of them could be predicted.
 */
final class EulerWalk {
  static final int DOWN = 0;
  static final int UP = 2;
  private static final int LEFT = 4;
  private static final int RIGHT = 6;

  private static final int SLOT_BITS = 3;
  private static final int SLOT_MASK = (1 << SLOT_BITS) - 1;

  private int[] unwalked = {};

  /** By slot: the slot at the edge's other end, and the rank at which its stops begin here. */
  private int[] otherEnd = {};

  private int[] firstStop = {};

  /** The open trail grows from the bottom; finished edges with stops stack up from the top. */
  private int[] trail = {};

  void reset(int nodes) {
    if (unwalked.length < nodes) {
      unwalked = new int[nodes];
      otherEnd = new int[nodes << SLOT_BITS];
      firstStop = new int[nodes << SLOT_BITS];
      trail = new int[(nodes << (SLOT_BITS - 1)) + 1];
    } else {
      Arrays.fill(unwalked, 0, nodes, 0);
    }
  }

  /** Adds 0, 1 or 2 edges without stops from a node to the one on its right. */
  void cross(int left, int right, int times) {
    join(slot(left, RIGHT), slot(right, LEFT), times, 0, 0);
  }

  /** Adds 1 or 2 edges, of which one passes the stops ranked {@code from} to {@code to - 1}. */
  void climb(int lower, int upper, int times, int from, int to) {
    join(slot(lower, UP), slot(upper, DOWN), times, from, to);
  }

  /** Adds a loop on one side of a node that serves a range of stops, unless the range is empty. */
  void dip(int node, int side, int from, int to) {
    int slot = slot(node, side);
    link(slot, slot + 1, from, to);
    unwalked[node] |= (((from - to) >> 31) & 3) << side;
  }

  /** The first node that has an edge. */
  int anyNode() {
    int node = 0;
    while (unwalked[node] == 0) {
      node++;
    }
    return node;
  }

  /** Fills the array with the ranks of all stops, in the order of a walk from that node. */
  void walk(int start, int[] ranks) {
    int depth = 0;
    int finished = trail.length;
    int node = start;
    while (true) {
      while (unwalked[node] != 0) {
        int slot = slot(node, Integer.numberOfTrailingZeros(unwalked[node]));
        int other = otherEnd[slot];
        unwalked[node] &= unwalked[node] - 1;
        node = other >> SLOT_BITS;
        unwalked[node] &= ~(1 << (other & SLOT_MASK));
        trail[depth++] = slot;
      }
      if (depth == 0) {
        break;
      }
      int slot = trail[--depth];
      node = slot >> SLOT_BITS;
      trail[finished - 1] = slot;
      finished -= -(firstStop[slot] ^ firstStop[otherEnd[slot]]) >>> 31;
    }
    listStops(finished, ranks);
  }

  private void listStops(int finished, int[] ranks) {
    int written = 0;
    for (int edge = finished; edge < trail.length; edge++) {
      int first = firstStop[trail[edge]];
      int last = firstStop[otherEnd[trail[edge]]];
      int descends = (last - first) >> 31;
      for (int rank = first; rank != last; rank += descends | 1) {
        ranks[written++] = rank + descends;
      }
    }
  }

  private void join(int here, int there, int times, int from, int to) {
    link(here, there, from, to);
    link(here + 1, there + 1, 0, 0);
    int edges = (1 << times) - 1;
    unwalked[here >> SLOT_BITS] |= edges << (here & SLOT_MASK);
    unwalked[there >> SLOT_BITS] |= edges << (there & SLOT_MASK);
  }

  private void link(int here, int there, int from, int to) {
    otherEnd[here] = there;
    otherEnd[there] = here;
    firstStop[here] = from;
    firstStop[there] = to;
  }

  private static int slot(int node, int side) {
    return (node << SLOT_BITS) + side;
  }
}
