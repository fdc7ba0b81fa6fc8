package io.pickpath.app.internal.route;

import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.RowOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** One row for each stop, in walking order; a shortage and a list without lines get one too. */
final class CsvReport implements RouteReport {
  private static final List<String> HEADER =
      List.of("list", "sequence", "location", "leg", "routeLength", "optimal", "routeStatus");

  /** The headers of what a spreadsheet may add up. */
  static final String[] NUMBERS = {"sequence", "leg", "routeLength", "routeSeconds", "quantity"};

  private final LineColumns columns;
  private final RowOutput rows;
  private final List<String> noColumns;
  private final boolean isTimed;

  /** Of the list that is being written. */
  private String seconds = "";

  CsvReport(NamedWarehouse site, LineColumns columns, RowOutput out) {
    this.columns = columns;
    isTimed = site.isTimed();
    List<String> header = isTimed ? StopRows.join(HEADER, List.of("routeSeconds")) : HEADER;
    rows = out.row(CsvOutput.header(header, columns.names()));
    noColumns = Collections.nCopies(columns.names().size(), "");
  }

  @Override
  public void routed(Routed routed) {
    Route route = routed.route();
    String name = routed.list().name();
    String length = Decimals.format(route.length());
    seconds = isTimed ? Decimals.format(route.seconds().orElseThrow()) : "";
    String optimal = String.valueOf(route.isOptimal());
    for (Stop stop : route.stops()) {
      row(
          columns.of(routed, stop),
          name,
          String.valueOf(stop.sequence()),
          stop.location(),
          stop.isKnown() ? Decimals.format(stop.legLength()) : "",
          length,
          optimal,
          stop.isKnown() ? "routed" : "unknown");
    }
    for (Map.Entry<Integer, Double> missing : route.shortages().entrySet()) {
      List<String> cells = columns.of(routed.list(), missing.getKey(), missing.getValue());
      row(
          cells,
          name,
          "",
          "",
          "",
          length,
          optimal,
          StockOutput.status(route.blockingClosures(missing.getKey())));
    }
    if (routed.list().size() == 0) {
      row(noColumns, name, "", "", "", length, optimal, "empty");
    }
  }

  @Override
  public void failed(NamedList list, String reason) {
    seconds = "";
    for (int i = 0; i < list.size(); i++) {
      row(columns.of(list, i), list.name(), "", list.location(i), "", "", "", "failed");
    }
    if (list.size() == 0) {
      row(noColumns, list.name(), "", "", "", "", "", "failed");
    }
  }

  private void row(List<String> carried, String... own) {
    List<String> cells = new ArrayList<>(Arrays.asList(own));
    if (isTimed) {
      cells.add(seconds);
    }
    cells.addAll(carried);
    rows.row(cells);
  }

  @Override
  public void finish() {
    rows.finish();
  }
}
