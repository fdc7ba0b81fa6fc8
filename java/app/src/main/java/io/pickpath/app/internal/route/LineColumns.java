package io.pickpath.app.internal.route;

import io.pickpath.Stop;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.formats.NamedList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the reports show of a line beside its location: its own cells, and with a stock its item and
 * the rows that it takes.
 */
public record LineColumns(List<String> carried, @Nullable StockOutput stock) {
  boolean hasItems() {
    return stock != null;
  }

  List<String> names() {
    return stock == null ? carried : stock.header();
  }

  /** Returns the cells of a line as it was asked for. */
  List<String> of(NamedList list, int line) {
    return of(list, line, list.quantity(line));
  }

  /** Returns the cells of a stop, with the quantity to take there. */
  List<String> of(Routed routed, Stop stop) {
    NamedList list = routed.list();
    int line = stop.lineIndex();
    return stock == null
        ? list.columns(line)
        : stock.cells(list.item(line), routed.quantity(stop), list.columns(line), stop);
  }

  List<String> of(NamedList list, int line, double quantity) {
    return stock == null
        ? list.columns(line)
        : stock.cells(list.item(line), quantity, list.columns(line), null);
  }
}
