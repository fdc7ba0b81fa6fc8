package io.pickpath.internal.tsp.lk;

/**
 * The outer loop: build a tour, kick and repair it until that gains no more, merge it with the best
 * so far, and start afresh. This package mirrors {@code native/src/lk} choice for choice, so that a
 * seed gives one tour on both: change them together.
 */
final class Chain {
  private static final int MAX_SEGMENT = 200;
  private static final int CELLS_PER_WORK = 100;
  private static final int USUAL_DEPTH = 3;
  private static final int MAX_DEPTH = 30;
  private static final int CELLS_PER_DEPTH = 700;
  private static final int LEAST_ROUNDS = 10;
  private static final int MOST_ROUNDS = 250;
  private static final int NODES_PER_ROUND = 4;
  private static final int NODES_PER_ASCENT_WORK = 8;
  private static final int LEAST_PATIENCE = 15;
  private static final int NODES_PER_PATIENCE = 3;

  private final Run run;
  private final int size;
  private final long budget;
  private final Candidates candidates;
  private final Descent descent;
  private final Merge merge;
  private final Ring tour;

  /** The local optimum that is being kicked. */
  private final Ring accepted;

  /** Since the last fresh start. */
  private final Ring shortest;

  private final Ring best;
  private final int[] offsets = new int[4];

  Chain(Run run, long budget) {
    this.run = run;
    this.budget = budget;
    size = run.size;
    candidates = new Candidates(run);
    merge = new Merge(run);
    tour = new Ring(size);
    accepted = new Ring(size);
    shortest = new Ring(size);
    best = new Ring(size);
    // Deep moves pay on large tours. A small budget keeps them shallow, and so the first descent
    // quick.
    int depth = clamped(size * size / CELLS_PER_DEPTH, USUAL_DEPTH, MAX_DEPTH);
    Move move = new Move(run, candidates, tour, (int) Math.min(depth, 1 + budget / (4L * size)));
    descent = new Descent(run, tour, accepted, move);
  }

  /** Builds, improves and kicks tours until the budget is spent, and returns the best. */
  int[] solve(boolean mayAscend) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    boolean canImprove = size > 3; // insertion is exact below that
    if ((run.directed && !new CostReduction(run).apply())
        || (canImprove && !candidates.choose(null))) {
      return order;
    }
    run.typicalCost = canImprove ? candidates.typicalCost() : 0;
    Insertion insertion = new Insertion(run);
    long least = Long.MAX_VALUE;
    while ((descent.length = insertion.build(tour)) >= 0) {
      if (canImprove) {
        run.work += size * size / CELLS_PER_WORK;
        descent.fromAll();
        if (least == Long.MAX_VALUE && mayAscend) {
          ascend();
        }
        kickUntilStale();
      }
      if (least != Long.MAX_VALUE) {
        accepted.copyFrom(tour);
        descent.length -= merge.apply(tour, best);
        least -= merge.apply(best, accepted);
      }
      if (descent.length < least) {
        least = descent.length;
        best.copyFrom(tour);
      }
      for (int i = 0; i < size; i++) {
        order[i] = best.at(i);
      }
      if (!canImprove || least == 0 || run.work >= budget) {
        break;
      }
    }
    return order;
  }

  /** Follows the first descent, so that there is a good tour if time runs out here. */
  private void ascend() {
    int rounds = clamped(size / NODES_PER_ROUND, LEAST_ROUNDS, MOST_ROUNDS);
    int ascentWork = rounds * size / NODES_PER_ASCENT_WORK + 3 * size * size / CELLS_PER_WORK;
    if (budget < 6L * ascentWork) {
      return;
    }
    run.work += ascentWork;
    if (new Ascent(run, candidates).apply(rounds)) {
      descent.length = 0;
      for (int node = 0; node < size; node++) {
        descent.length += run.cost(node, tour.beside(node, 1));
      }
      descent.fromAll();
    }
  }

  /**
   * A longer tour is accepted within a margin of the shortest, which closes as patience runs out.
   */
  private void kickUntilStale() {
    int patience = clamped(size / NODES_PER_PATIENCE, LEAST_PATIENCE, size);
    long least = descent.length;
    accepted.copyFrom(tour);
    shortest.copyFrom(tour);
    for (int left = patience;
        left > 0 && run.work < budget && least > 0 && !run.expired();
        left--) {
      long before = descent.length;
      kick();
      descent.descend(true, before);
      if (descent.length < least) {
        least = descent.length;
        shortest.copyFrom(tour);
        left = patience + 1;
      }
      if (descent.length <= Math.max(before, least + run.typicalCost * left / patience * 3 / 4)) {
        accepted.copyFrom(tour);
      } else {
        tour.copyFrom(accepted);
        descent.length = before;
      }
    }
    tour.copyFrom(shortest);
    descent.length = least - merge.apply(tour, accepted);
  }

  /** The double bridge: segments A B C D become A D C B, and each keeps its direction. */
  private void kick() {
    int longest = Math.min((size - 1) / 3, MAX_SEGMENT);
    int start = run.randomBelow(size);
    for (int i = 1; i < 4; i++) {
      offsets[i] = offsets[i - 1] + 1 + run.randomBelow(longest);
    }
    for (int i = 0; i < 4; i++) {
      int tail = tour.at(start + offsets[i] - 1);
      int head = tour.at(start + offsets[i]);
      descent.length += run.cost(tail, tour.at(start + offsets[i ^ 2])) - run.cost(tail, head);
      descent.enqueue(tail);
      descent.enqueue(head);
    }
    for (int i = 0; i < 3; i++) {
      tour.reverse(Ring.wrap(start + offsets[i], size), offsets[i + 1] - offsets[i]);
    }
    tour.reverse(start, offsets[3]);
    run.work++;
  }

  private static int clamped(int value, int least, int most) {
    return value > most ? most : Math.max(value, least);
  }
}
