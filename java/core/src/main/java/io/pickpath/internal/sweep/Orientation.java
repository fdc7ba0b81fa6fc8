package io.pickpath.internal.sweep;

import java.util.Arrays;

/**
 * Directs the edges of a multigraph with even degrees so that each node is left as often as it is
 * entered, where some edges may not be turned round. One instance serves many graphs in turn.
 *
 * <p>Turning round a path of free edges moves a surplus of two arrivals from its last node to its
 * first. These are the augmenting paths of a maximum flow, so a surplus that finds no path to a
 * deficit proves that no orientation exists (Ford and Fulkerson, 1962). The sweep's flows give
 * nearly every edge its direction beforehand, so few paths are sought.
 */
final class Orientation {
  private static final int NONE = -1;

  /** By move, as in {@link EulerWalk}: the node that it leaves, and the gap where it begins. */
  private int[] origins = new int[64];

  private int[] gaps = new int[origins.length];

  /** The moves of free edges that leave a node, as linked lists. */
  private int[] nextOut = new int[origins.length];

  private int[] firstOut = {};

  /** By edge: which of its two moves is walked. */
  private int[] walked = new int[origins.length / 2];

  private int[] surplus = {};
  private int[] reachedBy = {};
  private int[] queue = {};
  private int nodes;
  private int edges;

  void reset(int nodeCount) {
    nodes = nodeCount;
    edges = 0;
    if (surplus.length < nodes) {
      surplus = new int[nodes];
      firstOut = new int[nodes];
      reachedBy = new int[nodes];
      queue = new int[nodes];
    }
    Arrays.fill(surplus, 0, nodes, 0);
    Arrays.fill(firstOut, 0, nodes, NONE);
    Arrays.fill(reachedBy, 0, nodes, NONE);
  }

  int edgeCount() {
    return edges;
  }

  /**
   * Adds an edge that passes the stops from one gap to another.
   *
   * @param direction positive for first to second, negative for the reverse, or 0 if not known
   * @param isFree whether it may be turned round
   */
  void add(int first, int second, int from, int to, int direction, boolean isFree) {
    if (edges == walked.length) {
      walked = Arrays.copyOf(walked, 2 * edges);
      origins = Arrays.copyOf(origins, 4 * edges);
      gaps = Arrays.copyOf(gaps, 4 * edges);
      nextOut = Arrays.copyOf(nextOut, 4 * edges);
    }
    int there = 2 * edges;
    origins[there] = first;
    origins[there + 1] = second;
    gaps[there] = from;
    gaps[there + 1] = to;
    int isReversed = (direction != 0 ? direction : surplus[first] - surplus[second]) >>> 31;
    walked[edges++] = there + isReversed;
    surplus[first] -= 1 - 2 * isReversed;
    surplus[second] += 1 - 2 * isReversed;
    if (isFree) {
      nextOut[there] = firstOut[first];
      firstOut[first] = there;
      nextOut[there + 1] = firstOut[second];
      firstOut[second] = there + 1;
    }
  }

  /** False if no orientation exists. */
  boolean balance() {
    for (int node = 0; node < nodes; node++) {
      while (surplus[node] > 0) {
        if (!passOn(node)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Hands over the edges in the order in which they came. */
  void addTo(EulerWalk walk) {
    for (int edge = 0; edge < edges; edge++) {
      int move = walked[edge];
      walk.addDirected(origins[move], origins[move ^ 1], gaps[move], gaps[move ^ 1]);
    }
  }

  /** Searches against the direction of the free edges for the nearest deficit. */
  private boolean passOn(int source) {
    int size = 0;
    queue[size++] = source;
    int found = NONE;
    for (int next = 0; next < size && found == NONE; next++) {
      for (int move = firstOut[queue[next]]; move != NONE; move = nextOut[move]) {
        int node = origins[move ^ 1];
        if (walked[move >> 1] != move && reachedBy[node] == NONE && node != source) {
          reachedBy[node] = move;
          queue[size++] = node;
          found = surplus[node] < 0 ? node : found;
        }
      }
    }
    if (found != NONE) {
      surplus[source] -= 2;
      surplus[found] += 2;
      for (int node = found; node != source; node = origins[reachedBy[node]]) {
        walked[reachedBy[node] >> 1] = reachedBy[node];
      }
    }
    for (int i = 0; i < size; i++) {
      reachedBy[queue[i]] = NONE;
    }
    return found != NONE;
  }
}
