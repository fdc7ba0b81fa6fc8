package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.cover.ChainOptions.Option;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Turns what the {@link PricedSearch} finds into real walks, and offers them to the incumbent. */
final class BranchWalks {
  private static final int REPAIR_ROUNDS = 40;

  private final SweepModel model;
  private final ChainView view;
  private final BestWalk incumbent;

  BranchWalks(SweepModel model, BestWalk incumbent) {
    this.model = model;
    this.incumbent = incumbent;
    view = model.view;
  }

  /** A branch whose bound is above this has no walk cheaper than the incumbent. */
  int limit() {
    return model.scaled(incumbent.cost() - model.grain);
  }

  /**
   * Routes the visits that all walks of a covered branch make, first between the ends of its
   * cheapest walk. Returns a cost that none of its walks within the limit can beat.
   */
  long close(Branch branch, BitSet cheapest, Budget budget) {
    int[] visits =
        IntStream.range(0, branch.visits.length)
            .filter(at -> branch.visits[at] == Branch.MADE)
            .map(at -> view.visitAt[at])
            .toArray();
    boolean hasOnePair = model.problem.terminals.pairs() == 1;
    long bound = Long.MAX_VALUE;
    for (BitSet options : hasOnePair ? List.of(cheapest) : List.of(cheapest, branch.options)) {
      for (int start : terminals(options, true)) {
        for (int end : terminals(options, false)) {
          if (branch.bound > limit() || budget.isOutOfTime()) {
            return model.ticks(branch.bound);
          }
          Walk walk = incumbent.route(visits, start, end, budget);
          if (walk.cost < incumbent.cost()) {
            incumbent.offer(walk.visits, 0, budget);
          }
          bound = Math.min(bound, walk.bound);
        }
      }
    }
    return Math.max(bound, model.ticks(branch.bound));
  }

  /** Has local search complete a walk, given by its options, that may not cover the demand. */
  void repair(BitSet walk, Budget budget) {
    IntStream.Builder visits = IntStream.builder();
    for (int chain = 0; chain < view.chains.count(); chain++) {
      Option option = model.options.all[walk.nextSetBit(model.options.first[chain])];
      for (int at = view.first[chain]; at < view.first[chain + 1]; at++) {
        if (option.passes(at)) {
          visits.add(view.visitAt[at]);
        }
      }
    }
    int start = terminals(walk, true)[0];
    int end = terminals(walk, false)[0];
    Walk routed = incumbent.route(visits.build().toArray(), start, end, budget);
    incumbent.offer(routed.visits, REPAIR_ROUNDS, budget);
  }

  /** The starts, or the ends, that some options allow. */
  private int[] terminals(BitSet options, boolean areStarts) {
    CutChains chains = view.chains;
    int count = (areStarts ? chains.starts : chains.ends).length;
    int firstLabel = areStarts ? chains.startLabel(0) : chains.endLabel(0);
    int first = model.options.first[chains.count()] + firstLabel - chains.plainLabel();
    return count <= 1
        ? new int[] {0}
        : IntStream.range(0, count).filter(i -> options.get(first + i)).toArray();
  }
}
