package io.pickpath.app.internal.route;

import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One row for each line of the input, in walking order; a list without lines gets one too. */
final class CsvReport implements RouteReport {
  private static final List<String> HEADER =
      List.of("list", "sequence", "location", "leg", "routeLength", "optimal", "routeStatus");

  private final CsvOutput csv;
  private final List<String> noColumns;

  CsvReport(List<String> columns, Writer out) {
    csv = new CsvOutput(out).row(CsvOutput.header(HEADER, columns));
    noColumns = Collections.nCopies(columns.size(), "");
  }

  @Override
  public void routed(Routed routed) {
    Route route = routed.route();
    String name = routed.list().name();
    String length = Decimals.format(route.length());
    String optimal = String.valueOf(route.isOptimal());
    for (Stop stop : route.stops()) {
      row(
          routed.list().columns(stop.lineIndex()),
          name,
          String.valueOf(stop.sequence()),
          stop.location(),
          stop.isKnown() ? Decimals.format(stop.legLength()) : "",
          length,
          optimal,
          stop.isKnown() ? "routed" : "unknown");
    }
    if (routed.list().size() == 0) {
      row(noColumns, name, "", "", "", length, optimal, "empty");
    }
  }

  @Override
  public void failed(NamedList list, String reason) {
    for (int i = 0; i < list.size(); i++) {
      row(list.columns(i), list.name(), "", list.location(i), "", "", "", "failed");
    }
    if (list.size() == 0) {
      row(noColumns, list.name(), "", "", "", "", "", "failed");
    }
  }

  private void row(List<String> carried, String... own) {
    List<String> cells = new ArrayList<>(Arrays.asList(own));
    cells.addAll(carried);
    csv.row(cells);
  }

  @Override
  public void finish() {
    csv.flush();
  }
}
