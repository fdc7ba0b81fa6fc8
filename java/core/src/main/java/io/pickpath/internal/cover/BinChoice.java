package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import java.util.Arrays;

/**
 * Solves a {@link CoverProblem}. A short run of local search gives an {@link BestWalk}, and for
 * most lists a {@link Proof} soon follows. For the others a long run of local search comes next,
 * and then the rest of the proof, as far as the budget goes.
 */
public final class BinChoice {
  /** The work of the long run at the default effort. */
  private static final double LOCAL_WORK = 2e8;

  private static final int ROUNDS_PER_STOP = 600;
  private static final int RUNS = 3;

  private final CoverProblem problem;
  private final Effort effort;

  public BinChoice(CoverProblem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
  }

  /** The best walk through just these visits, from whichever start and to whichever end. */
  public Walk through(int[] visits) {
    // The router alone would not end a phase at the bin where the next one begins.
    if (problem.terminals.pairs() == 1 && !(problem.hasHandling && problem.hasPhases())) {
      return Walk.through(problem, visits, 0, 0, effort);
    }
    if (visits.length == 0) {
      return shortestCrossing();
    }
    CoverProblem fixed = problem.only(visits);
    Walk first = Walk.through(fixed, fixed.requiredVisits(), 0, 0, effort.shareOfTime(0.3));
    boolean isSettled = problem.terminals.pairs() == 1 && first.bound >= first.cost;
    Walk best = isSettled ? first : new BinChoice(fixed, effort).improve(first);
    int[] own = new int[visits.length];
    Arrays.setAll(own, stop -> visits[best.visits[stop]]);
    return new Walk(own, best.start, best.end, best.cost, best.bound);
  }

  /** The best covering walk, given one that is not empty; its bound is for all covering walks. */
  public Walk improve(Walk first) {
    // A cancelled wave still gives bins to each of its orders, and must not linger over them.
    if (Thread.currentThread().isInterrupted()
        || (effort.budget().isOutOfTime() && !BestWalk.startsGreedily(problem, first.visits))) {
      return first.withBound(0);
    }
    BestWalk incumbent = new BestWalk(problem, first.visits, effort);
    Proof proof = new Proof(problem, incumbent, effort);
    proof.begin();
    Budget local = effort.part(LOCAL_WORK, 0.9);
    for (int run = 0; run < RUNS && !proof.isComplete() && !local.isSpent(); run++) {
      incumbent.heuristic().improve((long) ROUNDS_PER_STOP * first.visits.length, local);
      Walk found = incumbent.walk(0);
      incumbent.offer(
          incumbent.route(found.visits, found.start, found.end, local).visits, 0, local);
    }
    proof.resume();
    incumbent.heuristic().joinSplits();
    return incumbent.walk(proof.bound());
  }

  private Walk shortestCrossing() {
    Walk best = new Walk(new int[0], 0, 0, Floor.UNREACHABLE, Floor.UNREACHABLE);
    for (int start = 0; start < problem.terminals.starts.length; start++) {
      for (int end = 0; end < problem.terminals.ends.length; end++) {
        long length = problem.request(best.visits, start, end).length(best.visits);
        best = length < best.cost ? new Walk(best.visits, start, end, length, length) : best;
      }
    }
    return best;
  }
}
