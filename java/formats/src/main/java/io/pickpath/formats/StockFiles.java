package io.pickpath.formats;

import io.pickpath.InvalidInputException;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.stock.StockRows;
import io.pickpath.formats.internal.table.ItemCells;
import java.nio.file.Path;

/** Reads a stock from a CSV or .xlsx table. */
public final class StockFiles {
  private StockFiles() {}

  /**
   * Reads a table with the columns {@code item}, {@code location}, {@code quantity} and, if wanted,
   * {@code reserved} and {@code rank}: a number or a date. Rows whose location the warehouse does
   * not know are kept but never picked from, and draw a warning. Each row's {@linkplain
   * io.pickpath.StockRow#reference() reference} is a {@code Map} of its other cells by header.
   *
   * @throws InvalidInputException with file, line, value and remedy, if the file cannot be used
   */
  public static Stock read(Path file, Warehouse warehouse) {
    return read(Source.of(file), warehouse, TableOptions.defaults());
  }

  /** As {@link #read(Path, Warehouse)}, from any source and with options for the table. */
  public static Stock read(Source file, Warehouse warehouse, TableOptions options) {
    return StockRows.read(file, warehouse, options, null).stock();
  }

  /**
   * As {@link #read(Source, Warehouse, TableOptions)}, for lists from {@link PickFiles#readItems}.
   * It warns only of their items, and also of a column that both tables have, such as a lot.
   */
  public static Stock read(
      Source file, Warehouse warehouse, TableOptions options, PickTable lists) {
    return StockRows.read(file, warehouse, options, ItemCells.of(lists)).stock();
  }
}
