package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Lengths;
import java.util.Arrays;

/**
 * The greatest step known to separate tour lengths. On a grid all tours are even, say, although
 * many distances are odd; a bound then has only to come within 2 of a tour to prove it. The step
 * grows as edges are ruled out: short tours through one-way aisles differ by whole aisle spacings.
 *
 * <p>Amounts for leaving and for entering each node cancel between any two tours, so the step is
 * the greatest common divisor of the edges less such amounts. They are chosen to cancel a spanning
 * forest of the edges.
 */
final class TourStep {
  private final Incumbent best;
  private final Relaxation lp;
  private final int[] parent;
  private final long[] amount;
  private long step;

  private TourStep(Incumbent best, Relaxation lp) {
    this.best = best;
    this.lp = lp;
    parent = new int[2 * lp.size];
    amount = new long[2 * lp.size];
    Arrays.setAll(parent, end -> end);
  }

  /**
   * For the root only. Tours of the edges left differ from the best by a multiple of the result.
   */
  static long of(Incumbent best, Relaxation lp, EdgePool pool) {
    return new TourStep(best, lp).find(pool);
  }

  private long find(EdgePool pool) {
    for (int i = 0; i < lp.size; i++) {
      addEdge(best.order[i], best.after(i));
    }
    for (int column = 0; column < lp.columns && mayGrow(); column++) {
      if (lp.upper[lp.variable(column)] > 0) {
        addEdge(lp.tail[column], lp.head[column]);
      }
    }
    for (int edge = 0; edge < pool.waiting && mayGrow(); edge++) {
      addEdge(pool.tail[edge], pool.head[edge]);
    }
    return step == 0 ? best.length + 1 : Math.max(step, best.step);
  }

  private boolean mayGrow() {
    return step == 0 || step > best.step;
  }

  private void addEdge(int a, int b) {
    lp.budget.spend(10);
    addArc(a, b);
    if (!lp.directed) {
      addArc(b, a);
    }
  }

  private void addArc(int tail, int head) {
    int entry = lp.size + head;
    int from = root(tail);
    int to = root(entry);
    long rest = best.distance(tail, head) - amount[tail] + amount[entry];
    if (from == to) {
      step = Lengths.gcd(Math.abs(rest), step);
    } else {
      parent[to] = from;
      amount[to] = -rest;
    }
  }

  /** Finds the end's root, and leaves its amount relative to that. */
  private int root(int end) {
    while (parent[parent[end]] != parent[end]) {
      amount[end] += amount[parent[end]];
      parent[end] = parent[parent[end]];
    }
    return parent[end];
  }
}
