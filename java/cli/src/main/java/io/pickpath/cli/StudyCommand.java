package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WalkingSpeed;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.study.internal.instance.InstanceFolder;
import io.pickpath.study.internal.instance.ListReader;
import io.pickpath.study.internal.instance.MatrixFile;
import io.pickpath.study.internal.instance.Preset;
import io.pickpath.study.internal.instance.Subject;
import io.pickpath.study.internal.report.Report;
import io.pickpath.study.internal.run.Experiment;
import io.pickpath.study.internal.run.Findings;
import io.pickpath.study.internal.run.Lineup;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;

/** {@code pickpath study}. */
final class StudyCommand extends JobCommand {
  private static final String REPORT = "report.html";

  private static final Option<Duration> WARM_UP =
      Option.duration("warmUp", "Run each solver this long before timing it (default 300ms).");
  private static final List<Option<?>> FILES =
      Option.all(WarehouseOptions.FILES, TableReading.OPTIONS, WarehouseOptions.DETAILS);

  @CommandLine.Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Gets results.csv, details.csv and report.html.")
  private Path out;

  @CommandLine.Option(
      names = "--solvers",
      paramLabel = "NAME,...",
      split = ",",
      hideParamSyntax = true,
      description = "Names from 'pickpath solvers', 'own' for pickpath's twelve, or 'all'.")
  private @Nullable List<String> solvers;

  @Mixin(name = "grid")
  private GridOptions grid;

  @CommandLine.Option(
      names = "--picks",
      paramLabel = "N,...|FILE",
      description = "Picks in a generated list; with --layout, the file of pick lists.")
  private @Nullable String picks;

  @CommandLine.Option(
      names = "--instances",
      paramLabel = "DIR",
      description = "Study the .tsp and .graph files and the folders with a layout.json below DIR.")
  private @Nullable Path instances;

  StudyCommand() {
    super(
        "Compares solvers on generated lists, on a folder of instances (--instances) or on your"
            + " own site (--layout). Run it again to resume.",
        Option.all(
            SearchOptions.BOUNDS,
            List.of(SearchOptions.KEEP_UNKNOWN, Threads.OPTION, WARM_UP, WalkingSpeed.OPTION),
            FILES));
  }

  /** Here a layout is one subject of three. */
  @Override
  boolean requires(Option<?> option) {
    return false;
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter results) {
    Report report =
        arguments.has(WarehouseOptions.LAYOUT)
            ? studyWarehouse(arguments)
            : instances != null ? studyFolder(instances, arguments) : studyGrid(arguments);
    report.writeHtml(out.resolve(REPORT));
    report.warnings().forEach(arguments.audience()::warn);
    arguments
        .audience()
        .progress("wrote " + out.resolve(Experiment.RESULTS) + " and " + out.resolve(REPORT));
    results.print(report.toText());
    return JobStatus.DONE;
  }

  private Report studyWarehouse(Arguments arguments) {
    refuse("with --layout", gridFlags(), List.of("--instances"));
    if (picks == null) {
      throw new InvalidInputException(
          "--layout needs lists to study; name their file with --picks");
    }
    Path file = Path.of(picks);
    LoadedWarehouse loaded = WarehouseOptions.read(arguments);
    WalkingSpeed speed = WalkingSpeed.of(loaded.named(), arguments);
    Subject subject =
        read(arguments, reader -> Subject.of(reader.read(loaded.warehouse(), file, "")));
    return Report.ofSite(study(subject, Lineup.FOR_A_SITE, arguments), speed);
  }

  private Report studyFolder(Path folder, Arguments arguments) {
    refuse("with --instances", gridFlags(), List.of("--picks", "--speed"));
    refuse("with --instances", fileFlags(), List.of());
    Subject subject = read(arguments, reader -> InstanceFolder.read(folder, reader));
    boolean onlyMatrices = subject.sets().stream().allMatch(MatrixFile.class::isInstance);
    return Report.ofExperiment(
        study(subject, onlyMatrices ? Lineup.MATRIX_SOLVERS : Lineup.OWN, arguments));
  }

  private Report studyGrid(Arguments arguments) {
    refuse("without --layout", fileFlags(), List.of("--speed", "--keep-unknown"));
    List<String> usual = grid.preset() == Preset.KUEHNE_NAGEL ? List.of("all") : Lineup.OWN;
    return Report.ofExperiment(study(Subject.of(grid.grid(picks)), usual, arguments));
  }

  private Subject read(Arguments arguments, Function<ListReader, Subject> reading) {
    boolean keepUnknown = arguments.isSet(SearchOptions.KEEP_UNKNOWN);
    return TableReading.LINES.read(
        arguments,
        options -> reading.apply(new ListReader(options, keepUnknown, arguments.audience()::warn)));
  }

  private Findings study(Subject subject, List<String> usualSolvers, Arguments arguments) {
    Lineup lineup = Lineup.of(solvers != null ? solvers : usualSolvers);
    Duration warmUp = arguments.find(WARM_UP).orElse(Duration.ofMillis(300));
    return new Experiment(
            lineup,
            SearchOptions.solverOptions(arguments),
            arguments.find(Threads.OPTION).orElse(Runtime.getRuntime().availableProcessors()),
            warmUp)
        .run(subject, out, arguments.audience()::progress);
  }

  private Stream<String> gridFlags() {
    return Objects.requireNonNull(spec.mixins().get("grid")).options().stream()
        .map(OptionSpec::longestName);
  }

  private static Stream<String> fileFlags() {
    return FILES.stream().map(ShellUser::flag);
  }

  /** Refuses flags that this kind of study would ignore. */
  private void refuse(String kind, Stream<String> group, List<String> flags) {
    for (String flag : Stream.concat(flags.stream(), group).toList()) {
      if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new InvalidInputException(flag + " has no meaning " + kind + "; leave it out");
      }
    }
  }
}
