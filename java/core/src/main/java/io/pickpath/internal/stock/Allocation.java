package io.pickpath.internal.stock;

import io.pickpath.internal.stock.Inventory.Take;
import io.pickpath.internal.stock.Needs.Group;
import io.pickpath.internal.stock.Needs.Need;
import io.pickpath.internal.stock.Needs.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Decides what each line takes from each bin, in as few stops as the given visits allow. */
final class Allocation {
  /** By line. */
  final List<Pick> picks;

  final List<Take> takes;

  /** Set if the visits are too few, so that some picks lie off them. */
  final SharedRows.@Nullable Conflict conflict;

  private final Map<Integer, Long> taken = new HashMap<>();

  /** What later phases count on. */
  private final Map<Integer, Long> reserved = new HashMap<>();

  /** A bin that a group draws on, with what its lines have yet to take there. */
  private static final class Bin {
    final Row row;
    long quantity;

    Bin(Row row) {
      this.row = row;
    }
  }

  private Allocation(Needs needs, @Nullable BiPredicate<Row, Integer> isVisited) {
    picks = new ArrayList<>(needs.fixedPicks);
    takes = new ArrayList<>(needs.fixedTakes);
    List<SharedRows> shared = isVisited == null ? List.of() : SharedRows.of(needs, isVisited);
    conflict =
        shared.stream().map(SharedRows::conflict).filter(Objects::nonNull).findFirst().orElse(null);
    for (Group group : needs.groups) {
      Map<String, Bin> bins = new LinkedHashMap<>();
      reserved.clear();
      shared.forEach(rows -> rows.addReserved(group.phase(), reserved));
      for (Need need : group.needs()) {
        long open = need.quantity();
        if (isVisited != null) {
          open = takeFewest(need, open, bins, row -> bins.containsKey(row.location()));
          open = takeFewest(need, open, bins, row -> isVisited.test(row, group.phase()));
        }
        // On a chosen walk something is still open only in a conflict.
        for (int i = 0; open > 0; i++) {
          open -= take(need.rows().get(i), open, bins);
        }
      }
      if (isVisited != null && group.needs().size() == 1 && group.lines().size() > 1) {
        handOutFreely(group, new ArrayList<>(bins.values()), needs.shortages);
      } else {
        handOut(group, new ArrayList<>(bins.values()), needs.shortages);
      }
    }
    picks.sort(Comparator.comparingInt(pick -> pick.line().index()));
  }

  /** From each item's first bins, by rank and then in the stock's order, as most WMSs take them. */
  static Allocation fromFirstBins(Needs needs) {
    return new Allocation(needs, null);
  }

  /** From the rows that a walk visits in a phase. */
  static Allocation along(Needs needs, BiPredicate<Row, Integer> isVisited) {
    return new Allocation(needs, isVisited);
  }

  /** The visit of each pick. */
  int[] visits(CoverProblem.Builder numbers) {
    return picks.stream()
        .mapToInt(pick -> numbers.visit(pick.place(), pick.line().phase()))
        .toArray();
  }

  int[] distinctVisits(CoverProblem.Builder numbers) {
    return Arrays.stream(visits(numbers)).distinct().toArray();
  }

  /** Returns what is still open. */
  private long takeFewest(Need need, long wanted, Map<String, Bin> bins, Predicate<Row> isOffered) {
    List<Row> offered = new ArrayList<>();
    for (Row row : need.rows()) {
      if (isOffered.test(row) && left(row) > 0) {
        offered.add(row);
      }
    }
    long open = wanted;
    while (open > 0 && !offered.isEmpty()) {
      open -= take(offered.remove(bestFit(offered, this::left, open)), open, bins);
    }
    return open;
  }

  private long take(Row row, long wanted, Map<String, Bin> bins) {
    long quantity = Math.min(wanted, left(row));
    if (quantity > 0) {
      book(row, quantity);
      bins.computeIfAbsent(row.location(), first -> new Bin(row)).quantity += quantity;
    }
    return quantity;
  }

  private long left(Row row) {
    return row.quantity()
        - taken.getOrDefault(row.number(), 0L)
        - reserved.getOrDefault(row.number(), 0L);
  }

  /**
   * Within one rank no bin need be emptied, so fewer lines are split if each may use all it has.
   */
  private void handOutFreely(Group group, List<Bin> bins, Map<Integer, Long> shortages) {
    long[] spare = bins.stream().mapToLong(bin -> left(bin.row)).toArray();
    for (int i = 0; i < spare.length; i++) {
      bins.get(i).quantity += spare[i];
    }
    handOut(group, bins, shortages);
    for (int i = 0; i < spare.length; i++) {
      book(bins.get(i).row, spare[i] - bins.get(i).quantity);
    }
  }

  private void book(Row row, long quantity) {
    taken.merge(row.number(), quantity, Long::sum);
    takes.add(new Take(row.number(), quantity));
  }

  /** The largest lines go first, since the small ones fit more of what is left. */
  private void handOut(Group group, List<Bin> bins, Map<Integer, Long> shortages) {
    ToLongFunction<Line> served =
        line -> line.quantity() - shortages.getOrDefault(line.index(), 0L);
    List<Line> lines = new ArrayList<>(group.lines());
    lines.sort(Comparator.comparingLong(served).reversed());
    for (Line line : lines) {
      for (long open = served.applyAsLong(line); open > 0; ) {
        Bin bin = bins.get(bestFit(bins, each -> each.quantity, open));
        long quantity = Math.min(open, bin.quantity);
        picks.add(new Pick(line, bin.row.location(), bin.row.place(), quantity));
        bin.quantity -= quantity;
        open -= quantity;
      }
    }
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
