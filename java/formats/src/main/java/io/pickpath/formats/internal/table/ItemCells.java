package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.table.StockRoles.ITEM;

import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The item and quantity of each row of a pick or order file that is read for a stock. */
public final class ItemCells {
  private final Map<String, String> names = new HashMap<>();
  private final List<String> items = new ArrayList<>();
  private final CarriedColumns carried;
  private final Map<String, Integer> unusedByKey = new HashMap<>();
  private final Map<String, Integer> matched;
  private double[] quantities = new double[16];

  /** Takes the other columns of the same rows. */
  public ItemCells(TableReader table, CarriedColumns carried) {
    matched = table.matches();
    this.carried = carried;
  }

  /** Returns the items of a table's lines; null unless it was read for a stock. */
  public static @Nullable ItemCells of(ItemLines lines) {
    return lines.items;
  }

  /** Returns the values that a row has in the matched columns, by header. */
  public Map<String, String> matched(int row) {
    if (matched.isEmpty()) {
      return Map.of();
    }
    Map<String, String> values = new HashMap<>();
    matched.forEach((header, position) -> values.put(header, carried.value(row, position)));
    values.values().removeIf(String::isEmpty);
    return values;
  }

  /** After the last row: notes the columns that no role, filter or warning has claimed. */
  public void complete(TableReader table) {
    table
        .survey()
        .unused()
        .forEach(column -> unusedByKey.putIfAbsent(Names.key(column.header()), column.position()));
  }

  /** Returns the position of the unused column with much the same header, or -1. */
  public int unusedColumn(String header) {
    return unusedByKey.getOrDefault(Names.key(header), -1);
  }

  public String value(int row, int position) {
    return carried.value(row, position);
  }

  public int size() {
    return items.size();
  }

  /** Keeps the current row's item as it stands, and no quantity as yet. */
  public void addRow(TableReader table) {
    if (items.size() == quantities.length) {
      quantities = Arrays.copyOf(quantities, items.size() + items.size() / 2);
    }
    quantities[items.size()] = Double.NaN;
    items.add(names.computeIfAbsent(table.label(ITEM), first -> first));
  }

  /** Reads the current row's cells, and refuses faulty ones. */
  public void check(TableReader table, boolean hasLocation) {
    int row = items.size() - 1;
    if (!hasLocation) {
      table.requiredText(ITEM);
    } else if (table.text(ITEM).isEmpty()) {
      items.set(row, "");
    }
    quantities[row] = StockRoles.quantityToPick(table);
  }

  /** As {@link #check}, where only the item counts. The quantity is then 1. */
  public void checkItem(TableReader table) {
    table.requiredText(ITEM);
    quantities[items.size() - 1] = 1;
  }

  public String item(int row) {
    return items.get(row);
  }

  public double quantity(int row) {
    return quantities[row];
  }
}
