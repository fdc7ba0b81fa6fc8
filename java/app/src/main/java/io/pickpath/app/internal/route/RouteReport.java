package io.pickpath.app.internal.route;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.WalkJson;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.CsvOutput;
import java.io.PrintWriter;

/** Receives every list of a file once, in order, and then {@link #finish}. */
public interface RouteReport {
  void routed(Routed routed);

  void failed(NamedList list, String reason);

  void finish();

  /** Returns a report that prints as it goes. */
  static RouteReport printing(
      Arguments arguments, NamedWarehouse site, LineColumns columns, PrintWriter out) {
    boolean hasWalks = WalkJson.isWanted(arguments);
    return switch (Format.of(arguments)) {
      case TABLE -> new TableReport(site, columns, out);
      case JSON -> new JsonReport(site.warehouse().layout(), columns, hasWalks, out);
      case CSV -> new CsvReport(site, columns, new CsvOutput(out));
    };
  }
}
