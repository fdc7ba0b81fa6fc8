package io.pickpath.app.internal.route;

import io.pickpath.Stop;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A route as the rows that people read, in the terminal and on the page. */
final class StopRows {
  /** The columns that hold numbers. */
  static final int[] NUMBERS = {0, 2, 3};

  private StopRows() {}

  static List<String> header(LineColumns columns) {
    return CsvOutput.header(List.of("#", "location", "leg", "walked"), columns.names());
  }

  /**
   * Returns a row for each stop, and for the start and end unless they are free, and for each
   * shortage.
   */
  static List<List<String>> of(Routed routed, LineColumns columns) {
    List<List<String>> rows = new ArrayList<>();
    if (routed.start().isPresent() && !routed.request().startsAnywhere()) {
      rows.add(List.of("", "from " + routed.start().get()));
    }
    double walked = 0;
    for (Stop stop : routed.route().stops()) {
      walked += stop.legLength();
      List<String> own =
          List.of(
              String.valueOf(stop.sequence()),
              stop.location(),
              stop.isKnown() ? Decimals.format(stop.legLength()) : "unknown",
              stop.isKnown() ? Decimals.format(walked) : "");
      rows.add(join(own, columns.of(routed, stop)));
    }
    if (!routed.request().endsAnywhere()) {
      rows.add(
          List.of(
              "",
              "to " + routed.end().orElse("depot"),
              Decimals.format(routed.route().returnLength()),
              Decimals.format(routed.route().length())));
    }
    for (Map.Entry<Integer, Double> lack : routed.route().shortages().entrySet()) {
      String status = StockOutput.status(routed.route().blockingClosures(lack.getKey()));
      rows.add(
          join(
              List.of("", status.toUpperCase(Locale.ROOT), "", ""),
              columns.of(routed.list(), lack.getKey(), lack.getValue())));
    }
    return rows;
  }

  static List<String> join(List<String> own, List<String> carried) {
    List<String> cells = new ArrayList<>(own);
    cells.addAll(carried);
    return cells;
  }
}
