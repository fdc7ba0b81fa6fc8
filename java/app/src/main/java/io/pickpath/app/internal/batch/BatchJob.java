package io.pickpath.app.internal.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.ExcelOutput;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.PriorityOrder;
import io.pickpath.app.internal.job.ProgressMessages;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.StockOptions;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WalkJson;
import io.pickpath.app.internal.job.WalkOptions;
import io.pickpath.app.internal.job.WarehouseJob;
import io.pickpath.app.internal.sheets.PickSheets;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.stock.StockTable;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Groups the orders of a table into carts, and routes each. */
public final class BatchJob {
  public static final Option<Source> ORDERS =
      Option.input("orders", "The order lines (CSV or .xlsx), in order of arrival.").required();

  private static final Option<Integer> NEXT =
      Option.count(
          "next", "Plan only the next N carts, for the most urgent orders; the others wait.");

  // These two bound the whole plan, where those of SearchOptions bound each route.
  public static final Option<Duration> TIME_LIMIT =
      Option.duration(
          "timeLimit", "Plan for this long, such as 100ms or 2s, and give the best plan found.");
  private static final Option<Double> EFFORT =
      Option.number(
          "effort",
          "X",
          "Work to spend on the plan, as a multiple of the default 1. Results repeat.");

  private static final Option<Output> HTML =
      Option.output("html", "Write a page that shows the carts.");

  private static final List<Option<?>> OPTIONS =
      Option.all(
          List.of(
              ORDERS, Format.OPTION, WalkJson.OPTION, HTML, PickSheets.OPTION, ExcelOutput.OPTION),
          CartOptions.ALL,
          List.of(NEXT, CartOptions.GROUP_BY),
          StockOptions.ALL,
          WalkOptions.ALL,
          List.of(
              TIME_LIMIT,
              EFFORT,
              SearchOptions.SEED,
              SearchOptions.SOLVER,
              SearchOptions.ENGINE,
              SearchOptions.KEEP_UNKNOWN,
              SearchOptions.ALLOW_SHORTAGES,
              BlockedLines.OPTION,
              PriorityOrder.OPTION),
          TableReading.OPTIONS);

  public static final WarehouseJob JOB =
      new WarehouseJob(
          "Groups orders into carts so that the total walk is short, and routes each.",
          OPTIONS,
          BatchJob::run);

  private BatchJob() {}

  private static JobStatus run(LoadedWarehouse loaded, Arguments arguments, PrintWriter out) {
    Audience audience = arguments.audience();
    boolean hasWalks = WalkJson.isWanted(arguments);
    PickRouter router = loaded.router(arguments);
    ListSettings settings = WalkOptions.settings(arguments, router);
    CartOptions carts = new CartOptions(arguments);

    CartTerminals terminals = new CartTerminals(settings);
    Source file = arguments.get(ORDERS);
    OrderFormat format =
        new OrderFormat(
            carts.weights(),
            carts.volumes(),
            arguments.has(NEXT) || arguments.has(CartOptions.CARTS),
            arguments.has(StockOptions.STOCK),
            arguments.all(CartOptions.GROUP_BY),
            terminals);
    OrderLines lines =
        TableReading.ORDERS.read(arguments, options -> OrderLines.read(file, options, format));
    lines
        .priorityHeader()
        .ifPresent(header -> PriorityOrder.announce(router, file, header, audience));
    OrderBatcher.Builder batcher = batcher(router, carts, lines, settings, arguments);
    Optional<StockTable> stock = StockOptions.read(router.warehouse(), arguments, lines.items());
    stock.ifPresent(table -> batcher.stock(table.stock()));
    BlockedLines blocked = new BlockedLines(lines, router, terminals);
    List<Order> orders =
        arguments.isSet(BlockedLines.OPTION)
            ? lines.orders().stream().map(blocked::rest).toList()
            : lines.orders();
    BatchPlan plan = batcher.build().plan(orders, new ProgressMessages(audience, "planning"));
    PlannedWave wave =
        new PlannedWave(
            loaded.named(),
            lines,
            StockOutput.of(lines.columnNames(), stock.orElse(null)),
            terminals,
            plan,
            blocked,
            LeftOff.all(lines, plan, blocked, audience));
    write(wave, hasWalks, arguments, out);
    return tell(wave, arguments);
  }

  private static OrderBatcher.Builder batcher(
      PickRouter router,
      CartOptions carts,
      OrderLines lines,
      ListSettings settings,
      Arguments arguments) {
    OrderBatcher.Builder batcher = OrderBatcher.builder(router);
    carts.applyTo(batcher, lines);
    settings.closures().forEach(batcher::close);
    arguments.find(NEXT).ifPresent(batcher::next);
    arguments.find(SearchOptions.SEED).ifPresent(batcher::seed);
    arguments.find(TIME_LIMIT).ifPresent(batcher::timeLimit);
    arguments.find(EFFORT).ifPresent(batcher::effort);
    return batcher;
  }

  private static void write(
      PlannedWave wave, boolean hasWalks, Arguments arguments, PrintWriter out) {
    boolean hasKinds = arguments.has(CartOptions.CARTS);
    switch (Format.of(arguments)) {
      case TABLE -> new PlanTable(wave, out).print();
      case JSON -> new PlanJson(wave, hasWalks, new JsonOutput(out)).write();
      case CSV -> new PlanRows(wave, hasKinds, new CsvOutput(out)).write();
    }
    out.flush();
    arguments.find(HTML).ifPresent(page -> PlanPage.write(wave, page, arguments.audience()::warn));
    arguments
        .find(PickSheets.OPTION)
        .ifPresent(file -> PlanSheets.write(wave, file, arguments.audience()));
    ExcelOutput.of(arguments, PlanRows.NUMBERS.toArray(new String[0]))
        .ifPresent(workbook -> new PlanRows(wave, hasKinds, workbook).write());
  }

  private static JobStatus tell(PlannedWave wave, Arguments arguments) {
    Audience audience = arguments.audience();
    PlanMessages messages = new PlanMessages(wave, arguments.get(ORDERS));
    messages.ofTimes(audience).ifPresent(audience::warn);
    messages.shortages().forEach(audience::warn);
    messages.blocked().forEach(audience::warn);
    messages
        .unknownLocations()
        .forEach(arguments.isSet(SearchOptions.KEEP_UNKNOWN) ? audience::warn : audience::error);
    messages.leftOff().forEach(audience::error);
    BatchPlan plan = wave.plan();
    long unproven = plan.carts().stream().filter(cart -> !cart.route().isOptimal()).count();
    audience.count(plan.carts().size(), (int) unproven, wave.leftOff().size());
    if (wave.leftOff().isEmpty()) {
      return JobStatus.DONE;
    }
    boolean isBadInput =
        plan.unbatched().stream().allMatch(left -> left.error() instanceof InvalidInputException);
    return isBadInput ? JobStatus.BAD_INPUT : JobStatus.FAILED;
  }
}
