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
 * What is left of each row: an item's stock of one rank in one bin. An item's rows are numbered
 * together, by rank and then as given, so a list touches nothing but its own items. Not
 * thread-safe.
 */
public final class Inventory {
  public static final int UNKNOWN_ITEM = (int) CodeIndex.ABSENT;

  private static final int MAX_ROWS = 20_000_000;

  /** A quantity from one row. */
  public record Take(int row, long quantity) {}

  private final CodeIndex items;
  private final int[] firstRow;
  private final String[] locations;
  private final double[] ranks;
  private final long[] left;

  private Inventory(
      CodeIndex items, int[] firstRow, String[] locations, double[] ranks, long[] left) {
    this.items = items;
    this.firstRow = firstRow;
    this.locations = locations;
    this.ranks = ranks;
    this.left = left;
  }

  public Inventory copy() {
    return new Inventory(items, firstRow, locations, ranks, left.clone());
  }

  /** The item's number: that of the exact name, else of the only one in another letter case. */
  public int find(String item) {
    return (int) items.find(Codes.strip(item));
  }

  /** What is left of an item in all bins. */
  public long quantity(int item) {
    long sum = 0;
    for (int row = firstRow(item); row < endOfRows(item); row++) {
      sum = Quantities.sum(sum, left[row]);
    }
    return sum;
  }

  public long quantity(int item, String location) {
    long sum = 0;
    for (int row = firstRow(item); row < endOfRows(item); row++) {
      sum = isAt(row, location) ? Quantities.sum(sum, left[row]) : sum;
    }
    return sum;
  }

  public void take(List<Take> takes) {
    takes.forEach(take -> left[take.row()] -= take.quantity());
  }

  public void putBack(List<Take> takes) {
    takes.forEach(take -> left[take.row()] += take.quantity());
  }

  /** The item of the stock that differs from this name only by leading zeros; else empty. */
  String hint(String item) {
    long alike = items.findIgnoringZeros(item);
    return alike < 0 ? "" : NearMatches.question(List.of(items.codes().get((int) alike)));
  }

  int firstRow(int item) {
    return item == UNKNOWN_ITEM ? 0 : firstRow[item];
  }

  int endOfRows(int item) {
    return firstRow[item + 1];
  }

  String location(int row) {
    return locations[row];
  }

  boolean isAt(int row, String location) {
    return Codes.fold(locations[row]).equals(Codes.fold(location));
  }

  double rank(int row) {
    return ranks[row];
  }

  long left(int row) {
    return left[row];
  }

  /** Collects the given rows, at about 24 bytes each beside the distinct names. */
  public static final class Builder {
    private record Row(String location, double rank) {}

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
      int[] firstGiven = new int[items.size() + 1];
      int[] byItem = sortedByItem(firstGiven);
      Inventory built =
          new Inventory(
              items.copy(),
              new int[firstGiven.length],
              new String[rows],
              new double[rows],
              new long[rows]);
      for (int item = 0; item < items.size(); item++) {
        Integer[] own = new Integer[firstGiven[item + 1] - firstGiven[item]];
        int first = firstGiven[item];
        Arrays.setAll(own, i -> byItem[first + i]);
        Arrays.sort(own, Comparator.comparingDouble(given -> ranks[given]));
        built.firstRow[item + 1] = writeRows(own, built, built.firstRow[item]);
      }
      return built;
    }

    private int[] sortedByItem(int[] firstGiven) {
      for (int given = 0; given < rows; given++) {
        firstGiven[itemOfRow[given]]++;
      }
      for (int item = 1; item < firstGiven.length; item++) {
        firstGiven[item] += firstGiven[item - 1];
      }
      int[] sorted = new int[rows];
      for (int given = rows - 1; given >= 0; given--) {
        sorted[--firstGiven[itemOfRow[given]]] = given;
      }
      return sorted;
    }

    /**
     * Rows of one bin and rank add up, so a negative row corrects the others. Returns the next row.
     */
    private int writeRows(Integer[] rowsOfItem, Inventory built, int first) {
      Map<Row, Integer> numbers = new HashMap<>();
      for (int given : rowsOfItem) {
        int next = first + numbers.size();
        int row = numbers.computeIfAbsent(new Row(locations[given], ranks[given]), added -> next);
        built.locations[row] = locations[given];
        built.ranks[row] = ranks[given];
        built.left[row] = Quantities.sum(built.left[row], quantities[given]);
      }
      int end = first + numbers.size();
      for (int row = first; row < end; row++) {
        built.left[row] = Math.max(0, built.left[row]);
      }
      return end;
    }
  }
}
