package io.pickpath.internal.stock;

import io.pickpath.internal.Limits;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.names.Codes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the rows of an {@link Inventory}, at about 28 bytes each beside the distinct names. */
public final class InventoryBuilder {
  private static final int MAX_ROWS = 20_000_000;

  private final CodeIndex items = new CodeIndex();
  private final Map<String, String> bins = new HashMap<>();
  private int[] itemOfRow = new int[16];
  private String[] locations = new String[16];
  private double[] ranks = new double[16];
  private long[] quantities = new long[16];
  private @Nullable Object[] references = new Object[16];
  private int size;

  public void add(
      String item, String location, double quantity, double rank, @Nullable Object reference) {
    Limits.requireAtMost(size + 1L, MAX_ROWS, "rows of stock", "give only the items to pick");
    String name = Codes.strip(Limits.requireName(item, "item"));
    String bin = Codes.strip(Limits.requireName(location, "location of a stock row"));
    long held = Quantities.held(quantity, item);
    if (size == itemOfRow.length) {
      int more = size + size / 2;
      itemOfRow = Arrays.copyOf(itemOfRow, more);
      locations = Arrays.copyOf(locations, more);
      ranks = Arrays.copyOf(ranks, more);
      quantities = Arrays.copyOf(quantities, more);
      references = Arrays.copyOf(references, more);
    }
    long known = items.putIfAbsent(name, items.size());
    itemOfRow[size] = known == CodeIndex.ABSENT ? items.size() - 1 : (int) known;
    locations[size] = bins.computeIfAbsent(bin, first -> first);
    ranks[size] = rank + 0.0;
    references[size] = reference;
    quantities[size++] = held;
  }

  public Inventory build(boolean ignoresCase) {
    int[] firstRow = new int[items.size() + 1];
    int[] order = sortedByItem(firstRow);
    long[] netted = Arrays.copyOf(quantities, size);
    for (int item = 0; item < items.size(); item++) {
      int next = firstRow[item];
      for (List<Integer> together : byRankAndBin(order, next, firstRow[item + 1])) {
        net(together, netted);
        for (int row : together) {
          order[next++] = row;
        }
      }
    }
    Inventory.Rows rows =
        new Inventory.Rows(
            items.copy(),
            ignoresCase,
            firstRow,
            new String[size],
            new double[size],
            new Object[size]);
    long[] left = new long[size];
    for (int row = 0; row < size; row++) {
      rows.locations()[row] = locations[order[row]];
      rows.ranks()[row] = ranks[order[row]];
      rows.references()[row] = references[order[row]];
      left[row] = Math.max(0, netted[order[row]]);
    }
    return new Inventory(rows, left);
  }

  private int[] sortedByItem(int[] firstRow) {
    for (int row = 0; row < size; row++) {
      firstRow[itemOfRow[row]]++;
    }
    for (int item = 1; item < firstRow.length; item++) {
      firstRow[item] += firstRow[item - 1];
    }
    int[] sorted = new int[size];
    for (int row = size - 1; row >= 0; row--) {
      sorted[--firstRow[itemOfRow[row]]] = row;
    }
    return sorted;
  }

  private Iterable<List<Integer>> byRankAndBin(int[] order, int from, int to) {
    Integer[] own = new Integer[to - from];
    Arrays.setAll(own, i -> order[from + i]);
    Arrays.sort(own, Comparator.comparingDouble(row -> ranks[row]));
    return grouped(Arrays.asList(own), row -> List.of(locations[row], ranks[row]));
  }

  /**
   * Of the rows of one bin and rank, those without a reference become one. A negative row corrects
   * the rows with an equal reference, and then the others.
   */
  private void net(List<Integer> rows, long[] netted) {
    int plain = -1;
    boolean hasNegative = false;
    for (int row : rows) {
      hasNegative |= netted[row] < 0;
      if (references[row] == null && plain >= 0) {
        netted[plain] = Quantities.sum(netted[plain], netted[row]);
        netted[row] = 0;
      } else if (references[row] == null) {
        plain = row;
      }
    }
    if (hasNegative) {
      grouped(rows, row -> references[row]).forEach(alike -> setOff(alike, netted));
      setOff(rows, netted);
    }
  }

  /** Takes the negative quantities off the positive ones; the first row keeps any debt. */
  private static void setOff(List<Integer> rows, long[] netted) {
    long debt = 0;
    for (int row : rows) {
      debt = Quantities.less(debt, Math.min(0, netted[row]));
    }
    for (int row : rows) {
      long held = Math.max(0, netted[row]);
      netted[row] = held - Math.min(debt, held);
      debt -= held - netted[row];
    }
    netted[rows.get(0)] -= debt;
  }

  private static Iterable<List<Integer>> grouped(
      List<Integer> rows, Function<Integer, @Nullable Object> key) {
    Map<@Nullable Object, List<Integer>> groups = new LinkedHashMap<>();
    for (Integer row : rows) {
      groups.computeIfAbsent(key.apply(row), first -> new ArrayList<>(2)).add(row);
    }
    return groups.values();
  }
}
