package io.pickpath.slotting;

import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.RouteResult;
import io.pickpath.internal.floor.Timing;
import io.pickpath.internal.slotting.MoveList;
import io.pickpath.internal.slotting.SlotPlanner;
import io.pickpath.internal.slotting.SlotPlanner.Measured;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the search's numbers and ticks back into items, locations and the layout's units. */
final class PlanNaming {
  private static final int LISTS_PER_WAVE = 4096;

  private final PickRouter router;
  private final SlotIndex index;
  private final ItemLists lists;
  private final Timing timing;

  PlanNaming(PickRouter router, SlotIndex index, ItemLists lists) {
    this.router = router;
    this.index = index;
    this.lists = lists;
    timing = index.locations.floor().timing();
  }

  SlotPlan named(SlotPlanner.Result result) {
    MoveList moves = result.plan().moves();
    List<SlotPlan.Group> groups = new ArrayList<>();
    for (int[] items : moves.groups) {
      boolean isCycle = moves.slotOf[items[0]] == index.homes[items[items.length - 1]];
      List<SlotPlan.Move> own =
          Arrays.stream(items).mapToObj(item -> move(item, moves.slotOf[item])).toList();
      groups.add(
          new SlotPlan.Group(own, isCycle, timing.toUnits(moves.savings.get(groups.size()))));
    }
    List<String> warnings = new ArrayList<>(index.warnings);
    if (!moves.isExact && !groups.isEmpty()) {
      warnings.add(
          "the savings of single groups are estimates; the totals are those of real routes");
    }
    Measured heldOut = result.heldOut();
    return new SlotPlan(
        groups,
        comparison(result.plan()),
        heldOut == null ? null : comparison(heldOut),
        List.copyOf(lists.itemsWithoutSlot),
        warnings,
        index.rowsWith(moves.slotOf),
        linesBySlot());
  }

  private Map<String, Integer> linesBySlot() {
    Map<String, Integer> lines = new LinkedHashMap<>();
    for (int[] items : lists.lines) {
      for (int item : items) {
        lines.merge(index.codes.get(index.homes[item]), 1, Integer::sum);
      }
    }
    return lines;
  }

  private SlotPlan.Move move(int item, int slot) {
    return new SlotPlan.Move(
        index.items.get(item), index.codes.get(index.homes[item]), index.codes.get(slot));
  }

  private SlotPlan.Comparison comparison(Measured measured) {
    SlotPlanner.Costs ticks = measured.costs();
    double[] costs = {
      timing.toUnits(ticks.before()),
      timing.toUnits(ticks.after()),
      timing.toUnits(ticks.byFrequency())
    };
    double[] lengths =
        timing.isTimed()
            ? new double[] {
              length(ticks.lists(), index.homes), length(ticks.lists(), measured.moves().slotOf)
            }
            : costs;
    List<Double> savings = new ArrayList<>(List.of(0.0));
    long saved = 0;
    for (int group = 0; group < measured.savings().size(); group++) {
      int moves = measured.moves().groups.get(group).length;
      savings.addAll(Collections.nCopies(moves - 1, timing.toUnits(saved)));
      saved += measured.savings().get(group);
      savings.add(timing.toUnits(saved));
    }
    return new SlotPlan.Comparison(ticks.lists(), costs, lengths, savings);
  }

  /** Of the quickest routes of so many last lists. The search knows only their seconds. */
  private double length(int count, int[] slotOf) {
    long thousandths = 0;
    int size = lists.given.size();
    for (int from = size - count; from < size; from += LISTS_PER_WAVE) {
      List<PickList> wave = new ArrayList<>();
      for (int list = from; list < Math.min(size, from + LISTS_PER_WAVE); list++) {
        wave.add(located(lists.given.get(list), lists.lines.get(list), slotOf));
      }
      for (RouteResult result : router.routeLists(wave)) {
        thousandths += result.error().isPresent() ? 0 : Math.round(1000 * result.route().length());
      }
    }
    return thousandths / 1000.0;
  }

  private PickList located(PickList given, int[] items, int[] slotOf) {
    PickList.Builder list = PickList.builder();
    Arrays.stream(items).forEach(item -> list.add(index.codes.get(slotOf[item])));
    given.start().ifPresent(list::start);
    given.end().ifPresent(list::end);
    if (given.startsAnywhere()) {
      list.startAnywhere();
    }
    if (given.endsAnywhere()) {
      list.endAnywhere();
    }
    return list.build();
  }
}
