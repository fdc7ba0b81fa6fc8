package io.pickpath.app.internal.route;

import io.pickpath.Stop;
import io.pickpath.formats.internal.output.Decimals;
import java.util.ArrayList;
import java.util.List;

/** A route as the rows that people read, in the terminal and on the page. */
final class StopRows {
  /** The columns that hold numbers. */
  static final int[] NUMBERS = {0, 2, 3};

  private StopRows() {}

  static List<String> header(LineColumns columns) {
    return join(List.of("#", "location", "leg", "walked"), columns.names());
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
    routed
        .route()
        .shortages()
        .forEach(
            (line, missing) ->
                rows.add(
                    join(List.of("", "SHORT", "", ""), columns.of(routed.list(), line, missing))));
    return rows;
  }

  static List<String> join(List<String> own, List<String> carried) {
    List<String> cells = new ArrayList<>(own);
    cells.addAll(carried);
    return cells;
  }
}
