package io.pickpath.app.internal.job;

import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.StockFiles;
import java.util.List;
import java.util.Optional;

/** The options that give a stock to choose the bins from. */
public final class StockOptions {
  public static final Option<Source> STOCK =
      Option.input(
          "stock",
          "The stock (CSV or .xlsx): item, location, quantity and, if wanted, rank. The lines then"
              + " give an item and a quantity, and their bins are chosen.");

  private static final TableReading READING = TableReading.of("stock");

  public static final List<Option<?>> ALL = Option.all(List.of(STOCK), READING.options());

  private StockOptions() {}

  /** Returns the stock, if the arguments give one. */
  public static Optional<Stock> read(Warehouse warehouse, Arguments arguments) {
    return arguments
        .find(STOCK)
        .map(file -> READING.read(arguments, options -> StockFiles.read(file, warehouse, options)));
  }
}
