package io.pickpath.internal.cover;

import java.util.Arrays;

/**
 * The sweep written out as a graph without cycles. Each path from state 0 to the last state is a
 * connected walk, and each arc lies on such a path. An arc's label names a choice for one chain, or
 * a start or end of the route; see {@link CutChains#label}. Arcs are sorted by source and lead to
 * higher states. Immutable.
 */
@SuppressWarnings("ArrayRecordComponent")
record StateGraph(int states, int[] sources, int[] targets, int[] labels) {
  /** The graph of those among the first arcs that lead on to the last state. */
  static StateGraph withoutDeadEnds(
      int states, int arcs, int[] sources, int[] targets, int[] labels) {
    boolean[] finishes = new boolean[states];
    finishes[states - 1] = true;
    int first = arcs;
    for (int arc = arcs - 1; arc >= 0; arc--) {
      if (finishes[targets[arc]]) {
        finishes[sources[arc]] = true;
        sources[--first] = sources[arc];
        targets[first] = targets[arc];
        labels[first] = labels[arc];
      }
    }
    return new StateGraph(
        states,
        Arrays.copyOfRange(sources, first, arcs),
        Arrays.copyOfRange(targets, first, arcs),
        Arrays.copyOfRange(labels, first, arcs));
  }

  int arcs() {
    return targets.length;
  }
}
