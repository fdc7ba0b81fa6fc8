package io.pickpath.app.internal.route;

import io.pickpath.PickRouter;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WalkOptions;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Routes the lists of a table. */
public final class RouteJob {
  public static final Option<Source> PICKS =
      Option.input("picks", "The pick lists (CSV or .xlsx).").required();
  public static final Option<String> LIST =
      Option.text("list", "NAME", "Route only this list; repeatable.").repeatable();

  /** What every adapter offers. */
  public static final List<Option<?>> OPTIONS =
      Option.all(List.of(PICKS, LIST), WalkOptions.ALL, SearchOptions.ROUTER, TableReading.OPTIONS);

  public static final Option<Output> HTML =
      Option.output("html", "Write a page with pictures, lists and savings.");
  public static final Option<Output> SVG = Option.output("svg", "Draw the first route.");

  private RouteJob() {}

  public static JobStatus run(LoadedWarehouse loaded, Arguments arguments, PrintWriter out) {
    Audience audience = arguments.audience();
    PickRouter router = loaded.router(arguments);
    ListSettings settings = WalkOptions.settings(arguments, router);
    Source picks = arguments.get(PICKS);
    PickTable table = TableReading.LINES.read(arguments, options -> PickFiles.read(picks, options));
    List<NamedList> lists = chosen(table.lists(), arguments);
    List<RouteReport> reports = new ArrayList<>();
    reports.add(
        RouteReport.printing(Format.of(arguments), loaded.named(), table.columnNames(), out));
    if (arguments.has(SVG) || arguments.has(HTML)) {
      reports.add(
          new PictureReport(
              loaded.named(),
              table.columnNames(),
              arguments.find(SVG).orElse(null),
              arguments.find(HTML).orElse(null),
              audience::warn,
              " Choose with " + audience.spell(LIST) + "."));
    }
    TableRouting routing = new TableRouting(picks, router, settings, reports);
    routing.route(lists, audience);
    out.flush();
    return routing.tell(audience);
  }

  private static List<NamedList> chosen(List<NamedList> lists, Arguments arguments) {
    if (!arguments.has(LIST)) {
      return lists;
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
    return lists.stream().filter(list -> wanted.contains(list.name())).toList();
  }
}
