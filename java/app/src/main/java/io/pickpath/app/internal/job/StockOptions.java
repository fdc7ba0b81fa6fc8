package io.pickpath.app.internal.job;

import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.stock.StockRows;
import io.pickpath.formats.internal.stock.StockTable;
import io.pickpath.formats.internal.table.ItemCells;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options that give a stock to choose the bins from. */
public final class StockOptions {
  public static final Option<Source> STOCK =
      Option.input(
          "stock",
          "The stock (CSV or .xlsx): item, location, quantity and, if wanted, rank and reserved."
              + " The lines then give an item and a quantity, and their bins are chosen.");

  private static final TableReading READING = TableReading.STOCK;

  private static final Option<String> MATCH = TableReading.MATCH;

  public static final List<Option<?>> ALL =
      Option.all(List.of(STOCK, MATCH, TableReading.EXACT_ITEMS), READING.options());

  private StockOptions() {}

  /** Returns the stock, if the arguments give one, for the lines that will draw on it, if known. */
  public static Optional<StockTable> read(
      Warehouse warehouse, Arguments arguments, @Nullable ItemCells lines) {
    if (!arguments.has(STOCK) && !arguments.given(MATCH).isEmpty()) {
      Audience audience = arguments.audience();
      audience.warn(audience.spell(MATCH) + " does nothing without " + audience.spell(STOCK) + ".");
    }
    return arguments
        .find(STOCK)
        .map(
            file ->
                READING.read(
                    arguments, options -> StockRows.read(file, warehouse, options, lines)));
  }
}
