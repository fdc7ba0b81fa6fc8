package io.pickpath.app.internal.job;

import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.Source;
import io.pickpath.formats.StockFiles;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The options that give a stock to choose the bins from. */
public final class StockOptions {
  public static final Option<Source> STOCK =
      Option.input(
          "stock",
          "The stock (CSV or .xlsx): item, location, quantity and, if wanted, rank and reserved."
              + " The lines then give an item and a quantity, and their bins are chosen.");

  private static final TableReading READING = TableReading.STOCK;

  static final Option<String> MATCH =
      Option.text(
              "match",
              "HEADER",
              "A line with a value in this column draws only on stock rows with the same.")
          .repeatable();

  public static final List<Option<?>> ALL = Option.all(List.of(STOCK), READING.options());

  private StockOptions() {}

  /** Returns the stock for these lists, if the arguments give one. */
  public static Optional<Stock> read(Warehouse warehouse, Arguments arguments, PickTable lists) {
    return read(arguments, (file, options) -> StockFiles.read(file, warehouse, options, lists));
  }

  /** Returns the stock for these orders, if the arguments give one. */
  public static Optional<Stock> read(Warehouse warehouse, Arguments arguments, OrderLines orders) {
    return read(arguments, (file, options) -> orders.readStock(file, warehouse, options));
  }

  /** Returns the stock for lines that are not known, if the arguments give one. */
  public static Optional<Stock> read(Warehouse warehouse, Arguments arguments) {
    return read(arguments, (file, options) -> StockFiles.read(file, warehouse, options));
  }

  private static Optional<Stock> read(
      Arguments arguments, BiFunction<Source, TableOptions, Stock> reader) {
    return arguments
        .find(STOCK)
        .map(file -> READING.read(arguments, options -> reader.apply(file, options)));
  }
}
