package io.pickpath.app.internal.route;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.printable;

import io.pickpath.Route;
import io.pickpath.app.internal.job.Labour;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.TextTable;
import java.io.PrintWriter;
import java.util.List;

/** The routes for reading in a terminal, each with its saving, and the totals. */
final class TableReport implements RouteReport {
  private final NamedWarehouse site;
  private final LineColumns columns;
  private final PrintWriter out;
  private int lists;
  private int failed;
  private int proven;
  private long picks;
  private Labour total = Labour.NONE;
  private Labour totalAsGiven = Labour.NONE;

  TableReport(NamedWarehouse site, LineColumns columns, PrintWriter out) {
    this.site = site;
    this.columns = columns;
    this.out = out;
  }

  @Override
  public void routed(Routed routed) {
    Route route = routed.route();
    Labour labour = Labour.of(route);
    Labour asGiven = columns.hasItems() ? Labour.fromFirstBins(route) : Labour.asGiven(route);
    begin(
        routed.list(),
        summary(labour, asGiven) + "; " + routed.quality() + " (" + route.solver() + ")");
    TextTable table = new TextTable(StopRows.header(columns)).alignRight(StopRows.NUMBERS);
    for (List<String> row : StopRows.of(routed, columns)) {
      table.row(row);
    }
    out.print(table.render("  "));
    if (route.prescribedLength().isPresent()) {
      String walk = site.length(route.prescribedLength().getAsDouble());
      out.print("  The walk that " + route.solver() + " prescribes is " + walk + ".\n");
    }
    proven += route.isOptimal() ? 1 : 0;
    picks += routed.list().size();
    total = total.plus(labour);
    totalAsGiven = totalAsGiven.plus(asGiven);
  }

  @Override
  public void failed(NamedList list, String reason) {
    begin(list, "NOT ROUTED: " + printable(reason));
    TextTable table = new TextTable(CsvOutput.header(List.of("line", "location"), columns.names()));
    for (int i = 0; i < list.size(); i++) {
      List<String> own = List.of(String.valueOf(list.lineNumber(i)), list.location(i));
      table.row(StopRows.join(own, columns.of(list, i)));
    }
    out.print(table.alignRight(0).render("  "));
    failed++;
  }

  private void begin(NamedList list, String outcome) {
    String gap = lists++ == 0 ? "" : "\n";
    out.print(
        gap
            + "List "
            + printable(list.name())
            + ": "
            + count(list.size(), "pick")
            + ", "
            + outcome
            + "\n");
  }

  private String summary(Labour routed, Labour asGiven) {
    String shown = (site.unit().isEmpty() && !site.isTimed() ? "length " : "") + routed.shown(site);
    if (Double.isInfinite(asGiven.cost())) {
      return shown
          + (columns.hasItems()
              ? " (no walk visits the first bins)"
              : " (the order as given cannot be walked)");
    }
    if (routed.cost() == asGiven.cost()) {
      return shown
          + (columns.hasItems() ? ", the same as from the first bins" : ", the same as given");
    }
    return shown
        + ", "
        + routed.saving(asGiven)
        + (columns.hasItems() ? " than from the first bins (" : " than as given (")
        + asGiven.shown(site)
        + ")";
  }

  @Override
  public void finish() {
    if (lists == 0) {
      out.print("No lists.\n");
    } else if (lists > 1 && failed == lists) {
      out.print("\nTotal: " + count(failed, "list") + " NOT ROUTED\n");
    } else if (lists > 1) {
      out.print(
          "\nTotal: "
              + count(lists - failed, "list")
              + ", "
              + count(picks, "pick")
              + ", "
              + summary(total, totalAsGiven)
              + "; "
              + proven
              + (site.isTimed() ? " proven quickest" : " proven shortest")
              + (failed == 0 ? "" : "; " + count(failed, "more list") + " NOT ROUTED")
              + "\n");
    }
  }
}
