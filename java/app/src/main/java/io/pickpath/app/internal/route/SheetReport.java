package io.pickpath.app.internal.route;

import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.app.internal.sheets.PickSheets;
import io.pickpath.app.internal.sheets.Sheet;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;

/** A pick sheet for each list. One without a route has its lines as they stand in the file. */
record SheetReport(NamedWarehouse site, LineColumns columns, PickSheets sheets)
    implements RouteReport {
  @Override
  public void routed(Routed routed) {
    Route route = routed.route();
    NamedList list = routed.list();
    String summary =
        Messages.count(route.stops().size(), "pick")
            + ", walk "
            + site.length(route.length())
            + Sheet.terminals(routed.start(), routed.end());
    Sheet sheet = new Sheet("List " + list.name(), summary, list.name());
    for (Stop stop : route.stops()) {
      sheet.pick(line(stop.location(), columns.of(routed, stop)), stop, route);
    }
    route
        .shortages()
        .forEach(
            (index, missing) ->
                sheet.lack(
                    line(list.location(index), columns.of(list, index, missing)),
                    route.blockingClosures(index)));
    sheets.add(sheet);
  }

  @Override
  public void failed(NamedList list, String reason) {
    Sheet sheet = new Sheet("List " + list.name(), "NOT ROUTED: " + reason, list.name());
    for (int index = 0; index < list.size(); index++) {
      sheet.leaveOut(line(list.location(index), columns.of(list, index)), "NOT ROUTED");
    }
    sheets.add(sheet);
  }

  private static Sheet.Line line(String location, List<String> cells) {
    return new Sheet.Line(location, "", "", cells);
  }

  @Override
  public void finish() {
    sheets.finish();
  }
}
