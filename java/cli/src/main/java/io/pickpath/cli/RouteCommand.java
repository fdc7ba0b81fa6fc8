package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.internal.layout.Site;
import io.pickpath.formats.internal.routes.FileRouting;
import io.pickpath.formats.internal.routes.ListSettings;
import io.pickpath.formats.internal.routes.PictureReport;
import io.pickpath.formats.internal.routes.RouteReport;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pickpath route}. */
@Command(name = "route", description = "Prints the shortest route of each pick list.")
final class RouteCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 1024;

  @Spec private CommandSpec spec;
  @Mixin private WarehouseOptions files;

  @Option(
      names = "--picks",
      paramLabel = "FILE",
      required = true,
      description = "The pick lists (CSV or .xlsx).")
  private Path picks;

  @Option(names = "--list", paramLabel = "NAME", description = "Route only this list; repeatable.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--keep-unknown",
      description =
          "Put lines with unknown locations last, flagged, instead of failing their list.")
  private boolean keepUnknown;

  @Mixin private FormatOption format;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with pictures, lists and savings.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "FILE", description = "Draw the first route.")
  private @Nullable Path svg;

  @Mixin private WalkOptions walk;
  @Mixin private SolverFlags solver;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Route this many lists at once (default: one for each processor).")
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Override
  public Integer call() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "--threads is " + threads + ". Use 1 to " + MAX_THREADS + ".");
    }
    files.requireWritable(picks, svg, html);
    ListSettings settings = walk.settings();
    Site site = files.read();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      PickRouter router =
          solver
              .router(site.warehouse())
              .keepUnknownLocations(keepUnknown)
              .executor(pool, threads)
              .build();
      settings.check(router);
      return route(site, router, settings);
    } finally {
      pool.shutdownNow();
    }
  }

  private int route(Site site, PickRouter router, ListSettings settings) {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    PickTable table = PickFiles.read(picks, files.tableOptions());
    List<NamedList> lists = chosen(table.lists());
    List<RouteReport> reports = new ArrayList<>();
    reports.add(RouteReport.printing(format.format(), site, table.columnNames(), out));
    if (svg != null || html != null) {
      reports.add(
          new PictureReport(site, table.columnNames(), svg, html, Failures.warningsTo(err)));
    }
    FileRouting routing = new FileRouting(picks, router, settings, reports);
    routing.route(lists);
    out.flush();
    routing.warnings().forEach(Failures.warningsTo(err));
    List<String> errors = routing.errors();
    for (String error : errors) {
      Failures.print(err, error);
    }
    if (errors.isEmpty()) {
      return 0;
    }
    return routing.failedOnlyByBadInput() ? Failures.BAD_INPUT : Failures.OTHER;
  }

  private List<NamedList> chosen(List<NamedList> lists) {
    if (only.isEmpty()) {
      return lists;
    }
    List<String> wanted = only.stream().map(Names::clean).toList();
    List<String> names = lists.stream().map(NamedList::name).toList();
    for (String name : wanted) {
      if (!names.contains(name)) {
        throw Messages.error(
            picks,
            "no list " + Messages.quote(name) + ". Name one of " + Messages.quoteAll(names) + ".");
      }
    }
    return lists.stream().filter(list -> wanted.contains(list.name())).toList();
  }
}
