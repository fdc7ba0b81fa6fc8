package io.pickpath.internal.stock;

import io.pickpath.internal.Limits;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.names.Codes;
import io.pickpath.internal.names.NearMatches;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is left of each lot: an item's stock of one rank in one bin. An item's lots are numbered
 * together, by rank and then as given, so a list touches nothing but its own items. Not
 * thread-safe.
 */
public final class Inventory {
  public static final int UNKNOWN_ITEM = (int) CodeIndex.ABSENT;

  private static final int MAX_ROWS = 20_000_000;

  /** A quantity from one lot. */
  public record Take(int lot, long quantity) {}

  private final CodeIndex items;
  private final int[] firstLot;
  private final String[] locations;
  private final double[] ranks;
  private final long[] left;

  private Inventory(
      CodeIndex items, int[] firstLot, String[] locations, double[] ranks, long[] left) {
    this.items = items;
    this.firstLot = firstLot;
    this.locations = locations;
    this.ranks = ranks;
    this.left = left;
  }

  public Inventory copy() {
    return new Inventory(items, firstLot, locations, ranks, left.clone());
  }

  /** The item's number: that of the exact name, else of the only one in another letter case. */
  public int find(String item) {
    return (int) items.find(Codes.strip(item));
  }

  /** What is left of an item in all bins. */
  public long quantity(int item) {
    long sum = 0;
    for (int lot = firstLot(item); lot < endOfLots(item); lot++) {
      sum = Quantities.sum(sum, left[lot]);
    }
    return sum;
  }

  public long quantity(int item, String location) {
    long sum = 0;
    for (int lot = firstLot(item); lot < endOfLots(item); lot++) {
      sum = isAt(lot, location) ? Quantities.sum(sum, left[lot]) : sum;
    }
    return sum;
  }

  public void take(List<Take> takes) {
    takes.forEach(take -> left[take.lot()] -= take.quantity());
  }

  public void putBack(List<Take> takes) {
    takes.forEach(take -> left[take.lot()] += take.quantity());
  }

  /** The item of the stock that differs from this name only by leading zeros; else empty. */
  String hint(String item) {
    long alike = items.findIgnoringZeros(item);
    return alike < 0 ? "" : NearMatches.question(List.of(items.codes().get((int) alike)));
  }

  int firstLot(int item) {
    return item == UNKNOWN_ITEM ? 0 : firstLot[item];
  }

  int endOfLots(int item) {
    return firstLot[item + 1];
  }

  String location(int lot) {
    return locations[lot];
  }

  boolean isAt(int lot, String location) {
    return Codes.fold(locations[lot]).equals(Codes.fold(location));
  }

  double rank(int lot) {
    return ranks[lot];
  }

  long left(int lot) {
    return left[lot];
  }

  /** Collects rows, at about 24 bytes each beside the distinct names. */
  public static final class Builder {
    private record Lot(String location, double rank) {}

    private final CodeIndex items = new CodeIndex();
    private final Map<String, String> bins = new HashMap<>();
    private int[] itemOfRow = new int[16];
    private String[] locations = new String[16];
    private double[] ranks = new double[16];
    private long[] quantities = new long[16];
    private int rows;

    public void add(String item, String location, double quantity, double rank) {
      Limits.requireAtMost(rows + 1L, MAX_ROWS, "rows of stock", "give only the items to pick");
      String name = Codes.strip(Limits.requireName(item, "item"));
      String bin = Codes.strip(Limits.requireName(location, "location of a stock row"));
      long held = Quantities.held(quantity, item);
      if (rows == itemOfRow.length) {
        int more = rows + rows / 2;
        itemOfRow = Arrays.copyOf(itemOfRow, more);
        locations = Arrays.copyOf(locations, more);
        ranks = Arrays.copyOf(ranks, more);
        quantities = Arrays.copyOf(quantities, more);
      }
      long known = items.putIfAbsent(name, items.size());
      itemOfRow[rows] = known == CodeIndex.ABSENT ? items.size() - 1 : (int) known;
      locations[rows] = bins.computeIfAbsent(bin, first -> first);
      ranks[rows] = rank + 0.0;
      quantities[rows++] = held;
    }

    public Inventory build() {
      int[] firstRow = new int[items.size() + 1];
      int[] byItem = sortedByItem(firstRow);
      Inventory built =
          new Inventory(
              items.copy(),
              new int[firstRow.length],
              new String[rows],
              new double[rows],
              new long[rows]);
      for (int item = 0; item < items.size(); item++) {
        Integer[] own = new Integer[firstRow[item + 1] - firstRow[item]];
        int first = firstRow[item];
        Arrays.setAll(own, i -> byItem[first + i]);
        Arrays.sort(own, Comparator.comparingDouble(row -> ranks[row]));
        built.firstLot[item + 1] = writeLots(own, built, built.firstLot[item]);
      }
      return built;
    }

    private int[] sortedByItem(int[] firstRow) {
      for (int row = 0; row < rows; row++) {
        firstRow[itemOfRow[row]]++;
      }
      for (int item = 1; item < firstRow.length; item++) {
        firstRow[item] += firstRow[item - 1];
      }
      int[] sorted = new int[rows];
      for (int row = rows - 1; row >= 0; row--) {
        sorted[--firstRow[itemOfRow[row]]] = row;
      }
      return sorted;
    }

    /** Rows of one lot add up, so a negative row corrects the others. Returns the next lot. */
    private int writeLots(Integer[] rowsOfItem, Inventory built, int first) {
      Map<Lot, Integer> numbers = new HashMap<>();
      for (int row : rowsOfItem) {
        int next = first + numbers.size();
        int lot = numbers.computeIfAbsent(new Lot(locations[row], ranks[row]), added -> next);
        built.locations[lot] = locations[row];
        built.ranks[lot] = ranks[row];
        built.left[lot] = Quantities.sum(built.left[lot], quantities[row]);
      }
      int end = first + numbers.size();
      for (int lot = first; lot < end; lot++) {
        built.left[lot] = Math.max(0, built.left[lot]);
      }
      return end;
    }
  }
}
