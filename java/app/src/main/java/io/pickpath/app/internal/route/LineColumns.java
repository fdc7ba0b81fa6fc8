package io.pickpath.app.internal.route;

import io.pickpath.Stop;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import java.util.List;

/**
 * What the reports show of a line beside its location: with a stock its item, then its own cells.
 */
public record LineColumns(List<String> carried, boolean hasItems) {
  private static final List<String> OF_ITEMS = List.of("item", "quantity");

  List<String> names() {
    return hasItems ? CsvOutput.header(OF_ITEMS, carried) : carried;
  }

  /** Returns the cells of a line as it was asked for. */
  List<String> of(NamedList list, int line) {
    return of(list, line, list.quantity(line));
  }

  /** Returns the cells of a stop, with the quantity to take there. */
  List<String> of(Routed routed, Stop stop) {
    return hasItems
        ? of(routed.list(), stop.lineIndex(), routed.quantity(stop))
        : routed.list().columns(stop.lineIndex());
  }

  List<String> of(NamedList list, int line, double quantity) {
    if (!hasItems) {
      return list.columns(line);
    }
    String shown = Double.isNaN(quantity) ? "" : Decimals.exact(quantity);
    return StopRows.join(List.of(list.item(line), shown), list.columns(line));
  }
}
