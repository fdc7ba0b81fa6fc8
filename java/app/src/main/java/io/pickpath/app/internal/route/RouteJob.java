package io.pickpath.app.internal.route;

import io.pickpath.PickRouter;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.ExcelOutput;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.PriorityOrder;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.StockOptions;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WalkJson;
import io.pickpath.app.internal.job.WalkOptions;
import io.pickpath.app.internal.job.WarehouseJob;
import io.pickpath.app.internal.sheets.PickSheets;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.stock.StockTable;
import io.pickpath.formats.internal.table.ItemCells;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Routes the lists of a table. */
public final class RouteJob {
  public static final Option<Source> PICKS =
      Option.input("picks", "The pick lists (CSV or .xlsx).").required();
  public static final Option<String> LIST =
      Option.text("list", "NAME", "Route only this list; repeatable.").repeatable();

  public static final Option<Output> HTML =
      Option.output("html", "Write a page with pictures, lists and savings.");
  public static final Option<Output> SVG = Option.output("svg", "Draw the first route.");

  public static final WarehouseJob JOB =
      new WarehouseJob(
          "Prints the shortest route of each pick list.",
          Option.all(
              List.of(
                  PICKS,
                  Format.OPTION,
                  WalkJson.OPTION,
                  HTML,
                  SVG,
                  PickSheets.OPTION,
                  ExcelOutput.OPTION,
                  LIST),
              StockOptions.ALL,
              WalkOptions.ALL,
              SearchOptions.ROUTER,
              TableReading.OPTIONS),
          RouteJob::run);

  private RouteJob() {}

  private static JobStatus run(LoadedWarehouse loaded, Arguments arguments, PrintWriter out) {
    Audience audience = arguments.audience();
    PickRouter router = loaded.router(arguments);
    ListSettings settings = WalkOptions.settings(arguments, router);
    Source picks = arguments.get(PICKS);
    boolean hasStock = arguments.has(StockOptions.STOCK);
    PickTable table =
        TableReading.LINES.read(
            arguments,
            options ->
                hasStock ? PickFiles.readItems(picks, options) : PickFiles.read(picks, options));
    table
        .priorityHeader()
        .ifPresent(header -> PriorityOrder.announce(router, picks, header, audience));
    Predicate<NamedList> isChosen = chosen(table.lists(), arguments);
    StockTable stock =
        StockOptions.read(loaded.warehouse(), arguments, ItemCells.of(table)).orElse(null);
    LineColumns columns =
        new LineColumns(table.columnNames(), StockOutput.of(table.columnNames(), stock));
    List<RouteReport> reports = new ArrayList<>();
    reports.add(RouteReport.printing(arguments, loaded.named(), columns, out));
    ExcelOutput.of(arguments, CsvReport.NUMBERS)
        .ifPresent(workbook -> reports.add(new CsvReport(loaded.named(), columns, workbook)));
    if (arguments.has(SVG) || arguments.has(HTML)) {
      reports.add(
          new PictureReport(
              loaded.named(),
              columns,
              arguments.find(SVG).orElse(null),
              arguments.find(HTML).orElse(null),
              audience::warn,
              " Choose with " + audience.spell(LIST) + "."));
    }
    for (Output file : arguments.all(PickSheets.OPTION)) {
      PickSheets sheets =
          new PickSheets(file, loaded.named(), columns.carried(), columns.stock(), audience);
      reports.add(new SheetReport(loaded.named(), columns, sheets));
    }
    TableRouting routing =
        new TableRouting(picks, router, settings, reports, stock == null ? null : stock.stock());
    routing.route(table.lists(), isChosen, audience, loaded.spare());
    out.flush();
    return routing.tell(audience);
  }

  private static Predicate<NamedList> chosen(List<NamedList> lists, Arguments arguments) {
    if (!arguments.has(LIST)) {
      return list -> true;
    }
    List<String> wanted = arguments.all(LIST).stream().map(Names::clean).toList();
    List<String> names = lists.stream().map(NamedList::name).toList();
    for (String name : wanted) {
      if (!names.contains(name)) {
        throw Messages.error(
            arguments.get(PICKS),
            "no list " + Messages.quote(name) + ". Name one of " + Messages.quoteAll(names) + ".");
      }
    }
    return list -> wanted.contains(list.name());
  }
}
