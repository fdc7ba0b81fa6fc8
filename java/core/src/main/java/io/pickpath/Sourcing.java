package io.pickpath;

import io.pickpath.internal.stock.Inventory;
import io.pickpath.internal.stock.Inventory.Take;
import io.pickpath.internal.stock.PickPlan;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What a {@link Route} knows beyond its order, if bins, a start or an end were chosen for it. */
final class Sourcing {
  final PickList list;
  final PickPlan plan;

  /** The list's line for each of the job's: the plan's picks, then the unknown lines kept. */
  final int[] lines;

  final SortedMap<Integer, Double> shortages;
  final @Nullable String start;
  final @Nullable String end;

  /** Null once the takes are put back. */
  private @Nullable Inventory source;

  Sourcing(
      PickList list,
      PickPlan plan,
      int[] lines,
      SortedMap<Integer, Double> shortages,
      @Nullable String start,
      @Nullable String end,
      Inventory source) {
    this.list = list;
    this.plan = plan;
    this.lines = lines;
    this.shortages = shortages;
    this.start = start;
    this.end = end;
    this.source = source;
  }

  /** Gives up what the route took, once, and only to the stock that it came from. */
  @SuppressWarnings("ReferenceEquality")
  synchronized List<Take> release(Inventory inventory) {
    if (source != inventory) {
      throw notFromThisStock();
    }
    source = null;
    return plan.takes();
  }

  static InvalidInputException notFromThisStock() {
    return new InvalidInputException(
        "the route holds nothing of this stock; put it back once, into the stock it was routed on");
  }
}
