package io.pickpath.formats.internal.stock;

import io.pickpath.InvalidInputException;
import io.pickpath.StockRow;
import io.pickpath.formats.internal.table.CarriedColumns;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The reference of a stock row that was read from a table: its carried cells by header. Rows with
 * the same cells are equal, so a negative row corrects its own lot first.
 */
public final class StockCells extends AbstractMap<String, String> {
  /**
   * What the rows of one table share.
   *
   * @param matched the position of each matched column, by its header as the user gave it
   */
  record Columns(CarriedColumns carried, List<String> names, Map<String, Integer> matched) {}

  private final Columns columns;
  private final int index;
  private final int line;

  StockCells(Columns columns, int index, int line) {
    this.columns = columns;
    this.index = index;
    this.line = line;
  }

  public static StockCells of(StockRow row) {
    return row.reference(StockCells.class);
  }

  /** Returns the line of the file, from 1. */
  public int line() {
    return line;
  }

  /** Returns the cells in the order of {@link StockTable#columnNames}, untouched. */
  public List<String> cells() {
    return columns.carried.values(index);
  }

  /** Returns the value in a matched column, without padding. */
  String matched(String header) {
    Integer position = columns.matched.get(header);
    if (position == null) {
      throw new InvalidInputException(
          "the stock has no column '" + header + "' to match; read it with the same match");
    }
    return columns.carried.value(index, position);
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String cell : cells()) {
      byName.put(columns.names.get(byName.size()), cell);
    }
    return Collections.unmodifiableMap(byName).entrySet();
  }
}
