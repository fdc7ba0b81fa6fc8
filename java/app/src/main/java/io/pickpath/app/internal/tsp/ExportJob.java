package io.pickpath.app.internal.tsp;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.UnknownLocationException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WalkOptions;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import io.pickpath.formats.tsp.TspFiles;
import io.pickpath.formats.tsp.TspInstance;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes a pick list as a TSPLIB or .graph file. */
public final class ExportJob {
  private static final Option<Source> PICKS = Option.input("picks", "As for route.").required();
  private static final Option<String> LIST =
      Option.text("list", "NAME", "The list, if there are several.");
  private static final Option<Output> OUT =
      Option.output(
              "out", "Ends in .tsp, .atsp or .graph. Its nodes are the start and then the lines.")
          .required();

  public static final List<Option<?>> OPTIONS =
      Option.all(List.of(PICKS, LIST, OUT), WalkOptions.ALL, TableReading.OPTIONS);

  private ExportJob() {}

  public static JobStatus run(Arguments arguments) {
    Path out = arguments.get(OUT).file().orElseThrow();
    String ending = out.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    if (!List.of("tsp", "atsp", "graph").contains(ending)) {
      throw Messages.error(out, "its ending names no format. Use .tsp, .atsp or .graph.");
    }
    PickRouter router = WarehouseOptions.read(arguments).router(arguments);
    ListSettings settings = WalkOptions.settings(arguments, router);
    Source picks = arguments.get(PICKS);
    PickTable table = TableReading.LINES.read(arguments, options -> PickFiles.read(picks, options));
    TspInstance instance = reduce(picks, router, settings, chosen(table.lists(), arguments));
    if (ending.equals("graph")) {
      TspFiles.writeGraph(instance, out);
      return JobStatus.DONE;
    }
    TspFiles.writeTsplib(instance, out);
    if (instance.scale() > 1) {
      arguments
          .audience()
          .warn("TSPLIB has no decimals: distances are multiplied by " + instance.scale() + ".");
    }
    return JobStatus.DONE;
  }

  private static NamedList chosen(List<NamedList> lists, Arguments arguments) {
    Source picks = arguments.get(PICKS);
    String listName = arguments.find(LIST).orElse(null);
    for (NamedList list : lists) {
      if (listName == null ? lists.size() == 1 : list.name().equals(Names.clean(listName))) {
        return list;
      }
    }
    if (lists.isEmpty()) {
      throw Messages.error(picks, "there is no list to export. Add its lines.");
    }
    String names = Messages.quoteAll(lists.stream().map(NamedList::name).toList());
    String problem = listName == null ? "several lists" : "no list " + Messages.quote(listName);
    throw Messages.error(
        picks,
        problem + ". Name one of " + names + " with " + arguments.audience().spell(LIST) + ".");
  }

  private static TspInstance reduce(
      Source picks, PickRouter router, ListSettings settings, NamedList list) {
    try {
      return TspInstance.ofThousandths(list.name(), router.distances(settings.request(list)));
    } catch (InvalidInputException e) {
      int line =
          e instanceof UnknownLocationException unknown && !unknown.lineIndexes().isEmpty()
              ? list.lineNumber(unknown.lineIndexes().get(0))
              : list.firstLineNumber();
      throw new InvalidInputException(
          Messages.problem(
              picks, line, "list " + Messages.quote(list.name()) + ": " + e.getMessage()),
          e);
    }
  }
}
