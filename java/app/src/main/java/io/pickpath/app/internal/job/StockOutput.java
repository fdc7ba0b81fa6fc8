package io.pickpath.app.internal.job;

import io.pickpath.Closure;
import io.pickpath.StockRow;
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
import java.util.Map;
import java.util.stream.Collectors;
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

  /** The cells under that header. Where a stop's rows differ, a cell has the value of each. */
  public List<String> cells(
      String item, double quantity, List<String> ofLine, @Nullable Stop stop) {
    List<String> cells = new ArrayList<>();
    cells.add(item);
    cells.add(Double.isNaN(quantity) ? "" : Decimals.exact(quantity));
    cells.addAll(ofLine);
    if (ofStock.isEmpty()) {
      return cells;
    }
    Map<StockRow, Double> taken = stop == null ? Map.of() : stop.rows();
    cells.add(String.join(BETWEEN_ROWS, taken.values().stream().map(Decimals::exact).toList()));
    List<List<String>> rows =
        taken.keySet().stream().map(row -> StockCells.of(row).cells()).toList();
    for (int column = 0; column < ofStock.size(); column++) {
      int at = column;
      List<String> values = rows.stream().map(row -> row.get(at)).toList();
      boolean agree = values.stream().distinct().count() == 1;
      cells.add(agree ? values.get(0) : String.join(BETWEEN_ROWS, values));
    }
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
