package io.pickpath.internal.stock;

import io.pickpath.internal.stock.ItemNeeds.Group;
import io.pickpath.internal.stock.ItemNeeds.Need;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * States a list's {@link Needs} as a {@link CoverProblem}, and says which of its visits gives a
 * group of lines a row.
 *
 * <p>Each need becomes a demand. It includes the needs of the same phase whose rows are among its
 * own, so a line for one lot and a line for any lot never count on the same pieces. Other needs
 * still may, which {@link ConflictSearch} settles.
 */
final class Visits {
  private final CoverProblem.Builder builder;
  final CoverProblem problem;

  Visits(Needs needs, Terminals terminals) {
    builder = new CoverProblem.Builder(terminals);
    needs.plainPicks.forEach(pick -> builder.require(of(pick)));
    needs.items.forEach(this::addDemands);
    problem = builder.build();
  }

  int of(Pick pick) {
    return builder.visit(pick.place(), pick.line().phase());
  }

  int of(ItemNeeds item, Group group, int row) {
    long place = group.namesBin() ? group.lines.get(0).place() : item.rows.places[row];
    return builder.visit(place, group.phase());
  }

  private void addDemands(ItemNeeds item) {
    Map<Integer, List<Need>> byFirstRow = new HashMap<>();
    for (Need need : item.needs) {
      byFirstRow.computeIfAbsent(need.rows[0], first -> new ArrayList<>()).add(need);
    }
    for (Need need : item.needs) {
      if (need.group.namesBin()) {
        builder.require(of(item, need.group, need.rows[0]));
        continue;
      }
      Map<Integer, Long> held = new LinkedHashMap<>();
      List<Need> within = new ArrayList<>();
      for (int row : need.rows) {
        held.merge(of(item, need.group, row), item.quantities[row], Quantities::sum);
        within.addAll(byFirstRow.getOrDefault(row, List.of()));
      }
      long quantity = need.quantity;
      for (Need other : within) {
        if (other.equals(need) || !isWithin(other, need)) {
          continue;
        }
        int[] there = Arrays.stream(other.rows).map(row -> of(item, need.group, row)).toArray();
        if (Arrays.stream(there).allMatch(visit -> visit == there[0])) {
          held.merge(there[0], -other.quantity, Long::sum);
        } else if (!other.group.namesBin() && other.group.phase() == need.group.phase()) {
          quantity += other.quantity;
        }
      }
      held.values().removeIf(there -> there <= 0);
      if (held.size() == 1 || held.values().stream().reduce(0L, Quantities::sum) == quantity) {
        held.keySet().forEach(builder::require);
      } else {
        builder.demand(quantity, held);
      }
    }
  }

  private static boolean isWithin(Need inner, Need outer) {
    return Arrays.stream(inner.rows).allMatch(row -> Arrays.binarySearch(outer.rows, row) >= 0);
  }
}
