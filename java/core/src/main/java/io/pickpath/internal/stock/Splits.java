package io.pickpath.internal.stock;

import io.pickpath.internal.stock.ItemNeeds.Group;
import io.pickpath.internal.stock.ItemNeeds.Need;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What can be said of the number of an item's stops before its bins are chosen. */
final class Splits {
  private Splits() {}

  /** False if each group draws on one rank, and each of its bins holds enough for all lines. */
  static boolean arePossible(ItemNeeds item) {
    long wanted = item.needs.stream().mapToLong(need -> need.quantity).reduce(0, Quantities::sum);
    return item.needs.stream()
        .anyMatch(
            need ->
                need.group.needs.size() > 1
                    || fullestFirst(item, List.of(need)).stream().anyMatch(held -> held < wanted));
  }

  /** No choice of bins serves a group in fewer stops. */
  static long fewestStops(ItemNeeds item, Group group) {
    if (group.namesBin()) {
      return Math.min(1, group.needs.size());
    }
    List<Long> bins = fullestFirst(item, group.needs);
    long stops = group.lines.stream().mapToLong(line -> binsFor(item.served(line), bins)).sum();
    for (Need need : group.needs) {
      stops = Math.max(stops, binsFor(need.quantity, fullestFirst(item, List.of(need))));
    }
    return stops;
  }

  private static int binsFor(long quantity, List<Long> bins) {
    int count = 0;
    for (long open = quantity; open > 0; count++) {
      open -= bins.get(count);
    }
    return count;
  }

  /** What each bin holds of the rows of some needs. */
  private static List<Long> fullestFirst(ItemNeeds item, List<Need> needs) {
    Map<String, Long> held = new HashMap<>();
    for (Need need : needs) {
      for (int row : need.rows) {
        held.merge(item.rows.location(row), item.quantities[row], Quantities::sum);
      }
    }
    return held.values().stream().sorted(Comparator.reverseOrder()).toList();
  }
}
