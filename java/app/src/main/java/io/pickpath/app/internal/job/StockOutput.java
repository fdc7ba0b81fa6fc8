package io.pickpath.app.internal.job;

import io.pickpath.Closure;
import io.pickpath.Stop;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.stock.StockCells;
import io.pickpath.formats.internal.stock.StockTable;
import io.pickpath.formats.internal.text.Messages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the outputs of routes and carts say where there is a stock: a line's item and quantity, the
 * rows that a stop takes, and what a line goes without.
 *
 * @param ofLines the headers that the lines carry
 * @param ofStock those that the stock carries
 */
public record StockOutput(List<String> ofLines, List<String> ofStock) {
  private static final List<String> OF_ITEM = List.of("item", "quantity");
  private static final String BETWEEN_ROWS = " | ";

  /** Null without a stock. */
  public static @Nullable StockOutput of(List<String> ofLines, @Nullable StockTable stock) {
    return stock == null ? null : new StockOutput(ofLines, stock.columnNames());
  }

  /** The item's headers, the line's, and last those of the rows, if the stock carries any. */
  public List<String> header() {
    List<String> ofRows = new ArrayList<>();
    if (!ofStock.isEmpty()) {
      CsvOutput.header(List.of("quantity"), ofStock).forEach(name -> ofRows.add("stock " + name));
    }
    List<String> own = new ArrayList<>(ofRows);
    own.addAll(OF_ITEM);
    List<String> header = CsvOutput.header(own, ofLines);
    Collections.rotate(header, -ofRows.size());
    return header;
  }

  /** The cells under that header. A stop that takes several rows has a value for each. */
  public List<String> cells(
      String item, double quantity, List<String> ofLine, @Nullable Stop stop) {
    List<String> cells = new ArrayList<>();
    cells.add(item);
    cells.add(Double.isNaN(quantity) ? "" : Decimals.exact(quantity));
    cells.addAll(ofLine);
    List<List<String>> rows = new ArrayList<>();
    if (stop != null && !ofStock.isEmpty()) {
      stop.rows()
          .forEach(
              (row, part) -> {
                rows.add(new ArrayList<>(StockCells.of(row).cells()));
                rows.get(rows.size() - 1).add(0, Decimals.exact(part));
              });
    }
    IntStream.range(0, ofStock.isEmpty() ? 0 : 1 + ofStock.size())
        .mapToObj(at -> rows.stream().map(row -> row.get(at)).toList())
        .forEach(
            values ->
                cells.add(
                    values.stream().allMatch(String::isBlank)
                        ? ""
                        : String.join(BETWEEN_ROWS, values)));
    return cells;
  }

  /** Writes the rows that a stop takes. */
  public void writeRows(Stop stop, JsonOutput json) {
    json.beginArray("rows");
    stop.rows()
        .forEach(
            (row, part) -> {
              StockCells cells = StockCells.of(row);
              json.beginObject()
                  .field("line", cells.line())
                  .field("quantity", BigDecimal.valueOf(part))
                  .columns(ofStock, cells.cells())
                  .end();
            });
    json.end();
  }

  /** Writes what a line goes without, and the closures that keep it from the goods. */
  public static void writeMissing(double missing, List<Closure> blocking, JsonOutput json) {
    json.field("missing", BigDecimal.valueOf(missing));
    if (!blocking.isEmpty()) {
      json.field("blockedBy", blocking.stream().map(Closure::toString).toList());
    }
  }

  /** Returns the status of a line that goes without some of its quantity. */
  public static String status(List<Closure> blocking) {
    return blocking.isEmpty() ? "short" : "blocked";
  }

  /** Returns the same as the rest of a sentence about a list or an order. */
  public static String lack(double missing, String item, List<Closure> blocking) {
    String goods = Decimals.exact(missing) + " of " + Messages.quote(item);
    return blocking.isEmpty()
        ? "is short of " + goods + "."
        : blocking.stream()
            .map(Closure::toString)
            .collect(
                Collectors.joining(" and the ", "cannot reach " + goods + " behind the ", "."));
  }
}
