package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.layout.Site;
import io.pickpath.formats.internal.output.OutputFiles;
import io.pickpath.study.internal.instance.InstanceFolder;
import io.pickpath.study.internal.instance.MatrixFile;
import io.pickpath.study.internal.instance.Preset;
import io.pickpath.study.internal.instance.SiteReader;
import io.pickpath.study.internal.instance.Subject;
import io.pickpath.study.internal.report.Pace;
import io.pickpath.study.internal.report.Report;
import io.pickpath.study.internal.run.Experiment;
import io.pickpath.study.internal.run.Findings;
import io.pickpath.study.internal.run.Lineup;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pickpath study}. */
@Command(
    name = "study",
    description =
        "Compares solvers on generated lists, on a folder of instances (--instances) or on your"
            + " own site (--layout). Run it again to resume.",
    modelTransformer = StudyCommand.SharedFlags.class)
final class StudyCommand implements Runnable {
  private static final String REPORT = "report.html";

  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Gets results.csv, details.csv and report.html.")
  private Path out;

  @Option(
      names = "--solvers",
      paramLabel = "NAME,...",
      split = ",",
      hideParamSyntax = true,
      description = "Names from 'pickpath solvers', 'own' for pickpath's twelve, or 'all'.")
  private @Nullable List<String> solvers;

  @Mixin(name = "grid")
  private GridOptions grid;

  @Option(
      names = "--picks",
      paramLabel = "N,...|FILE",
      description = "Picks in a generated list; with --layout, the file of pick lists.")
  private @Nullable String picks;

  @Option(
      names = "--instances",
      paramLabel = "DIR",
      description = "Study the .tsp and .graph files and the folders with a layout.json below DIR.")
  private @Nullable Path instances;

  @Mixin(name = "files")
  private WarehouseOptions files;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description = "With --layout: its units walked in a second (default 1).")
  private double speed = 1;

  @Option(
      names = "--keep-unknown",
      description = "Count no walk for lines with unknown locations, instead of failing.")
  private boolean keepUnknown;

  @Mixin private SolverFlags search;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Solve this many lists at once (default: one for each processor).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--warm-up",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      defaultValue = "300ms",
      description = "Run each solver this long before timing it (default 300ms).")
  private Duration warmUp;

  /** Here a layout is one subject of three, and --solvers takes the place of --solver. */
  static final class SharedFlags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec layout = command.findOption("--layout");
      command.remove(layout).remove(command.findOption("--solver"));
      return command.addOption(layout.toBuilder().required(false).build());
    }
  }

  @Override
  public void run() {
    Report report =
        given("--layout") ? studySite() : instances != null ? studyFolder(instances) : studyGrid();
    OutputFiles.write(out.resolve(REPORT), page -> page.write(report.toHtml()));
    report.warnings().forEach(Failures.warningsTo(err()));
    Failures.print(
        err(), "wrote " + out.resolve(Experiment.RESULTS) + " and " + out.resolve(REPORT));
    spec.commandLine().getOut().print(report.toText());
  }

  private Report studySite() {
    refuse("with --layout", List.of("grid"), "--instances");
    if (picks == null) {
      throw new InvalidInputException(
          "--layout needs lists to study; name their file with --picks");
    }
    Site site = files.read();
    Pace pace = new Pace(speed, site.unit());
    SiteReader reader =
        new SiteReader(files.tableOptions(), keepUnknown, Failures.warningsTo(err()));
    Subject subject = Subject.of(reader.read(site.warehouse(), Path.of(picks), ""));
    return Report.ofSite(study(subject, Lineup.FOR_A_SITE), pace);
  }

  private Report studyFolder(Path folder) {
    refuse("with --instances", List.of("grid", "files"), "--picks", "--speed");
    SiteReader reader =
        new SiteReader(files.tableOptions(), keepUnknown, Failures.warningsTo(err()));
    Subject subject = InstanceFolder.read(folder, reader);
    boolean onlyMatrices = subject.sets().stream().allMatch(MatrixFile.class::isInstance);
    return Report.ofExperiment(study(subject, onlyMatrices ? Lineup.MATRIX_SOLVERS : Lineup.OWN));
  }

  private Report studyGrid() {
    refuse("without --layout", List.of("files"), "--speed", "--keep-unknown");
    List<String> usual = grid.preset() == Preset.KUEHNE_NAGEL ? List.of("all") : Lineup.OWN;
    return Report.ofExperiment(study(Subject.of(grid.grid(picks)), usual));
  }

  private Findings study(Subject subject, List<String> usualSolvers) {
    Lineup lineup = Lineup.of(solvers != null ? solvers : usualSolvers);
    return new Experiment(lineup, search.options(), threads, warmUp)
        .run(subject, out, message -> Failures.print(err(), message));
  }

  /** Refuses flags, single or a whole mixin's, that this kind of study would ignore. */
  private void refuse(String kind, List<String> mixins, String... flags) {
    List<String> ignored = new ArrayList<>(List.of(flags));
    spec.mixins()
        .forEach(
            (name, mixin) -> {
              if (mixins.contains(name)) {
                mixin.options().forEach(option -> ignored.add(option.longestName()));
              }
            });
    for (String flag : ignored) {
      if (given(flag)) {
        throw new InvalidInputException(flag + " has no meaning " + kind + "; leave it out");
      }
    }
  }

  private boolean given(String flag) {
    return spec.commandLine().getParseResult().hasMatchedOption(flag);
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
