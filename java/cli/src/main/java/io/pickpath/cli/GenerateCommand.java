package io.pickpath.cli;

import io.pickpath.study.internal.instance.GeneratedWarehouse;
import io.pickpath.study.internal.instance.InstanceWriter;
import io.pickpath.study.internal.instance.InstanceWriter.Form;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pickpath generate}. */
@Command(name = "generate", description = "Writes seeded pick lists in regular warehouses.")
final class GenerateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Gets a folder for each layout.")
  private Path out;

  @Mixin private GridOptions grid;

  @Option(names = "--picks", paramLabel = "N,...", description = "Picks in a list.")
  private @Nullable String picks;

  @Option(
      names = "--files",
      paramLabel = "FORM,...",
      split = ",",
      hideParamSyntax = true,
      defaultValue = "csv,tsp,graph",
      description = "csv (layout, locations and picks), tsp, graph. By default all three.")
  private List<Form> forms;

  @Override
  public void run() {
    List<GeneratedWarehouse> sites = grid.grid(picks).generate();
    InstanceWriter writer = new InstanceWriter(sites, forms);
    for (GeneratedWarehouse site : sites) {
      int lists = site.lists().size();
      spec.commandLine()
          .getOut()
          .print(writer.write(site, out) + ": " + lists + (lists == 1 ? " list\n" : " lists\n"));
    }
  }
}
