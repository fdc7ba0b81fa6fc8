package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.table.StockRoles.ITEM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The item and quantity of each row of a pick or order file that is read for a stock. */
public final class ItemCells {
  private final Map<String, String> names = new HashMap<>();
  private final List<String> items = new ArrayList<>();
  private double[] quantities = new double[16];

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

  public String item(int row) {
    return items.get(row);
  }

  public double quantity(int row) {
    return quantities[row];
  }
}
