package io.pickpath.internal.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** What a list takes in one part of the floor, before its bins are chosen. */
final class Needs {
  /** Serving the lines comes first, and then the ranks, item by item. */
  static final Comparator<Needs> BEST_FIRST =
      Comparator.comparingLong(Needs::shortLines)
          .thenComparingDouble(Needs::missing)
          .thenComparing(Needs::lateness, Arrays::compare);

  final Reach.Part part;
  final List<ItemNeeds> items = new ArrayList<>();

  /** The lines that draw on no row: those without an item, or whose bin is taken on trust. */
  final List<Pick> plainPicks;

  Needs(List<Pick> plainPicks, List<ItemRows> wanted, Reach.Part part) {
    this.plainPicks = plainPicks;
    this.part = part;
    wanted.forEach(rows -> items.add(new ItemNeeds(rows, part::contains)));
  }

  /** Whether several groups of lines want one item, so that a walk may have a conflict. */
  boolean hasSharedItems() {
    return items.stream()
        .anyMatch(item -> item.groups.stream().filter(group -> !group.namesBin()).count() > 1);
  }

  private long shortLines() {
    return gaps().filter(gap -> gap > 0).count();
  }

  private double missing() {
    return gaps().asDoubleStream().sum();
  }

  private LongStream gaps() {
    return items.stream()
        .flatMapToLong(
            item ->
                item.rows.lines.stream().mapToLong(line -> line.quantity() - item.served(line)));
  }

  private double[] lateness() {
    return items.stream().mapToDouble(ItemNeeds::lateness).toArray();
  }
}
