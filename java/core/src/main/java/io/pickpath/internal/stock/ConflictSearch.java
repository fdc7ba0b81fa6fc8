package io.pickpath.internal.stock;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.stock.Needs.Row;
import io.pickpath.internal.stock.SharedRows.Conflict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Finds the best walk on which no two phases count on the same pieces. A {@link CoverProblem} lets
 * each count on all that a bin holds, which is nearly always harmless. Where its walk has a {@link
 * Conflict}, one of the phases must visit a further bin, and each case is solved in turn, depth
 * first. Exact unless the cases run out; the bound holds either way.
 */
final class ConflictSearch {
  /** At the whole effort for each; larger problems get both fewer cases and less effort. */
  private static final int MOST_CASES = 2000;

  /** Up to this many visits, each case gets the whole effort. */
  private static final double FEW_VISITS = 16;

  private static final double LEAST_EFFORT = 0.03;

  private final Needs needs;
  private final CoverProblem.Builder visits;
  private final Effort effort;
  private int cases;

  /** The best so far, and its walk. */
  Allocation allocation;

  Walk walk;

  ConflictSearch(
      Needs needs, CoverProblem.Builder visits, Effort effort, Allocation first, Walk ofFirst) {
    this.needs = needs;
    this.visits = visits;
    this.effort = effort;
    allocation = first;
    walk = ofFirst;
  }

  void run(CoverProblem problem) {
    Effort share = needs.hasSharedItems() ? effort.shareOfTime(0.7) : effort;
    long bound = resolve(problem, new BinChoice(problem, share).improve(walk));
    walk = walk.withBound(bound);
  }

  /** Returns a bound on the walks of this problem that have no conflict. */
  private long resolve(CoverProblem problem, Walk found) {
    BitSet made = new BitSet();
    Arrays.stream(found.visits).forEach(made::set);
    BiPredicate<Row, Integer> isVisited =
        (row, phase) -> made.get(visits.visit(row.place(), phase));
    Allocation along = Allocation.along(needs, isVisited);
    Conflict conflict = along.conflict;
    double share = Math.max(LEAST_EFFORT, Math.min(1, Math.pow(FEW_VISITS / problem.size(), 3)));
    Effort small = effort.shareOfEffort(share);
    Walk real =
        conflict == null
            ? found
            : new BinChoice(problem, small).through(along.distinctVisits(visits));
    if (real.length <= walk.length) {
      allocation = along;
      walk = real;
    }
    if (conflict == null) {
      return found.bound;
    }
    long bound = Floor.UNREACHABLE;
    for (int phase : conflict.phases()) {
      if (found.bound >= walk.length
          || cases++ >= share * MOST_CASES
          || effort.budget().isOutOfTime()) {
        return found.bound;
      }
      int[] further =
          conflict.rows().stream().mapToInt(row -> visits.visit(row.place(), phase)).toArray();
      CoverProblem narrower = problem.withOneOf(further);
      BinChoice choice = new BinChoice(narrower, small.shareOfTime(0.3));
      int[] start =
          IntStream.concat(Arrays.stream(found.visits), IntStream.of(further[0])).toArray();
      bound = Math.min(bound, resolve(narrower, choice.improve(choice.through(start))));
    }
    return Math.max(bound, found.bound);
  }
}
