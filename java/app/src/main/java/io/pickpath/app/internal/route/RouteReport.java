package io.pickpath.app.internal.route;

import io.pickpath.app.internal.job.Format;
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
      Format format, NamedWarehouse site, LineColumns columns, PrintWriter out) {
    return switch (format) {
      case TABLE -> new TableReport(site, columns, out);
      case JSON -> new JsonReport(site.warehouse().layout(), columns, out);
      case CSV -> new CsvReport(columns, new CsvOutput(out));
    };
  }
}
