package io.pickpath.internal.slotting;

import io.pickpath.internal.costing.CostModel;
import io.pickpath.internal.costing.DetourTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The usual rule, as a baseline: the most picked item gets the slot with the shortest walk there
 * and back, the next one the next slot, and so on until the moves are used up.
 */
final class FrequencyPlan {
  private FrequencyPlan() {}

  /** The slot of each item. */
  static int[] of(Slots slots, ItemHistory history, int mostMoves) {
    CostModel model = history.usualModel();
    DetourTable walks = model.newDetourTable();
    walks.fill(model.newTour());
    Placement plan = new Placement(slots);
    Map<Integer, Iterator<Integer>> nearestOfType = new HashMap<>();
    IntStream.range(0, slots.itemCount())
        .filter(item -> slots.canMove(item) && history.listsOf[item].length > 0)
        .boxed()
        .sorted(Comparator.comparingInt(item -> -history.listsOf[item].length))
        .forEachOrdered(
            item -> {
              int from = plan.slotOf[item];
              int to =
                  nearestOfType
                      .computeIfAbsent(
                          slots.types[from], type -> nearestFirst(slots.openTo(item), walks))
                      .next();
              int moves =
                  plan.movesAdded(item, from, to) + plan.movesAdded(plan.itemAt[to], to, from);
              if (walks.costOfAdding(to) < walks.costOfAdding(from)
                  && plan.movedCount() + moves <= mostMoves) {
                plan.exchange(from, to);
              }
            });
    return plan.slotOf;
  }

  private static Iterator<Integer> nearestFirst(int[] open, DetourTable walks) {
    return Arrays.stream(open)
        .boxed()
        .sorted(Comparator.comparingLong(walks::costOfAdding))
        .iterator();
  }
}
