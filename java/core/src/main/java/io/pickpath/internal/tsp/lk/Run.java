package io.pickpath.internal.tsp.lk;

import io.pickpath.internal.Budget;

/** What the parts of one search share: the costs, the clock, random numbers and the work done. */
final class Run {
  /** Above any gain, yet safe to subtract from one. */
  static final long ENDLESS = Long.MAX_VALUE / 2;

  final int size;
  final boolean directed;

  /** Row by row; the run's own copy. */
  final long[] costs;

  long work;

  /** Of an edge in a good tour. */
  long typicalCost;

  private final Budget budget;
  private long random;

  Run(int size, long[] costs, boolean directed, long seed, Budget budget) {
    this.size = size;
    this.costs = costs;
    this.directed = directed;
    this.budget = budget;
    random = seed * 0x9E3779B97F4A7C15L + 1;
  }

  long cost(int from, int to) {
    return costs[from * size + to];
  }

  boolean expired() {
    return budget.isOutOfTime();
  }

  int randomBelow(int bound) {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return (int) (((random >>> 32) * bound) >>> 32);
  }
}
