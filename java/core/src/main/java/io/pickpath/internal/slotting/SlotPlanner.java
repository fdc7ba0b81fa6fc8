package io.pickpath.internal.slotting;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.spi.SolverOptions;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Plans the moves for a history, and finds what such a plan saves on lists that it has not seen.
 *
 * <p>Two searches run side by side. One has the whole history and gives the moves. The other lacks
 * the last lists, and its plan is then walked on those. If it saves nothing there, no move is
 * given. With no lists held out, both fit the history as closely as they can, and the better wins.
 */
public final class SlotPlanner {
  /** The searches' share of a time limit; measuring their plans takes the rest. */
  private static final double SEARCH_TIME = 0.75;

  /** Beyond this work, the savings of single groups are estimated. */
  private static final long MEASURING_WORK = 30_000_000_000L;

  /**
   * A plan's cost on some lists, in ticks.
   *
   * @param byFrequency after as many moves by the usual rule
   */
  public record Costs(int lists, long before, long after, long byFrequency) {}

  /** A plan with what it saves on some lists; by group, on top of the groups before. */
  public record Measured(MoveList moves, Costs costs, List<Long> savings) {}

  /** The plan to make, and the one that was tried on the held-out lists. */
  public record Result(Measured plan, @Nullable Measured heldOut) {}

  private final Slots slots;
  private final ItemHistory history;
  private final int mostMoves;
  private final SolverOptions options;

  public SlotPlanner(Slots slots, ItemHistory history, int mostMoves, SolverOptions options) {
    this.slots = slots;
    this.history = history;
    this.mostMoves = Math.min(mostMoves, slots.itemCount());
    this.options = options;
  }

  /** The work of one search at effort 1: little on a small site, and linear in a long history. */
  private double defaultWork(boolean guards) {
    double lines = history.lineCount;
    return 1e7
        + Math.min((guards ? 2e4 : 1e5) * lines * slots.slotCount(), Math.max(5e9, 4e4 * lines));
  }

  /**
   * The result.
   *
   * @param heldOut how many of the last lists to hold out; fewer than all
   * @param guards whether the history is a sample of what will be picked, and not just that
   */
  public Result plan(
      int heldOut, boolean guards, Workers workers, Budget budget, DoubleConsumer progress) {
    ItemHistory earlier = heldOut == 0 ? history : history.part(0, history.size() - heldOut);
    List<ItemHistory> searched = List.of(history, earlier);
    List<int[]> found =
        workers.run(
            searched.size(),
            budget
                .part(searched.size() * defaultWork(guards) * options.effort(), SEARCH_TIME)
                .reporting(share -> progress.accept(0.9 * share)),
            1,
            (index, share) -> search(searched.get(index), guards, index, share));
    List<Measured> measured =
        workers.run(
            searched.size(),
            budget.shareOfTime(1),
            1,
            (index, share) ->
                index == 0 || heldOut == 0
                    ? measure(history, found.get(index), history, share)
                    : measure(
                        earlier,
                        found.get(index),
                        history.part(earlier.size(), history.size()),
                        share));
    Measured whole = measured.get(0);
    Measured other = measured.get(1);
    if (heldOut == 0) {
      return new Result(other.costs.after < whole.costs.after ? other : whole, null);
    }
    boolean carriesOver = other.costs.after < other.costs.before;
    return new Result(carriesOver ? whole : measure(history, slots.homes, history, budget), other);
  }

  private int[] search(ItemHistory lists, boolean guards, int index, Budget budget) {
    return mostMoves == 0 || budget.isOutOfTime()
        ? slots.homes
        : new SlotSearch(slots, lists, mostMoves, guards, 2 * options.seed() + index, budget).run();
  }

  /** Puts a plan in order by the lists that it was made for, and walks it on some lists. */
  @SuppressWarnings("ReferenceEquality")
  private Measured measure(ItemHistory madeFor, int[] planned, ItemHistory walked, Budget budget) {
    long work = Math.min(MEASURING_WORK, budget.expectedWork());
    MoveList moves = new MoveList(slots, madeFor, planned, work, budget);
    long before = HistoryCost.of(walked, slots.homes, budget);
    long after = moves.groups.isEmpty() ? before : HistoryCost.of(walked, moves.slotOf, budget);
    if (walked == madeFor && after >= before && !moves.groups.isEmpty()) {
      // Estimates can mislead; real routes decide.
      return measure(madeFor, slots.homes, walked, budget);
    }
    long byFrequency = HistoryCost.of(walked, FrequencyPlan.of(slots, madeFor, mostMoves), budget);
    Costs costs = new Costs(walked.size(), before, after, byFrequency);
    if (walked == madeFor) {
      return new Measured(moves, costs, moves.savings);
    }
    long affordable = MoveList.affordable(walked, moves.groups, work);
    HistoryCost cost = new HistoryCost(walked, slots.homes, affordable, budget);
    return new Measured(
        moves, costs, moves.groups.stream().map(g -> cost.saving(g, moves.slotOf, true)).toList());
  }
}
