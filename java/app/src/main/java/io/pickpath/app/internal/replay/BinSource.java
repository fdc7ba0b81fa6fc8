package io.pickpath.app.internal.replay;

import io.pickpath.PickList;
import io.pickpath.Route;
import io.pickpath.ShortageException;
import io.pickpath.Stock;
import io.pickpath.slotting.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a lever picks each line: at today's bin, at its item's new slot, or at the best bin of a
 * stock. Every cart finds the stock as its file gives it.
 *
 * @param slotsOfMoved for each item that may have moved, its slots, a new one first
 */
record BinSource(History history, @Nullable Stock stock, Map<String, List<String>> slotsOfMoved) {

  static BinSource asToday(History history) {
    return new BinSource(history, null, Map.of());
  }

  BinSource choosingFrom(Stock rows) {
    return new BinSource(history, rows, slotsOfMoved);
  }

  /** Returns these bins after the items have moved to these slots. */
  BinSource after(List<Slot> slots) {
    Set<List<String>> pickedFrom = new HashSet<>();
    for (PastOrder order : history.orders()) {
      order
          .lines()
          .forEach(line -> pickedFrom.add(List.of(key(history.item(line)), key(line.location()))));
    }
    Map<String, List<String>> byItem = new HashMap<>();
    Set<String> moved = new HashSet<>();
    for (Slot slot : slots) {
      slot.item()
          .ifPresent(
              item -> {
                boolean isStocked = stock != null && stock.quantity(item, slot.location()) > 0;
                boolean isNew =
                    !isStocked && !pickedFrom.contains(List.of(key(item), key(slot.location())));
                List<String> own = byItem.computeIfAbsent(key(item), first -> new ArrayList<>());
                own.add(isNew ? 0 : own.size(), slot.location());
                if (!isStocked) {
                  moved.add(key(item));
                }
              });
    }
    byItem.keySet().retainAll(moved);
    return new BinSource(history, stock, byItem);
  }

  /** Returns the line's bin, before any is chosen from the stock. */
  String locationOf(PastOrder.Line line) {
    List<String> slots = slotsOfMoved.isEmpty() ? null : slotsOfMoved.get(key(history.item(line)));
    return slots == null || slots.stream().anyMatch(line.location()::equalsIgnoreCase)
        ? line.location()
        : slots.get(0);
  }

  /**
   * Returns the route of a cart with its bins chosen, if that is better than the given one. An item
   * of which the stock has too little stays where it was picked, so that no line is lost.
   */
  Route withBestBins(List<PastOrder.Line> lines, Route given, ReplayFloor floor) {
    if (stock == null) {
      return given;
    }
    Map<String, Double> wanted = new HashMap<>();
    lines.forEach(
        line -> wanted.merge(key(history.item(line)), history.quantity(line), Double::sum));
    Set<Integer> staying = new HashSet<>();
    for (int at = 0; at < lines.size(); at++) {
      String item = history.item(lines.get(at));
      if (item.isEmpty()
          || slotsOfMoved.containsKey(key(item))
          || stock.quantity(item) < wanted.getOrDefault(key(item), 0.0)) {
        staying.add(at);
      }
    }
    while (staying.size() < lines.size()) {
      try {
        Route chosen = floor.binRouter().preview(list(lines, staying, floor), stock);
        return floor.seconds(chosen) < floor.seconds(given) ? chosen : given;
      } catch (ShortageException lack) {
        if (!staying.addAll(lack.shortages().keySet())) {
          throw lack;
        }
      }
    }
    return given;
  }

  private PickList list(List<PastOrder.Line> lines, Set<Integer> staying, ReplayFloor floor) {
    PickList.Builder list = PickList.builder();
    for (int at = 0; at < lines.size(); at++) {
      PastOrder.Line line = lines.get(at);
      double priority = history.table().priority(line.order().source, line.index());
      if (staying.contains(at)) {
        list.add(locationOf(line), priority);
      } else {
        list.addItem(history.item(line), history.quantity(line), priority);
        history.table().restriction(line.order().source, line.index()).ifPresent(list::onlyFrom);
      }
    }
    return floor.settings().complete(list, history.table(), lines.get(0).order().source);
  }

  private static String key(String name) {
    return name.strip().toUpperCase(Locale.ROOT);
  }
}
