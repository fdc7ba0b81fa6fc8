package io.pickpath.app.internal.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderLines;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Groups the orders of a table into carts, and routes each. */
public final class BatchJob {
  public static final Option<Source> ORDERS =
      Option.input("orders", "The order lines (CSV or .xlsx), in order of arrival.").required();

  // These two bound the whole plan, where those of SearchOptions bound each route.
  public static final Option<Duration> TIME_LIMIT =
      Option.duration(
          "timeLimit", "Plan for this long, such as 100ms or 2s, and give the best plan found.");
  private static final Option<Double> EFFORT =
      Option.number(
          "effort",
          "X",
          "Work to spend on the plan, as a multiple of the default 1. Results repeat.");

  /** What every adapter offers. */
  public static final List<Option<?>> OPTIONS =
      Option.all(
          List.of(ORDERS),
          CartOptions.ALL,
          List.of(
              TIME_LIMIT,
              EFFORT,
              SearchOptions.SEED,
              SearchOptions.SOLVER,
              SearchOptions.ENGINE,
              SearchOptions.KEEP_UNKNOWN),
          TableReading.OPTIONS);

  public static final Option<Output> HTML =
      Option.output("html", "Write a page that shows the carts.");

  private BatchJob() {}

  public static JobStatus run(LoadedWarehouse loaded, Arguments arguments, PrintWriter out) {
    Audience audience = arguments.audience();
    OrderBatcher batcher = batcher(loaded.router(arguments), arguments);
    Source orders = arguments.get(ORDERS);
    OrderLines lines =
        TableReading.LINES.read(
            arguments,
            options ->
                OrderLines.read(
                    orders,
                    options,
                    CartOptions.weights(arguments),
                    CartOptions.volumes(arguments)));
    BatchPlan plan = batcher.plan(lines.orders(), new Progress(audience));
    PlannedWave wave = new PlannedWave(loaded.named(), lines, plan, audience);
    PlanReports.print(wave, Format.of(arguments), out);
    arguments.find(HTML).ifPresent(file -> PlanPage.write(wave, file, audience::warn));
    wave.unknownLocations(orders)
        .forEach(arguments.isSet(SearchOptions.KEEP_UNKNOWN) ? audience::warn : audience::error);
    wave.errors(orders).forEach(audience::error);
    long unproven = plan.carts().stream().filter(cart -> !cart.route().isOptimal()).count();
    audience.count(plan.carts().size(), (int) unproven, plan.unbatched().size());
    if (plan.unbatched().isEmpty()) {
      return JobStatus.DONE;
    }
    boolean isBadInput =
        plan.unbatched().stream().allMatch(left -> left.error() instanceof InvalidInputException);
    return isBadInput ? JobStatus.BAD_INPUT : JobStatus.FAILED;
  }

  private static OrderBatcher batcher(PickRouter router, Arguments arguments) {
    OrderBatcher.Builder batcher = OrderBatcher.builder(router);
    CartOptions.applyTo(batcher, arguments);
    arguments.find(SearchOptions.SEED).ifPresent(batcher::seed);
    arguments.find(TIME_LIMIT).ifPresent(batcher::timeLimit);
    arguments.find(EFFORT).ifPresent(batcher::effort);
    return batcher.build();
  }

  /** Silent in a short run. */
  private static final class Progress implements DoubleConsumer {
    private static final long INTERVAL_NANOS = Duration.ofSeconds(3).toNanos();

    private final Audience audience;
    private long lastNanos = System.nanoTime();

    Progress(Audience audience) {
      this.audience = audience;
    }

    @Override
    public void accept(double share) {
      audience.patience();
      if (share < 1 && System.nanoTime() - lastNanos >= INTERVAL_NANOS) {
        lastNanos = System.nanoTime();
        audience.progress("planning, " + Math.round(100 * share) + "% done");
      }
    }
  }
}
