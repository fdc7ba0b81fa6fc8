package io.pickpath.slotting;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.UnknownLocationException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.slotting.SlotPlanner;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/**
 * Finds the moves of items between slots that shorten a history of pick lists most. Immutable and
 * thread-safe. Without a time limit, equal input gets equal moves, on any number of threads.
 *
 * <pre>{@code
 * SlotPlan plan = Slotting.of(router, 200).plan(slots, history);
 * }</pre>
 */
public final class Slotting {
  private static final double DEFAULT_HOLD_OUT = 0.25;
  private static final int FEW_LISTS = 10;

  private final PickRouter router;
  private final int mostMoves;
  private final double holdOut;
  private final SolverOptions options;

  private Slotting(PickRouter router, int mostMoves, double holdOut, SolverOptions options) {
    this.router = router;
    this.mostMoves = mostMoves;
    this.holdOut = holdOut;
    this.options = options;
  }

  /** For plans that move at most so many items in the router's warehouse, on its threads. */
  public static Slotting of(PickRouter router, int mostMoves) {
    if (mostMoves < 0) {
      throw new InvalidInputException("the number of moves is " + mostMoves + "; use 0 or more");
    }
    SolverOptions options = SolverOptions.defaults().withEngine(router.engine());
    return new Slotting(router, mostMoves, DEFAULT_HOLD_OUT, options);
  }

  /**
   * With this share of the history's last lists held out to measure the saving; 0.25 by default.
   * With 0, the history is taken to be just what will be picked, and is fitted as closely as it
   * can.
   */
  public Slotting withHoldOut(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new InvalidInputException(
          "the share to hold out is " + share + "; use 0 or more and less than 1, such as 0.25");
    }
    return new Slotting(router, mostMoves, share, options);
  }

  /** With another seed for the search's random choices; 0 by default. */
  public Slotting withSeed(long seed) {
    return new Slotting(router, mostMoves, holdOut, options.withSeed(seed));
  }

  /** With the work allowed set to a multiple of the default. It is counted, not timed. */
  public Slotting withEffort(double effort) {
    return new Slotting(router, mostMoves, holdOut, options.withEffort(effort));
  }

  /** With a time after which it gives the best plan so far. Measuring that plan is never cut. */
  public Slotting withTimeLimit(Duration timeLimit) {
    return new Slotting(router, mostMoves, holdOut, options.withTimeLimit(timeLimit));
  }

  /**
   * The plan. An interrupt ends the search as a time limit does, and stays set.
   *
   * <p>An item in several slots is taken to be picked from the one nearest to the depot, and only
   * that one may move. A slot with several items stays as it is.
   *
   * @param history lists whose lines name items, the oldest first. Their starts and ends count, and
   *     their quantities, priorities and closures do not.
   * @throws UnknownLocationException if a slot, start or end is not in the warehouse
   * @throws InvalidInputException if no line of the history has a slot
   */
  public SlotPlan plan(List<Slot> slots, List<PickList> history) {
    return plan(slots, history, share -> {});
  }

  /**
   * As {@link #plan(List, List)}, for a long run.
   *
   * @param progress is told now and then, on the calling thread, roughly what share is done; the
   *     shares rise, and the last is 1
   */
  public SlotPlan plan(List<Slot> slots, List<PickList> history, DoubleConsumer progress) {
    Objects.requireNonNull(progress, "progress");
    Budget budget = Budget.start(options);
    SlotIndex index = new SlotIndex(router.warehouse(), List.copyOf(slots));
    ItemLists lists = new ItemLists(router, index, history);
    int size = lists.history.size();
    int heldOut =
        Math.min(size - 1, (int) Math.max(holdOut > 0 ? 1 : 0, Math.round(holdOut * size)));
    if (size == 1 && holdOut > 0) {
      index.warnings.add(
          "the history is taken as one list, which is walked in one go; if it holds more, say which"
              + " lines belong together");
    } else if (heldOut > 0 && heldOut < FEW_LISTS) {
      index.warnings.add(
          "only "
              + heldOut
              + " of "
              + size
              + " lists can be held out, so their saving is much a"
              + " matter of chance; give a longer history, or hold out more");
    }
    SlotPlanner.Result result =
        new SlotPlanner(index.numbered(lists.start, lists.end), lists.history, mostMoves, options)
            .plan(heldOut, holdOut > 0, Workers.of(router), budget, progress);
    SlotPlan plan = new PlanNaming(router, index, lists).named(result);
    progress.accept(1);
    return plan;
  }
}
