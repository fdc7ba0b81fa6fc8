package io.pickpath.app.internal.check;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import io.pickpath.GraphLayout;
import io.pickpath.Layout;
import io.pickpath.Point;
import io.pickpath.StoreyLayout;
import io.pickpath.UnknownLocationException;
import io.pickpath.Walkway;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.batch.Order;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.output.TextTable;
import io.pickpath.formats.internal.text.Messages;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What a warehouse's files hold, and what in them would keep a list from being routed. */
public final class WarehouseCheck {
  private final NamedWarehouse site;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, Point> positions = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public WarehouseCheck(NamedWarehouse site) {
    this.site = site;
    Layout layout = site.warehouse().layout();
    Map<String, Layout> storeys = Map.of("", layout);
    if (layout instanceof StoreyLayout whole) {
      storeys = whole.storeys();
      note("storeys", storeys.size());
      note("links", whole.links().size());
    }
    for (Layout storey : storeys.values()) {
      if (storey instanceof AisleLayout grid) {
        note("aisles", grid.aisles().size());
        note("crossAisles", grid.crossAisles().size());
      } else if (storey instanceof GraphLayout graph) {
        note("nodes", graph.nodes().size());
        note("edges", graph.edges().size());
      }
    }
    note("oneWayWalkways", layout.walkways().stream().filter(Walkway::isOneWay).count());
    note("locations", site.warehouse().codes().size());
    note("locationRules", site.ruleCount());
    site.warehouse().width().ifPresent(width -> note("width", width));
    List<String> unreachable = site.warehouse().unreachableCodes();
    if (!unreachable.isEmpty()) {
      problems.add(
          "no walk from the depot and back can visit "
              + count(unreachable.size(), "location")
              + ": "
              + Messages.quoteAll(unreachable)
              + ". Check the layout's gaps and one-way walkways.");
    }
    if (site.ruleCount() > 0) {
      List<String> cutOff = cutOffAisles(layout, storeys);
      if (!cutOff.isEmpty()) {
        problems.add(
            "no walk from the depot and back can visit the racks of "
                + count(cutOff.size(), "aisle")
                + ": "
                + Messages.quoteAll(cutOff)
                + ". Check the layout's gaps and one-way walkways.");
      }
    }
  }

  /** The codes of a rule cannot be listed, so the middle of each piece of aisle stands for them. */
  private static List<String> cutOffAisles(Layout layout, Map<String, Layout> storeys) {
    Warehouse.Builder probes = Warehouse.builder(layout);
    List<String> aisleOfProbe = new ArrayList<>();
    storeys.forEach(
        (name, storey) -> {
          if (storey instanceof AisleLayout grid) {
            addProbes(name, grid, name.isEmpty() ? probes : probes.storey(name), aisleOfProbe);
          }
        });
    return probes.build().unreachableCodes().stream()
        .map(probe -> aisleOfProbe.get(Integer.parseInt(probe)))
        .distinct()
        .toList();
  }

  private static void addProbes(
      String storey, AisleLayout grid, Warehouse.Builder probes, List<String> aisleOfProbe) {
    List<CrossAisle> crossAisles = grid.crossAisles();
    for (Walkway aisle : grid.walkways().subList(0, grid.aisles().size())) {
      for (int block = 0; block + 1 < crossAisles.size(); block++) {
        double y = (crossAisles.get(block).y() + crossAisles.get(block + 1).y()) / 2;
        ToDoubleFunction<Point> along = grid.hasAislesAlongX() ? Point::x : Point::y;
        if ((y < along.applyAsDouble(aisle.from())) != (y < along.applyAsDouble(aisle.to()))) {
          probes.location(String.valueOf(aisleOfProbe.size()), aisle.name(), y);
          aisleOfProbe.add(storey.isEmpty() ? aisle.name() : storey + ":" + aisle.name());
        }
      }
    }
  }

  void note(String what, long count) {
    counts.merge(what, count, Long::sum);
  }

  /** Checks that every location of a pick file is known, without routing it. */
  public void addPicks(Source file, PickTable picks) {
    UnknownCodes unknown = new UnknownCodes();
    long lines = 0;
    for (NamedList list : picks.lists()) {
      lines += list.size();
      list.problem().ifPresent(problem -> problems.add(problem.toString()));
      for (int i = 0; i < list.size(); i++) {
        boolean isChosen = list.location(i).isEmpty() && !list.item(i).isEmpty();
        if (!isChosen && !site.warehouse().contains(list.location(i))) {
          unknown.add(list.location(i), list.lineNumber(i));
        }
      }
      for (String terminal :
          List.of(
              list.start().orElse(ListSettings.ANYWHERE),
              list.end().orElse(ListSettings.ANYWHERE))) {
        if (!terminal.equals(ListSettings.ANYWHERE) && !site.warehouse().contains(terminal)) {
          unknown.add(terminal, list.firstLineNumber());
        }
      }
    }
    note("lists", picks.lists().size());
    note("picks", lines);
    problems.addAll(unknown.messages(file, site.warehouse()));
  }

  /** The same for orders. */
  void addOrders(Source file, OrderLines lines) {
    UnknownCodes unknown = new UnknownCodes();
    for (Order order : lines.orders()) {
      for (int i = 0; i < order.locations().size(); i++) {
        String code = order.locations().get(i);
        boolean isChosen = code.isEmpty() && !lines.item(order, i).isEmpty();
        if (!isChosen && !site.warehouse().contains(code)) {
          unknown.add(code, lines.lineNumber(order, i));
        }
      }
    }
    note("orders", lines.orders().size() + lines.faults().size());
    lines.faults().values().forEach(problem -> problems.add(problem.toString()));
    problems.addAll(unknown.messages(file, site.warehouse()));
  }

  /** Adds where a code lies, to try out a rule. */
  public void locate(String code, String askedWith) {
    try {
      positions.put(code, site.warehouse().position(code));
    } catch (UnknownLocationException e) {
      problems.add(askedWith + ": " + e.getMessage());
    }
  }

  /** Adds the doubts about files that can be used all the same. */
  void addWarnings(List<String> messages) {
    warnings.addAll(messages);
  }

  public List<String> problems() {
    return problems;
  }

  void print(Format format, ColumnsRead columns, PrintWriter out) {
    if (format == Format.JSON) {
      printJson(columns, out);
    } else if (format == Format.CSV) {
      CsvOutput csv = new CsvOutput(out).row("item", "value");
      rows().forEach(csv::row);
      columns.write(csv);
      problems.forEach(problem -> csv.row("problem", problem));
      warnings.forEach(warning -> csv.row("warning", warning));
      csv.flush();
    } else {
      List<List<String>> rows = rows();
      TextTable table = new TextTable(rows.get(0));
      rows.subList(1, rows.size()).forEach(table::row);
      out.print(table.render(""));
      columns.print(out);
      out.print(
          problems.isEmpty()
              ? "No problems found.\n"
              : count(problems.size(), "problem") + " found.\n");
      if (!warnings.isEmpty()) {
        out.print(
            "Routes may still be wrong: read the " + count(warnings.size(), "warning") + ".\n");
      }
    }
  }

  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    counts.forEach(
        (what, count) ->
            rows.add(
                List.of(
                    what.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT), count.toString())));
    rows.add(List.of("method", SampleTour.method(site.warehouse().layout())));
    rows.add(List.of("depot", shown(site.warehouse().layout().depot())));
    positions.forEach((code, point) -> rows.add(List.of(code, shown(point))));
    return rows;
  }

  private static String shown(Point point) {
    return ("x " + Decimals.format(point.x()) + ", y " + Decimals.format(point.y()))
        + (point.storey().isEmpty() ? "" : " on " + point.storey());
  }

  private static void write(Point point, JsonOutput json) {
    if (!point.storey().isEmpty()) {
      json.field("storey", point.storey());
    }
    json.field("x", point.x()).field("y", point.y()).end();
  }

  private void printJson(ColumnsRead columns, PrintWriter out) {
    JsonOutput json = new JsonOutput(out).beginObject().field("ok", problems.isEmpty());
    counts.forEach((what, count) -> json.field(what, count.longValue()));
    json.field("method", SampleTour.method(site.warehouse().layout()));
    write(site.warehouse().layout().depot(), json.beginObject("depot"));
    json.beginArray("positions");
    positions.forEach((code, point) -> write(point, json.beginObject().field("location", code)));
    columns.write(json.end());
    json.field("problems", problems).field("warnings", warnings).end();
  }
}
