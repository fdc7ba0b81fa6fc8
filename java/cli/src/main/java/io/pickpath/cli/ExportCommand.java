package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.UnknownLocationException;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.internal.routes.ListSettings;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import io.pickpath.formats.tsp.TspFiles;
import io.pickpath.formats.tsp.TspInstance;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pickpath export}. */
@Command(name = "export", description = "Writes a pick list as a TSPLIB or .graph file.")
final class ExportCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private WarehouseOptions files;

  @Option(names = "--picks", paramLabel = "FILE", required = true, description = "As for route.")
  private Path picks;

  @Option(names = "--list", paramLabel = "NAME", description = "The list, if there are several.")
  private @Nullable String listName;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "Ends in .tsp, .atsp or .graph. Its nodes are the start and then the lines.")
  private Path out;

  @Mixin private WalkOptions walk;

  @Override
  public void run() {
    String ending = out.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    if (!List.of("tsp", "atsp", "graph").contains(ending)) {
      throw Messages.error(out, "its ending names no format. Use .tsp, .atsp or .graph.");
    }
    files.requireWritable(picks, out);
    ListSettings settings = walk.settings();
    PickRouter router = PickRouter.of(files.read().warehouse());
    settings.check(router);
    TspInstance instance =
        reduce(router, settings, chosen(PickFiles.read(picks, files.tableOptions()).lists()));
    if (ending.equals("graph")) {
      TspFiles.writeGraph(instance, out);
      return;
    }
    TspFiles.writeTsplib(instance, out);
    if (instance.scale() > 1) {
      Failures.warningsTo(spec.commandLine().getErr())
          .accept("TSPLIB has no decimals: distances are multiplied by " + instance.scale() + ".");
    }
  }

  private NamedList chosen(List<NamedList> lists) {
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
    throw Messages.error(picks, problem + ". Name one of " + names + " with --list.");
  }

  private TspInstance reduce(PickRouter router, ListSettings settings, NamedList list) {
    try {
      return TspInstance.ofThousandths(list.name(), router.distances(settings.request(list)));
    } catch (InvalidInputException e) {
      int line =
          e instanceof UnknownLocationException unknown && !unknown.lineIndexes().isEmpty()
              ? list.lineNumber(unknown.lineIndexes().get(0))
              : list.firstLineNumber();
      throw new InvalidInputException(
          Messages.at(picks, line, "list " + Messages.quote(list.name()) + ": " + e.getMessage()),
          e);
    }
  }
}
