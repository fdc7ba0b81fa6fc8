package io.pickpath.internal.stock;

import io.pickpath.internal.stock.ItemNeeds.Group;
import io.pickpath.internal.stock.ItemNeeds.Need;
import io.pickpath.internal.stock.RowFlow.Claim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;

/** Collects what one group takes from each bin, and divides that among its lines. */
final class GroupPicks {
  /** What the group has drawn in a bin and not yet handed to a line. */
  private static final class Bin {
    final NavigableMap<Integer, Long> ofRow = new TreeMap<>();
    long quantity;
  }

  private final ItemNeeds item;
  private final Group group;
  private final RowFlow flow;
  private final Claim own;
  private final Map<String, Bin> bins = new LinkedHashMap<>();

  GroupPicks(ItemNeeds item, Group group, RowFlow flow) {
    this.item = item;
    this.group = group;
    this.flow = flow;
    own = new Claim(group.rows);
  }

  /** Takes just what the flow gave a claim. */
  void keep(Claim claim) {
    for (int row : claim.rows) {
      add(row, flow.drawn(claim, row));
    }
  }

  /** Takes a need from free rows: in bins that the group already uses, on the walk, or off it. */
  void takeFewest(Need need, IntPredicate isVisited) {
    long open = takeFewest(need, need.quantity, row -> bins.containsKey(binOf(row)));
    takeFewest(need, takeFewest(need, open, isVisited), row -> true);
  }

  /** Returns what is still open. */
  private long takeFewest(Need need, long wanted, IntPredicate isOffered) {
    Map<String, List<Integer>> byBin = new LinkedHashMap<>();
    for (int row : wanted > 0 ? need.rows : new int[0]) {
      if (flow.free(row) > 0 && isOffered.test(row)) {
        byBin.computeIfAbsent(binOf(row), first -> new ArrayList<>()).add(row);
      }
    }
    List<List<Integer>> offered = new ArrayList<>(byBin.values());
    long open = wanted;
    while (open > 0 && !offered.isEmpty()) {
      for (int row : offered.remove(bestFit(offered, this::free, open))) {
        open -= take(row, open);
      }
    }
    return open;
  }

  private long free(List<Integer> rows) {
    long sum = 0;
    for (int row : rows) {
      sum = Quantities.sum(sum, flow.free(row));
    }
    return sum;
  }

  private long take(int row, long wanted) {
    long quantity = Math.min(wanted, flow.free(row));
    flow.add(own, row, quantity);
    add(row, quantity);
    return quantity;
  }

  private void add(int row, long quantity) {
    if (quantity > 0) {
      Bin bin = bins.computeIfAbsent(binOf(row), first -> new Bin());
      bin.ofRow.merge(row, quantity, Long::sum);
      bin.quantity = Quantities.sum(bin.quantity, quantity);
    }
  }

  private String binOf(int row) {
    return group.namesBin() ? group.lines.get(0).location() : item.rows.location(row);
  }

  /**
   * The picks of the group's lines. The largest lines go first, since the small ones fit more of
   * what is left.
   *
   * @param freely whether lines of one rank may use all that their bins hold, to be split less
   */
  List<Pick> handOut(boolean freely) {
    boolean takesSpare = freely && group.needs.size() == 1 && group.lines.size() > 1;
    for (int row : takesSpare ? group.needs.get(0).rows : new int[0]) {
      take(row, bins.containsKey(binOf(row)) ? Quantities.MOST_WANTED : 0);
    }
    List<Line> lines = new ArrayList<>(group.lines);
    lines.sort(Comparator.comparingLong(item::served).reversed());
    List<Bin> choices = new ArrayList<>(bins.values());
    List<Pick> picks = new ArrayList<>();
    for (Line line : lines) {
      for (long open = item.served(line); open > 0; ) {
        Bin bin = choices.get(bestFit(choices, each -> each.quantity, open));
        long quantity = Math.min(open, bin.quantity);
        picks.add(pick(line, bin, quantity));
        open -= quantity;
      }
    }
    choices.forEach(bin -> bin.ofRow.forEach((row, spare) -> flow.add(own, row, -spare)));
    return picks;
  }

  /** A bin's rows go by rank, and then as given. */
  private Pick pick(Line line, Bin bin, long quantity) {
    int first = bin.ofRow.firstKey();
    List<Take> takes = new ArrayList<>(1);
    for (long open = quantity; open > 0; ) {
      Map.Entry<Integer, Long> row = bin.ofRow.pollFirstEntry();
      long taken = Math.min(open, row.getValue());
      takes.add(new Take(item.rows.number(row.getKey()), taken));
      if (taken < row.getValue()) {
        bin.ofRow.put(row.getKey(), row.getValue() - taken);
      }
      open -= taken;
    }
    bin.quantity -= quantity;
    long place = line.namesBin() ? line.place() : item.rows.places[first];
    return new Pick(line, binOf(first), place, quantity, takes);
  }

  /** The index of the smallest that is enough, or else of the largest. */
  private static <T> int bestFit(List<T> choices, ToLongFunction<T> size, long wanted) {
    int best = 0;
    long ofBest = size.applyAsLong(choices.get(0));
    for (int i = 1; i < choices.size(); i++) {
      long own = size.applyAsLong(choices.get(i));
      if (ofBest >= wanted ? own >= wanted && own < ofBest : own > ofBest) {
        best = i;
        ofBest = own;
      }
    }
    return best;
  }
}
