package io.pickpath.slotting;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.costing.CostModel;
import io.pickpath.internal.costing.Costing;
import io.pickpath.internal.costing.PickSet;
import io.pickpath.internal.costing.PickSets;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.names.Codes;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.slotting.ItemHistory;
import io.pickpath.internal.slotting.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A history by the numbers of its items, without the lines and lists that cannot be walked. */
final class ItemLists {
  /** Zones × items stay within about this, which is 200 MB for each search. */
  private static final double MOST_FORECASTS = 5e7;

  final ItemHistory history;

  /** By list of the history: as it was given, and the item of each line that has a slot. */
  final List<PickList> given = new ArrayList<>();

  final List<int[]> lines = new ArrayList<>();
  final Set<String> itemsWithoutSlot = new LinkedHashSet<>();

  /** Those of most lists. */
  final long start;

  final long end;

  private final PickRouter router;
  private final SlotIndex index;
  private long linesWithoutSlot;

  ItemLists(PickRouter router, SlotIndex index, List<PickList> lists) {
    this.router = router;
    this.index = index;
    Map<List<Long>, Integer> models = new LinkedHashMap<>();
    IntStream.Builder modelOfList = IntStream.builder();
    Set<String> cutOff = new LinkedHashSet<>();
    int number = 0;
    for (PickList list : lists) {
      int[] items = items(list, number++);
      long from = terminal(list.startsAnywhere(), list.starts());
      long to = terminal(list.endsAnywhere(), list.ends());
      if (items.length > 0 && !hasRoute(items, from, to)) {
        cutOff.add(Integer.toString(number));
      } else if (items.length > 0) {
        given.add(list);
        lines.add(items);
        modelOfList.add(models.computeIfAbsent(List.of(from, to), ends -> models.size()));
      }
    }
    warnOfItemsWithoutSlot(lists.stream().mapToLong(list -> list.codes().size()).sum());
    index.warn(cutOff, "lists that have no route are left out; counted from 1, they are");
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          "no list of the history can be walked; its lines must name items that the slots hold"
              + (index.warnings.isEmpty() ? "" : " (" + String.join("; ", index.warnings) + ")"));
    }
    List<List<Long>> ends = new ArrayList<>(models.keySet());
    history =
        new ItemHistory(
            lines.toArray(new int[0][]),
            modelOfList.build().toArray(),
            models(ends),
            index.items.size());
    start = ends.get(history.usualEnds()).get(0);
    end = ends.get(history.usualEnds()).get(1);
  }

  private void warnOfItemsWithoutSlot(long allLines) {
    if (itemsWithoutSlot.isEmpty()) {
      return;
    }
    index.warn(
        itemsWithoutSlot,
        "in "
            + linesWithoutSlot
            + " of "
            + allLines
            + " lines, items that have no slot are left out");
    Set<String> unpadded = index.items.stream().map(Codes::plain).collect(Collectors.toSet());
    index.warn(
        itemsWithoutSlot.stream().filter(item -> unpadded.contains(Codes.plain(item))).toList(),
        "some differ from an item of the slots only in leading zeros or case; export both tables"
            + " with the items as text");
  }

  private int[] items(PickList list, int number) {
    int[] items = new int[list.codes().size()];
    int count = 0;
    for (int line = 0; line < items.length; line++) {
      String name = list.item(line).orElse(null);
      if (name == null) {
        throw new InvalidInputException(
            ("line " + line + " of the list at index " + number)
                + " names no item; build the history with addItem");
      }
      items[count] = index.item(name);
      if (items[count] == Slots.NONE) {
        itemsWithoutSlot.add(name);
        linesWithoutSlot++;
      } else {
        count++;
      }
    }
    return Arrays.copyOf(items, count);
  }

  private long terminal(boolean isAnywhere, List<String> codes) {
    if (codes.isEmpty()) {
      return isAnywhere ? Request.ANYWHERE : index.locations.floor().depot();
    }
    if (codes.size() > 1) {
      throw new InvalidInputException(
          "a list of the history may start or end at any of "
              + codes
              + "; give the one that it used");
    }
    // This throws the error that names near matches.
    router.warehouse().position(codes.get(0));
    return index.locations.find(codes.get(0));
  }

  private boolean hasRoute(int[] items, long from, long to) {
    Floor floor = index.locations.floor();
    if (floor.isAllReachable()) {
      return true;
    }
    long[] places =
        Arrays.stream(items).mapToLong(item -> index.places[index.homes[item]]).toArray();
    Request request = new Request(floor, places, from, to, null);
    return request.length(Phases.order(Phases.of(request))) != Floor.UNREACHABLE;
  }

  /** The starts and ends are sets too, after the slots, so that all models have the same zones. */
  private List<CostModel> models(List<List<Long>> ends) {
    Locations locations = index.locations;
    Floor floor = locations.floor();
    List<PickSet> sets = new ArrayList<>();
    for (int slot = 0; slot < index.places.length; slot++) {
      long[] place = {index.places[slot]};
      long[] stop = {locations.stopCost(index.codes.get(slot))};
      sets.add(
          stop[0] == 0 ? PickSet.at(place) : new PickSet(place, null, new Object[] {slot}, stop));
    }
    ends.stream()
        .flatMap(List::stream)
        .filter(place -> place != Request.ANYWHERE)
        .distinct()
        .forEach(place -> sets.add(PickSet.at(place)));
    double share = Math.min(1, MOST_FORECASTS / index.items.size() / 4096);
    Costing costing =
        new Costing(floor, router.engine(), (long) (share * share * Costing.AMPLE_SET_UP));
    PickSets all = new PickSets(sets);
    return ends.stream().map(pair -> costing.model(all, pair.get(0), pair.get(1))).toList();
  }
}
