package io.pickpath.internal.stock;

import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.stock.Inventory.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Applies to a list the rules that come before distance. Lines that name their bin are served
 * first. An item's other lines then use up its ranks in order, earlier phases first, from the bins
 * that can be reached. What is left to choose is which bins of one rank give a quantity.
 */
final class Needs {
  /** A row that the list can reach, with what it holds for lines that name no bin. */
  record Row(int number, String location, long place, long quantity) {}

  /** A quantity to take from rows of one rank. */
  record Need(long quantity, List<Row> rows) {}

  /** The lines of one item and one phase, and what they draw on. */
  record Group(int phase, List<Line> lines, List<Need> needs) {}

  final List<Pick> fixedPicks = new ArrayList<>();
  final List<Take> fixedTakes = new ArrayList<>();
  final List<Group> groups = new ArrayList<>();

  /** What is missing, by the index of the line. */
  final SortedMap<Integer, Long> shortages = new TreeMap<>();

  /** A phrase for each item or bin that is short. */
  final List<String> complaints = new ArrayList<>();

  /** The bins that hold an item for lines without a location, and can be reached. */
  final List<String> bins = new ArrayList<>();

  private final Inventory inventory;
  private final Map<Integer, Long> reserved = new HashMap<>();

  Needs(List<Line> lines, Inventory inventory, Locations locations, Terminals terminals) {
    this.inventory = inventory;
    Map<Integer, List<Line>> byItem = new LinkedHashMap<>();
    for (Line line : lines) {
      int item = line.item() == null ? Inventory.UNKNOWN_ITEM : inventory.find(line.item());
      if (!line.location().isEmpty()) {
        serveFixed(line, item);
      } else if (item == Inventory.UNKNOWN_ITEM) {
        String hint = inventory.hint(Objects.requireNonNull(line.item()));
        shortages.put(line.index(), line.quantity());
        complain(
            line,
            line.quantity(),
            "the stock has no such item" + (hint.isEmpty() ? "" : "; ") + hint);
      } else {
        byItem.computeIfAbsent(item, first -> new ArrayList<>()).add(line);
      }
    }
    Map<Integer, List<Row>> rows = reachableRows(byItem.keySet(), locations, terminals);
    byItem.forEach((item, own) -> share(item, own, rows.getOrDefault(item, List.of())));
  }

  /** Whether several phases want one item. */
  boolean hasSharedItems() {
    return groups.stream().map(group -> group.lines().get(0).item()).distinct().count()
        < groups.size();
  }

  /** A bin that the stock does not list for the item is taken on trust. */
  private void serveFixed(Line line, int item) {
    long missing = line.quantity();
    boolean isListed = false;
    for (int row = inventory.firstRow(item); row < inventory.endOfRows(item); row++) {
      if (inventory.isAt(row, line.location())) {
        isListed = true;
        long taken = Math.min(missing, free(row));
        fixedTakes.add(new Take(row, taken));
        reserved.merge(row, taken, Long::sum);
        missing -= taken;
      }
    }
    long taken = line.quantity() - (isListed ? missing : 0);
    if (taken < line.quantity()) {
      shortages.put(line.index(), missing);
      String there = Quantities.format(taken) + " left in " + Limits.quote(line.location());
      complain(line, missing, Quantities.format(line.quantity()) + " wanted, " + there);
    }
    if (taken > 0 || !isListed) {
      fixedPicks.add(new Pick(line, line.location(), line.place(), taken));
    }
  }

  private long free(int row) {
    return inventory.left(row) - (reserved.isEmpty() ? 0 : reserved.getOrDefault(row, 0L));
  }

  private Map<Integer, List<Row>> reachableRows(
      Iterable<Integer> items, Locations locations, Terminals terminals) {
    List<Row> known = new ArrayList<>();
    List<Integer> itemOf = new ArrayList<>();
    for (int item : items) {
      for (int row = inventory.firstRow(item); row < inventory.endOfRows(item); row++) {
        long place = free(row) > 0 ? locations.find(inventory.location(row)) : CodeIndex.ABSENT;
        if (place != CodeIndex.ABSENT) {
          known.add(new Row(row, inventory.location(row), place, free(row)));
          itemOf.add(item);
        }
      }
    }
    boolean[] canVisit = terminals.canVisit(known.stream().mapToLong(Row::place).toArray());
    Map<Integer, List<Row>> byItem = new HashMap<>();
    for (int i = 0; i < canVisit.length; i++) {
      if (canVisit[i]) {
        byItem.computeIfAbsent(itemOf.get(i), first -> new ArrayList<>()).add(known.get(i));
        bins.add(known.get(i).location());
      }
    }
    return byItem;
  }

  private void share(int item, List<Line> lines, List<Row> rows) {
    lines.sort(Comparator.comparingInt(Line::phase));
    long wanted = 0;
    long missing = 0;
    Group group = null;
    List<Row> rank = List.of();
    long leftOfRank = 0;
    int nextRow = 0;
    for (Line line : lines) {
      wanted =
          Quantities.wantedInAll(wanted + line.quantity(), Objects.requireNonNull(line.item()));
      if (group == null || group.phase() != line.phase()) {
        group = new Group(line.phase(), new ArrayList<>(), new ArrayList<>());
        groups.add(group);
      }
      group.lines().add(line);
      long open = line.quantity();
      while (open > 0 && (leftOfRank > 0 || nextRow < rows.size())) {
        if (leftOfRank == 0) {
          rank = rowsOfOneRank(rows, nextRow);
          nextRow += rank.size();
          leftOfRank = total(rank);
        }
        long drawn = Math.min(open, leftOfRank);
        draw(group.needs(), rank, drawn);
        leftOfRank -= drawn;
        open -= drawn;
      }
      if (open > 0) {
        shortages.put(line.index(), open);
        missing += open;
      }
    }
    if (missing > 0) {
      complain(lines.get(0), missing, whyShort(item, wanted, total(rows)));
    }
  }

  private static void draw(List<Need> needs, List<Row> rank, long quantity) {
    int last = needs.size() - 1;
    if (last >= 0 && needs.get(last).rows().get(0).equals(rank.get(0))) {
      needs.set(last, new Need(needs.get(last).quantity() + quantity, rank));
    } else {
      needs.add(new Need(quantity, rank));
    }
  }

  private List<Row> rowsOfOneRank(List<Row> rows, int from) {
    double rank = inventory.rank(rows.get(from).number());
    int to = from + 1;
    while (to < rows.size() && inventory.rank(rows.get(to).number()) == rank) {
      to++;
    }
    return rows.subList(from, to);
  }

  static long total(List<Row> rows) {
    long sum = 0;
    for (Row row : rows) {
      sum = Quantities.sum(sum, row.quantity());
    }
    return sum;
  }

  private String whyShort(int item, long wanted, long reachable) {
    long beyond = -reachable;
    for (int row = inventory.firstRow(item); row < inventory.endOfRows(item); row++) {
      beyond = Quantities.sum(beyond, free(row));
    }
    String why = Quantities.format(wanted) + " wanted, " + Quantities.format(reachable) + " left";
    return beyond == 0
        ? why
        : why + ", and " + Quantities.format(beyond) + " in bins that are unknown or out of reach";
  }

  private void complain(Line line, long missing, String why) {
    String item = Limits.quote(Objects.requireNonNull(line.item()));
    complaints.add(Quantities.format(missing) + " of " + item + " (" + why + ")");
  }
}
