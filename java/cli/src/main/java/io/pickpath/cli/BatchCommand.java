package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.batch.PlanPage;
import io.pickpath.formats.internal.batch.PlanReports;
import io.pickpath.formats.internal.batch.PlannedWave;
import io.pickpath.formats.internal.layout.Site;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pickpath batch}. */
@Command(
    name = "batch",
    description = "Groups orders into carts so that the total walk is short, and routes each.")
final class BatchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private WarehouseOptions files;

  @Option(
      names = "--orders",
      paramLabel = "FILE",
      required = true,
      description = "The order lines (CSV or .xlsx), in order of arrival.")
  private Path orders;

  @Mixin private BatchFlags flags;

  @Option(
      names = "--keep-unknown",
      description =
          "Put lines with unknown locations last, flagged, instead of leaving out their order.")
  private boolean keepUnknown;

  @Mixin private FormatOption format;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a page that shows the carts.")
  private @Nullable Path html;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Consumer<String> warnings = Failures.warningsTo(err);
    flags.requireLimit();
    files.requireWritable(orders, html);
    Site site = files.read();
    PickRouter router = flags.router(site.warehouse()).keepUnknownLocations(keepUnknown).build();
    OrderBatcher batcher = flags.batcher(router);
    OrderLines lines =
        OrderLines.read(orders, files.tableOptions(), flags.weights(), flags.volumes());
    BatchPlan plan = batcher.plan(lines.orders(), new Progress(err));

    PlannedWave wave = new PlannedWave(site, lines, plan);
    PlanReports.print(wave, format.format(), spec.commandLine().getOut());
    if (html != null) {
      PlanPage.write(wave, html, warnings);
    }
    wave.unknownLocations(orders)
        .forEach(keepUnknown ? warnings : error -> Failures.print(err, error));
    wave.errors(orders).forEach(error -> Failures.print(err, error));
    if (plan.unbatched().isEmpty()) {
      return 0;
    }
    boolean isBadInput =
        plan.unbatched().stream().allMatch(left -> left.error() instanceof InvalidInputException);
    return isBadInput ? Failures.BAD_INPUT : Failures.OTHER;
  }

  /** Silent in a short run. */
  private static final class Progress implements DoubleConsumer {
    private static final long INTERVAL_NANOS = Duration.ofSeconds(3).toNanos();

    private final PrintWriter err;
    private long lastNanos = System.nanoTime();

    Progress(PrintWriter err) {
      this.err = err;
    }

    @Override
    public void accept(double share) {
      if (share < 1 && System.nanoTime() - lastNanos >= INTERVAL_NANOS) {
        lastNanos = System.nanoTime();
        err.print("pickpath: planning, " + Math.round(100 * share) + "% done\n");
        err.flush();
      }
    }
  }
}
