package io.pickpath.cli;

import io.pickpath.formats.PickFiles;
import io.pickpath.formats.internal.layout.Site;
import io.pickpath.formats.internal.output.OutputFiles;
import io.pickpath.formats.internal.picture.FloorPicture;
import io.pickpath.formats.internal.routes.SiteCheck;
import io.pickpath.formats.internal.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pickpath check}. */
@Command(name = "check", description = "Validates a layout and its locations.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private WarehouseOptions files;

  @Option(
      names = "--picks",
      paramLabel = "FILE",
      description = "Also look up every location of these pick lists.")
  private @Nullable Path picks;

  @Option(
      names = "--locate",
      paramLabel = "CODE",
      description = "Show where a code lies; repeatable.")
  private List<String> codes = new ArrayList<>();

  @Option(names = "--svg", paramLabel = "FILE", description = "Draw the floor.")
  private @Nullable Path svg;

  @Mixin private FormatOption format;

  @Override
  public Integer call() {
    files.requireWritable(picks, svg);
    Site site = picks == null ? files.readEvenWithoutLocations() : files.read();
    SiteCheck check = new SiteCheck(site);
    if (picks != null) {
      check.addPicks(picks, PickFiles.read(picks, files.tableOptions()));
    }
    for (String code : codes) {
      check.locate(Names.clean(code));
    }
    if (svg != null) {
      OutputFiles.write(svg, out -> out.write(new FloorPicture(site.warehouse(), List.of()).svg()));
    }
    check.print(format.format(), spec.commandLine().getOut());
    spec.commandLine().getOut().flush();
    for (String problem : check.problems()) {
      Failures.print(spec.commandLine().getErr(), problem);
    }
    return check.problems().isEmpty() ? 0 : Failures.BAD_INPUT;
  }
}
