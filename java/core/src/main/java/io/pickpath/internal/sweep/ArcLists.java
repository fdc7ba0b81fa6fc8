package io.pickpath.internal.sweep;

import static io.pickpath.internal.Lengths.min;
import static io.pickpath.internal.sweep.Choices.GROUP;
import static io.pickpath.internal.sweep.Choices.NEVER;

/**
 * One section of a table as the Java kernel runs it: for each choice, the pairs of state and target
 * that it joins. A loop then has one cost, and a choice that is not on offer costs nothing. Costs
 * may pass {@link Choices#NEVER} by the length of a walk. Immutable.
 */
final class ArcLists {
  /** By choice, the arcs that are their state's first; then by choice, the others. */
  private final int[][] pairs = new int[2 * GROUP][];

  ArcLists(int[] arcs, int fan) {
    int[] sizes = new int[pairs.length];
    for (int arc = 0; arc < arcs.length; arc++) {
      sizes[listOf(arcs, arc, fan)] += 2;
    }
    sizes[GROUP + Choices.NONE] = 0;
    for (int list = 0; list < pairs.length; list++) {
      pairs[list] = new int[sizes[list]];
    }
    for (int arc = arcs.length - 1; arc >= 0; arc--) {
      int list = listOf(arcs, arc, fan);
      if (sizes[list] > 0) {
        pairs[list][--sizes[list]] = Transitions.target(arcs[arc]);
        pairs[list][--sizes[list]] = arc / fan;
      }
    }
  }

  /**
   * Lowers the costs of the states to those through their arcs.
   *
   * @param isFirst whether the states have no costs yet
   */
  void relax(long[] choiceCosts, int at, long[] next, long[] costs, boolean isFirst) {
    for (int list = 0; list < pairs.length; list++) {
      long cost = choiceCosts[at + list % GROUP];
      if (pairs[list].length == 0) {
        continue;
      }
      if (isFirst && list < GROUP) {
        assign(pairs[list], cost, next, costs);
      } else if (cost < NEVER) {
        lower(pairs[list], cost, next, costs);
      }
    }
  }

  /** The other way round: lowers the costs of the targets to those from the states. */
  void carry(long[] choiceCosts, int at, long[] before, long[] after) {
    for (int list = 0; list < pairs.length; list++) {
      long cost = choiceCosts[at + list % GROUP];
      int[] arcs = pairs[list];
      for (int i = 0; i < arcs.length - 1 && cost < NEVER; i += 2) {
        after[arcs[i + 1]] = min(after[arcs[i + 1]], before[arcs[i]] + cost);
      }
    }
  }

  /** The least sum of the costs on the two sides of a choice's arcs. */
  long meet(int choice, long[] before, long[] next) {
    long best = NEVER;
    for (int list = choice; list < pairs.length; list += GROUP) {
      int[] arcs = pairs[list];
      for (int i = 0; i < arcs.length - 1; i += 2) {
        best = min(best, before[arcs[i]] + next[arcs[i + 1]]);
      }
    }
    return best;
  }

  private static int listOf(int[] arcs, int arc, int fan) {
    return (arc % fan == 0 ? 0 : GROUP) + Transitions.choice(arcs[arc]);
  }

  private static void assign(int[] arcs, long cost, long[] next, long[] costs) {
    long isOffered = cost < NEVER ? -1 : 0;
    for (int i = 0; i < arcs.length - 1; i += 2) {
      costs[arcs[i]] = (next[arcs[i + 1]] & isOffered) + cost;
    }
  }

  private static void lower(int[] arcs, long cost, long[] next, long[] costs) {
    for (int i = 0; i < arcs.length - 1; i += 2) {
      costs[arcs[i]] = min(costs[arcs[i]], next[arcs[i + 1]] + cost);
    }
  }
}
