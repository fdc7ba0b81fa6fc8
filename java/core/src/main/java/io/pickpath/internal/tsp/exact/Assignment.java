package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Budget;
import java.util.Arrays;

/**
 * The cheapest way to give each node one before it, by shortest augmenting paths (Jonker and
 * Volgenant, 1987). On directed distances it is a close bound, and far quicker than the simplex.
 */
final class Assignment {
  private final Incumbent best;
  private final Budget budget;
  private final int size;
  private final long[] amount;
  private final int[] before;
  private final long[] reach;
  private final int[] via;
  private final int[] heads;

  /** Works on the amounts of the nodes' ends, and on the node before each, which is at first -1. */
  Assignment(Incumbent best, Budget budget, long[] amount, int[] before) {
    this.best = best;
    this.budget = budget;
    this.amount = amount;
    this.before = before;
    size = before.length;
    reach = new long[size];
    via = new int[size];
    heads = new int[size];
  }

  /** Raises the amounts until the assigned arcs equal them. False if the budget ran out first. */
  boolean solve() {
    for (int tail = 0; tail < size; tail++) {
      if (budget.mustStop()) {
        return false;
      }
      augment(tail);
    }
    return true;
  }

  private void augment(int start) {
    int settled = findFreeHead(start);
    int head = heads[settled];
    amount[start] += reach[head];
    for (int i = 0; i < settled; i++) {
      long lead = reach[head] - reach[heads[i]];
      amount[before[heads[i]]] += lead;
      amount[size + heads[i]] -= lead;
    }
    for (; head >= 0; head = via[head]) {
      before[head] = via[head] < 0 ? start : before[via[head]];
    }
  }

  /** Leaves each head's distance in reach, and the heads in the order settled. Returns the last. */
  private int findFreeHead(int start) {
    Arrays.fill(reach, Long.MAX_VALUE);
    Arrays.setAll(heads, head -> head);
    long reached = 0;
    for (int settled = 0, tail = start, last = -1; ; settled++) {
      long base = reached - amount[tail];
      int nearest = settled;
      reached = Long.MAX_VALUE;
      for (int i = settled; i < size; i++) {
        int head = heads[i];
        long length = base + best.distance(tail, head) - amount[size + head];
        if (length < reach[head] && head != tail) {
          reach[head] = length;
          via[head] = last;
        }
        if (reach[head] < reached) {
          reached = reach[head];
          nearest = i;
        }
      }
      last = heads[nearest];
      heads[nearest] = heads[settled];
      heads[settled] = last;
      tail = before[last];
      budget.spend(10 + 2 * (size - settled));
      if (tail < 0) {
        return settled;
      }
    }
  }
}
