package io.pickpath;

import io.pickpath.internal.stock.Inventory;
import io.pickpath.internal.stock.PickPlan;
import io.pickpath.internal.stock.Quantities;
import io.pickpath.internal.stock.Shortage;
import io.pickpath.internal.stock.Take;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a {@link Route} knows beyond its order, if bins, a start or an end were chosen for it. */
final class Sourcing {
  final PickList list;
  final PickPlan plan;

  /** The list's line for each of the job's: the plan's picks, then the unknown lines kept. */
  final int[] lines;

  final SortedMap<Integer, Double> shortages;
  final List<StockRow> unknownRows;

  private final Inventory source;

  /** Guarded by the lock of the source. */
  private boolean isTaken;

  Sourcing(
      PickList list, PickPlan plan, int[] lines, List<StockRow> unknownRows, Inventory source) {
    this.list = list;
    this.plan = plan;
    this.lines = lines;
    this.shortages = Collections.unmodifiableSortedMap(byLine(plan.shortages()));
    this.unknownRows = unknownRows;
    this.source = source;
  }

  static SortedMap<Integer, Double> byLine(List<Shortage> shortages) {
    SortedMap<Integer, Double> byLine = new TreeMap<>();
    for (Shortage shortage : shortages) {
      shortage.missing().forEach((line, gap) -> byLine.put(line, Quantities.toUnits(gap)));
    }
    return byLine;
  }

  Map<StockRow, Double> rowsOf(int pick) {
    Map<StockRow, Double> rows = new LinkedHashMap<>();
    for (Take take : plan.picks().get(pick).takes()) {
      rows.put(new StockRow(source, take.row()), Quantities.toUnits(take.quantity()));
    }
    return Collections.unmodifiableMap(rows);
  }

  List<Closure> blocking(int line) {
    return plan.shortages().stream()
        .filter(shortage -> !shortage.blockedBy().isEmpty() && shortage.missing().containsKey(line))
        .flatMap(shortage -> shortage.blockedBy().stream())
        .map(list.closures()::get)
        .toList();
  }

  void take(boolean asReservation) {
    source.take(plan, asReservation);
    isTaken = true;
  }

  /** Gives up what the route took, once, and only to the stock that it came from. */
  @SuppressWarnings("ReferenceEquality")
  void putBack(Inventory inventory) {
    if (source != inventory || !isTaken) {
      throw notFromThisStock();
    }
    isTaken = false;
    source.putBack(plan);
  }

  static InvalidInputException notFromThisStock() {
    return new InvalidInputException(
        "the route holds nothing of this stock; put it back once, into the stock it was routed on");
  }
}
