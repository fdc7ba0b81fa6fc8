package io.pickpath.internal.sweep;

import java.util.Arrays;

/**
 * Walks every edge of a connected multigraph with even degrees once, and lists the stops that the
 * edges carry, in about linear time. One instance serves many graphs in turn.
 *
 * <p>The edges at each node are paired as they come, which splits the graph into closed trails. Two
 * trails that meet become one when they swap their successors there. A return trip, or a bridge
 * that is walked both ways, is such a trail from the start. Unlike a search this leaves few
 * branches, which matters since none of them could be predicted.
 *
 * <p>A move is one way along an edge, and moves 2i and 2i + 1 are the two ways along the same one.
 * The first numbers are an empty move for each node.
 */
final class EulerWalk {
  /** So many stops of a move are written whether it has them or not. */
  private static final int UNCOUNTED = 4;

  /** By node: a move out of it that has no mate yet, or 0; and a move into it. */
  private int[] unpaired = {};

  private int[] arrivals = {};

  /** By move: the node that it leaves, the move paired with it there, and the move after it. */
  private int[] origins = {};

  private int[] mates = {};
  private int[] next = {};

  /** By move: the gaps between positions at which its stops begin and end. */
  private int[] fromGaps = {};

  private int[] toGaps = {};

  /** By edge: 0 until it is walked, then an edge on the same trail; a union-find forest. */
  private int[] trails = {};

  private int[] listed = {};
  private int firstMove;
  private int moves;

  void reset(int nodes, int mostEdges) {
    firstMove = nodes + (nodes & 1);
    moves = firstMove;
    int mostMoves = firstMove + 2 * mostEdges;
    if (next.length < mostMoves) {
      origins = new int[mostMoves];
      mates = new int[mostMoves];
      next = new int[mostMoves];
      fromGaps = new int[mostMoves];
      toGaps = new int[mostMoves];
      trails = new int[mostMoves / 2];
    }
    if (arrivals.length < nodes) {
      unpaired = new int[nodes];
      arrivals = new int[nodes];
    }
    for (int node = 0; node < nodes; node++) {
      arrivals[node] = node;
    }
    System.arraycopy(arrivals, 0, next, 0, nodes);
    Arrays.fill(fromGaps, 0, firstMove, 0);
    Arrays.fill(toGaps, 0, firstMove, 0);
  }

  /** Adds an edge that passes the stops from one gap to another. All come before {@link #join}. */
  void add(int first, int second, int from, int to) {
    trails[moves / 2] = 0;
    pair(first, move(from, to));
    pair(second, move(to, from));
  }

  /** As {@link #add} for a graph whose edges must all be walked from the first node. */
  void addDirected(int first, int second, int from, int to) {
    trails[moves / 2] = 0;
    pairDirected(first, move(from, to));
    pairDirected(second, move(to, from));
  }

  /** Makes one trail of each connected part of the edges. The first edge keeps its direction. */
  void join() {
    for (int edge = firstMove / 2; edge < moves / 2; edge++) {
      if (trails[edge] == 0) {
        follow(edge);
      }
    }
  }

  /** After {@link #join}: an edge that is walked there and back, and lies on no cycle. */
  void addBridge(int first, int second, int from, int to) {
    int there = move(from, to);
    int back = move(0, 0);
    next[there] = back;
    next[back] = there;
    splice(arrivals[second], there);
    splice(arrivals[first], back);
  }

  /** After {@link #join}: a way from a node past some stops and back to it. */
  void addReturnTrip(int node, int from, int to) {
    int trip = move(from, to);
    next[trip] = trip;
    splice(arrivals[node], trip);
  }

  /**
   * The positions of all stops in walking order.
   *
   * @param isOpen whether the walk begins along the first edge; else it begins at any stop
   */
  int[] walk(boolean isOpen, int stops) {
    listed = listed.length < stops + UNCOUNTED ? new int[stops + UNCOUNTED] : listed;
    int move = firstMove;
    while (!isOpen && (fromGaps[move] == toGaps[move] || isUnused(move))) {
      move++;
    }
    for (int count = 0, left = moves; count < stops && left > 0; move = next[move], left--) {
      int descends = (toGaps[move] - fromGaps[move]) >> 31;
      int first = fromGaps[move] + descends;
      int stride = descends | 1;
      int passed = (toGaps[move] - fromGaps[move]) * stride;
      listed[count] = first;
      listed[count + 1] = first + stride;
      listed[count + 2] = first + 2 * stride;
      listed[count + 3] = first + 3 * stride;
      for (int i = UNCOUNTED; i < passed; i++) {
        listed[count + i] = first + i * stride;
      }
      count += passed;
    }
    return Arrays.copyOf(listed, stops);
  }

  private boolean isUnused(int move) {
    return next[move] < 0;
  }

  private int move(int from, int to) {
    fromGaps[moves] = from;
    toGaps[moves] = to;
    return moves++;
  }

  /** Move 0 is no edge's, so its mate may be overwritten. */
  private void pair(int node, int move) {
    int waiting = unpaired[node];
    origins[move] = node;
    next[move] = -1;
    mates[move] = waiting;
    mates[waiting] = move;
    unpaired[node] = move & ((waiting - 1) >> 31);
  }

  /**
   * Pairs an edge that leaves with one that arrives. Those that wait are stacked by their mates.
   */
  private void pairDirected(int node, int move) {
    int waiting = unpaired[node];
    origins[move] = node;
    next[move] = -1;
    mates[move] = waiting;
    unpaired[node] = move;
    if (waiting != 0 && ((waiting ^ move) & 1) != 0) {
      unpaired[node] = mates[waiting];
      mates[waiting] = move;
    }
  }

  private void follow(int edge) {
    int move = 2 * edge;
    do {
      int node = origins[move ^ 1];
      int following = mates[move ^ 1];
      trails[move >> 1] = edge;
      next[move] = following;
      if (arrivals[node] < firstMove) {
        arrivals[node] = move;
      } else if (adopt(edge, arrivals[node] >> 1)) {
        splice(arrivals[node], move);
      }
      move = following;
    } while (move != 2 * edge);
  }

  /** Makes another edge's trail part of this root's. False if it already is. */
  private boolean adopt(int root, int other) {
    int edge = other;
    while (trails[edge] != edge) {
      int above = trails[edge];
      trails[edge] = root;
      edge = above;
    }
    trails[edge] = root;
    return edge != root;
  }

  /** For two moves of different trails that end at the same node. */
  private void splice(int first, int second) {
    int following = next[first];
    next[first] = next[second];
    next[second] = following;
  }
}
