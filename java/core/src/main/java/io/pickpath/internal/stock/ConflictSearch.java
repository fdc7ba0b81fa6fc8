package io.pickpath.internal.stock;

import io.pickpath.internal.Limits;
import io.pickpath.internal.cover.BinChoice;
import io.pickpath.internal.cover.CoverProblem;
import io.pickpath.internal.cover.Effort;
import io.pickpath.internal.cover.Walk;
import io.pickpath.internal.floor.Floor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the best walk on which no two groups of lines count on the same pieces. The covering
 * problem lets groups of different phases, or whose rows overlap only in part, each count on all
 * that a row holds, which is nearly always harmless. Where its walk has a conflict, one of the
 * groups must visit a further bin, and each case is solved in turn, depth first. Exact unless the
 * cases run out; the bound holds either way.
 */
final class ConflictSearch {
  /** At the whole effort for each; larger problems get both fewer cases and less effort. */
  private static final int MOST_CASES = 2000;

  /** Up to this many visits, each case gets the whole effort. */
  private static final double FEW_VISITS = 16;

  private static final double LEAST_EFFORT = 0.03;

  final Needs needs;
  final Visits visits;

  /** The best walk through each item's first bins. */
  final Walk ofFirstBins;

  /** The best so far, and its walk. */
  Allocation allocation;

  Walk walk;

  private final Walk first;
  private final Effort effort;
  private int cases;

  /** Starts from each item's first bins. */
  ConflictSearch(Needs needs, Visits visits, Effort effort) {
    this.needs = needs;
    this.visits = visits;
    this.effort = effort;
    allocation = Allocation.fromFirstBins(needs, visits);
    Limits.requirePicks(allocation.picks.size());
    Effort share = hasChoice() ? effort.shareOfTime(0.2) : effort;
    first = new BinChoice(visits.problem, share).through(allocation.distinctVisits());
    walk = surcharged(first, allocation);
    ofFirstBins = walk;
  }

  /** With the cost of the stops that the problem did not count. */
  private Walk surcharged(Walk walk, Allocation of) {
    long cost = Math.min(Floor.UNREACHABLE, walk.cost + visits.surcharge(of.picks));
    return new Walk(walk.visits, walk.start, walk.end, cost, walk.bound);
  }

  /** Of the best so far, with the list's own. */
  long cost() {
    return walk.cost + visits.fixedCost;
  }

  long bound() {
    return walk.bound + visits.fixedCost;
  }

  private boolean hasChoice() {
    return visits.problem.hasDemands();
  }

  ConflictSearch run() {
    Effort share = needs.hasSharedItems() ? effort.shareOfTime(0.7) : effort;
    Walk best = hasChoice() ? new BinChoice(visits.problem, share).improve(first) : first;
    long bound = resolve(visits.problem, best);
    walk = walk.withBound(bound);
    return this;
  }

  /** Returns a bound on the walks of this problem that have no conflict. */
  private long resolve(CoverProblem problem, Walk found) {
    BitSet made = new BitSet();
    Arrays.stream(found.visits).forEach(made::set);
    Allocation along = Allocation.along(needs, visits, made);
    List<int[]> conflict = along.conflict;
    double share = Math.max(LEAST_EFFORT, Math.min(1, Math.pow(FEW_VISITS / problem.size(), 3)));
    Effort small = effort.shareOfEffort(share);
    // Without a conflict, picks lie off the walk only where lines need more stops than it counted.
    boolean isOnWalk = conflict == null && Arrays.stream(along.visits()).allMatch(made::get);
    Walk real =
        surcharged(
            isOnWalk ? found : new BinChoice(problem, small).through(along.distinctVisits()),
            along);
    if (real.cost <= walk.cost) {
      allocation = along;
      walk = real;
    }
    if (conflict == null) {
      return found.bound;
    }
    long bound = Floor.UNREACHABLE;
    for (int[] further : conflict) {
      if (found.bound >= walk.cost
          || cases++ >= share * MOST_CASES
          || effort.budget().isOutOfTime()) {
        return found.bound;
      }
      CoverProblem narrower = problem.withOneOf(further);
      BinChoice choice = new BinChoice(narrower, small.shareOfTime(0.3));
      int[] start =
          IntStream.concat(Arrays.stream(found.visits), IntStream.of(further[0])).toArray();
      bound = Math.min(bound, resolve(narrower, choice.improve(choice.through(start))));
    }
    return Math.max(bound, found.bound);
  }
}
