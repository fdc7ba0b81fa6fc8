package io.pickpath.slotting;

import static io.pickpath.internal.slotting.Slots.FIXED;
import static io.pickpath.internal.slotting.Slots.NONE;

import io.pickpath.InvalidInputException;
import io.pickpath.Warehouse;
import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.names.Codes;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.slotting.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers a site's slots and items, and settles where each item is picked and which may move. */
final class SlotIndex {
  private static final int MOST_NAMED = 5;

  final Locations locations;

  /** By slot. */
  final List<String> codes = new ArrayList<>();

  final long[] places;

  /** By item. */
  final List<String> items = new ArrayList<>();

  final int[] homes;
  final List<String> warnings = new ArrayList<>();

  private final Map<String, Integer> itemNumbers = new HashMap<>();

  /** {@link Slots#NONE} where several items differ only in case. */
  private final Map<String, Integer> foldedItems = new HashMap<>();

  private final int[] types;
  private final List<Slot> rows;
  private final int[] slotOfRow;

  SlotIndex(Warehouse warehouse, List<Slot> rows) {
    locations = Locations.of(warehouse);
    Map<String, Integer> slotNumbers = new HashMap<>();
    List<Slot> firstRows = new ArrayList<>();
    this.rows = rows;
    slotOfRow = new int[rows.size()];
    int row = 0;
    for (Slot slot : rows) {
      if (!warehouse.contains(slot.location())) {
        // This throws the error that names near matches.
        warehouse.position(slot.location());
      }
      int number =
          slotNumbers.computeIfAbsent(locations.identity(slot.location()), code -> codes.size());
      if (number == codes.size()) {
        codes.add(slot.location());
        firstRows.add(slot);
      }
      requireOneType(firstRows.get(number), slot);
      slotOfRow[row++] = number;
      slot.item().ifPresent(this::numberItem);
    }
    places = locations.findAll(codes.toArray(new String[0]));
    types = typesOf(firstRows);
    homes = new int[items.size()];
    settleHomes();
  }

  /** An item also stays where walks lead to and from its slot, or a list could lose its route. */
  private int[] typesOf(List<Slot> slots) {
    int[] stages = locations.floor().stages(places);
    Map<List<Object>, Integer> numbers = new HashMap<>();
    return IntStream.range(0, slots.size())
        .mapToObj(
            at ->
                List.<Object>of(Codes.fold(slots.get(at).type()), stages == null ? 0 : stages[at]))
        .mapToInt(type -> numbers.computeIfAbsent(type, first -> numbers.size()))
        .toArray();
  }

  private static void requireOneType(Slot first, Slot again) {
    if (!Codes.fold(first.type()).equals(Codes.fold(again.type()))) {
      throw new InvalidInputException(
          ("the slot " + Limits.quote(again.location()) + " has the types ")
              + (Limits.quote(first.type()) + " and " + Limits.quote(again.type()))
              + "; give it one");
    }
  }

  private void numberItem(String item) {
    if (itemNumbers.putIfAbsent(item, items.size()) == null) {
      foldedItems.merge(Codes.fold(item), items.size(), (first, second) -> NONE);
      items.add(item);
    }
  }

  private void settleHomes() {
    Floor floor = locations.floor();
    long[] walks = floor.distances(new long[] {floor.depot()}, places);
    long[] back = floor.distancesTo(places, floor.depot());
    Arrays.setAll(walks, slot -> walks[slot] + back[slot] + locations.stopCost(codes.get(slot)));
    Arrays.fill(homes, NONE);
    int[] firstItems = new int[codes.size()];
    Arrays.fill(firstItems, NONE);
    Set<String> scattered = new LinkedHashSet<>();
    Set<String> shared = new LinkedHashSet<>();
    int row = 0;
    for (Slot given : rows) {
      int slot = slotOfRow[row++];
      int item = given.item().map(this::item).orElse(NONE);
      types[slot] = given.isFixed() ? FIXED : types[slot];
      if (item == NONE) {
        continue;
      }
      if (firstItems[slot] != NONE && firstItems[slot] != item) {
        shared.add(codes.get(slot));
        types[slot] = FIXED;
      }
      firstItems[slot] = item;
      int home = homes[item];
      homes[item] = home == NONE || walks[slot] < walks[home] ? slot : home;
      if (home != NONE && home != slot) {
        scattered.add(items.get(item));
        types[homes[item] == slot ? home : slot] = FIXED;
      }
    }
    warn(
        scattered,
        "items in several slots are taken to be picked from the one nearest to the depot, and only"
            + " that one may move");
    warn(shared, "slots with several items stay as they are");
  }

  /** {@link Slots#NONE} if it has no slot. Case counts only where it tells items apart. */
  int item(String name) {
    Integer number = itemNumbers.get(Codes.strip(name));
    return number != null ? number : foldedItems.getOrDefault(Codes.fold(name), NONE);
  }

  /** With the slots fixed that no walk between these places can pass. */
  Slots numbered(long start, long end) {
    Floor floor = locations.floor();
    if (!floor.isAllReachable()) {
      long[] none = new long[places.length];
      long[] there = start == Request.ANYWHERE ? none : floor.distances(new long[] {start}, places);
      long[] back = end == Request.ANYWHERE ? none : floor.distancesTo(places, end);
      List<String> cutOff = new ArrayList<>();
      for (int slot = 0; slot < places.length; slot++) {
        if (there[slot] == Floor.UNREACHABLE || back[slot] == Floor.UNREACHABLE) {
          types[slot] = FIXED;
          cutOff.add(codes.get(slot));
        }
      }
      warn(cutOff, "slots that no route reaches stay as they are");
      long[] open =
          IntStream.range(0, places.length)
              .filter(slot -> types[slot] != FIXED)
              .mapToLong(slot -> places[slot])
              .toArray();
      if (open.length > 0 && floor.stages(open) != null) {
        warnings.add("one-way walkways part the floor, and items move only within their part");
      }
    }
    return new Slots(homes, types);
  }

  /** The rows as given, but for one row in place of those of each slot that is left or filled. */
  List<Slot> rowsWith(int[] slotOf) {
    Map<Integer, String> changed = new HashMap<>();
    for (int item = 0; item < slotOf.length; item++) {
      if (slotOf[item] != homes[item]) {
        changed.putIfAbsent(homes[item], "");
        changed.put(slotOf[item], items.get(item));
      }
    }
    List<Slot> after = new ArrayList<>();
    BitSet isWritten = new BitSet();
    for (int row = 0; row < slotOfRow.length; row++) {
      Slot given = rows.get(row);
      String item = changed.get(slotOfRow[row]);
      if (item == null) {
        after.add(given);
      } else if (!isWritten.get(slotOfRow[row])) {
        isWritten.set(slotOfRow[row]);
        Slot free = Slot.at(given.location()).ofType(given.type());
        after.add(item.isEmpty() ? free : free.holding(item));
      }
    }
    return after;
  }

  /** Says the sentence once, with the first few names, if there are any. */
  void warn(Collection<String> names, String sentence) {
    if (!names.isEmpty()) {
      String first =
          names.stream().limit(MOST_NAMED).map(Limits::quote).collect(Collectors.joining(", "));
      int more = names.size() - MOST_NAMED;
      warnings.add(sentence + ": " + first + (more > 0 ? " and " + more + " more" : ""));
    }
  }
}
