package io.pickpath.app.internal.replay;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Stock;
import io.pickpath.app.internal.batch.CartOptions;
import io.pickpath.app.internal.batch.CartTerminals;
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
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.StockOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WalkOptions;
import io.pickpath.app.internal.job.WalkingSpeed;
import io.pickpath.app.internal.job.WarehouseJob;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.app.internal.slot.SlotJob;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.output.RowOutput;
import io.pickpath.formats.internal.stock.StockTable;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.slotting.Slot;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Works a history of orders again, as it was and with each improvement. */
public final class ReplayJob {
  private static final Option<Source> ORDERS =
      Option.input(
              "orders",
              "The history (CSV or .xlsx): order, location and, as known, release, due and list.")
          .required();
  private static final Option<Double> WAGE =
      Option.number("wage", "N", "What an hour of a picker costs, in any currency.");
  private static final Option<Boolean> DETAILS =
      Option.flag(
          "details", "In the JSON, give every cart with its picker, its times and its stops.");
  private static final Option<Output> HTML =
      Option.output("html", "Write a page with the saving, the walkways and the pickers' day.");

  /** Of a single list's work for the choice of bins, since nearly all of that goes to its proof. */
  private static final double EFFORT_FOR_BINS = 0.02;

  /** A longer history gets less work for each order, unless an effort is given. */
  private static final double ORDERS_AT_FULL_EFFORT = 20_000;

  public static final WarehouseJob JOB =
      new WarehouseJob(
          "Works a history of orders again, as it was and with each improvement. Repeat the layout"
              + " to compare floors.",
          Option.all(
              List.of(
                  ORDERS,
                  Staffing.PICKERS,
                  HistoryReader.HOURS,
                  WAGE,
                  Format.OPTION,
                  DETAILS,
                  HTML,
                  ExcelOutput.OPTION),
              CartOptions.ALL,
              List.of(
                  CartOptions.GROUP_BY,
                  TodaysCarts.SORTED,
                  HistoryReader.LEAD_TIME,
                  YearScale.DAYS,
                  WalkingSpeed.OPTION),
              StockOptions.ALL,
              List.of(SlotJob.SLOTS),
              TableReading.SLOTS.options(),
              WalkOptions.ALL,
              List.of(
                  SearchOptions.EFFORT,
                  SearchOptions.SEED,
                  SearchOptions.ENGINE,
                  SearchOptions.KEEP_UNKNOWN,
                  PriorityOrder.OPTION),
              TableReading.OPTIONS),
          ReplayJob::run);

  private ReplayJob() {}

  private static JobStatus run(LoadedWarehouse loaded, Arguments arguments, PrintWriter out) {
    Audience audience = arguments.audience();
    Optional<Double> wage = arguments.positive(WAGE);
    Optional<Double> days = arguments.positive(YearScale.DAYS);
    if (arguments.isSet(DETAILS) && Format.of(arguments) != Format.JSON) {
      throw new InvalidInputException(
          "only the JSON has "
              + audience.spell(DETAILS)
              + ". Add "
              + audience.spell(Format.OPTION)
              + " json.");
    }
    Source file = arguments.get(ORDERS);
    Optional<CartOptions> carts =
        CartOptions.hasLimit(arguments)
            ? Optional.of(new CartOptions(arguments))
            : Optional.empty();
    OrderLines table = read(file, carts, loaded.router(arguments), arguments);
    List<LoadedWarehouse> sites = WarehouseOptions.withFurtherLayouts(loaded, arguments);
    List<ReplayFloor> floors = new ArrayList<>();
    for (LoadedWarehouse site : sites) {
      floors.add(floor(site, nameOf(floors.size(), sites, arguments), carts, table, arguments));
      requireComparable(floors.get(floors.size() - 1), floors.get(0));
    }
    Optional<Stock> stock =
        StockOptions.read(loaded.warehouse(), arguments, table.items()).map(StockTable::stock);
    Optional<List<Slot>> slots =
        arguments
            .find(SlotJob.SLOTS)
            .map(source -> SlotJob.readSlots(source, loaded.warehouse(), arguments));
    History history = new HistoryReader(arguments, file, table, floors, stock.orElse(null)).read();

    Replay replay =
        Replay.run(history, floors, binSources(history, stock, slots, arguments), arguments);
    Optional<YearScale> year = YearScale.of(history, days);
    write(
        new BusinessCase(replay, year, wage, new Assumptions(replay, arguments).all(year, wage)),
        arguments,
        out);
    return history.leftOut().isEmpty() ? JobStatus.DONE : JobStatus.BAD_INPUT;
  }

  private static OrderLines read(
      Source file, Optional<CartOptions> carts, PickRouter router, Arguments arguments) {
    OrderFormat format =
        new OrderFormat(
            carts.map(CartOptions::weights).orElse(OrderFormat.Use.CARRIED),
            carts.map(CartOptions::volumes).orElse(OrderFormat.Use.CARRIED),
            true,
            arguments.has(StockOptions.STOCK) || arguments.has(SlotJob.SLOTS),
            arguments.all(CartOptions.GROUP_BY),
            new CartTerminals(WalkOptions.settings(arguments, router)),
            true);
    OrderLines table =
        TableReading.ORDERS.read(arguments, options -> OrderLines.read(file, options, format));
    table
        .priorityHeader()
        .ifPresent(header -> PriorityOrder.announce(router, file, header, arguments.audience()));
    return table;
  }

  /** A layout's own name, unless a copy has kept it. */
  private static String nameOf(int index, List<LoadedWarehouse> sites, Arguments arguments) {
    List<String> names = sites.stream().map(site -> site.named().name()).toList();
    return names.contains("") || Set.copyOf(names).size() < names.size()
        ? WarehouseOptions.layouts(arguments).get(index).toString()
        : names.get(index);
  }

  private static ReplayFloor floor(
      LoadedWarehouse site,
      String name,
      Optional<CartOptions> carts,
      OrderLines table,
      Arguments arguments) {
    PickRouter router = site.router(arguments);
    double effort =
        arguments
            .find(SearchOptions.EFFORT)
            .orElse(Math.min(1, Math.sqrt(ORDERS_AT_FULL_EFFORT / table.orders().size())));
    ListSettings settings = WalkOptions.settings(arguments, router);
    OrderBatcher.Builder batcher = OrderBatcher.builder(router).effort(effort);
    carts.ifPresentOrElse(limits -> limits.applyTo(batcher, table), () -> batcher.maxOrders(1));
    settings.closures().forEach(batcher::close);
    arguments.find(SearchOptions.SEED).ifPresent(batcher::seed);

    return new ReplayFloor(
        name,
        site.named(),
        router,
        SearchOptions.applyTo(site.settings().get(), arguments)
            .effort(EFFORT_FOR_BINS * effort)
            .build(),
        settings,
        batcher.build(),
        WalkingSpeed.of(site.named(), arguments));
  }

  private static void requireComparable(ReplayFloor floor, ReplayFloor first) {
    if (floor.site().isTimed() != first.site().isTimed()
        || !floor.site().unit().equals(first.site().unit())) {
      throw new InvalidInputException(
          (floor.name() + " cannot be compared with " + first.name())
              + ". Give all layouts the same 'unit', and 'times' to all or to none.");
    }
  }

  /** Returns the levers that the history and the options allow. */
  private static Map<Lever.Kind, BinSource> binSources(
      History history, Optional<Stock> stock, Optional<List<Slot>> slots, Arguments arguments) {
    Map<Lever.Kind, BinSource> binSources = new EnumMap<>(Lever.Kind.class);
    BinSource bins = BinSource.asToday(history);
    binSources.put(Lever.Kind.TODAY, bins);
    binSources.put(Lever.Kind.SEQUENCE, bins);
    if (CartOptions.hasLimit(arguments) && (history.hasClock() || !history.table().hasLists())) {
      binSources.put(Lever.Kind.CARTS, bins);
    }
    if (stock.isPresent()) {
      bins = bins.choosingFrom(stock.get());
      binSources.put(Lever.Kind.BINS, bins);
    }
    if (slots.isPresent()) {
      binSources.put(Lever.Kind.SLOTS, bins.after(slots.get()));
    }
    return binSources;
  }

  private static void write(BusinessCase report, Arguments arguments, PrintWriter out) {
    switch (Format.of(arguments)) {
      case TABLE -> print(report, out);
      case JSON -> new ReplayJson(report, arguments.isSet(DETAILS), new JsonOutput(out)).write();
      case CSV -> {
        writeRows(report, new CsvOutput(out));
        report.assumptions().forEach(arguments.audience()::progress);
      }
    }
    out.flush();
    ExcelOutput.of(
            arguments, report.figures(report.replay().baseline()).keySet().toArray(new String[0]))
        .ifPresent(workbook -> writeRows(report, workbook));
    arguments.find(HTML).ifPresent(page -> page.write(new ReplayPage(report).html()));
  }

  private static void print(BusinessCase report, PrintWriter out) {
    out.print(report.subject() + "\n" + report.conclusion() + "\n\n" + report.levers().text());
    if (report.replay().floors().size() > 1) {
      out.print("\n" + report.floors().text());
    }
    report
        .staffingVerdict()
        .ifPresent(verdict -> out.print("\n" + verdict + "\n" + report.staffing().text()));
    out.print("\nAssumptions:\n");
    report.assumptions().forEach(sentence -> out.print("- " + Messages.printable(sentence) + "\n"));
  }

  /** A row for each scenario of each floor, and then for each other number of pickers. */
  private static void writeRows(BusinessCase report, RowOutput rows) {
    Replay replay = report.replay();
    BiConsumer<ReplayFloor, Scenario> row =
        (floor, scenario) -> {
          List<String> cells = new ArrayList<>(List.of(floor.name(), scenario.kind().label()));
          report
              .figures(scenario)
              .values()
              .forEach(value -> cells.add(value == null ? "" : Decimals.format(value)));
          rows.row(cells);
        };
    rows.row(
        Stream.concat(
                Stream.of("layout", "scenario"),
                report.figures(replay.baseline()).keySet().stream())
            .toList());
    replay
        .floors()
        .forEach(
            result -> result.scenarios().forEach(scenario -> row.accept(result.floor(), scenario)));
    replay.staffing().stream()
        .flatMap(List::stream)
        .filter(scenario -> scenario.pickers() != replay.baseline().pickers())
        .forEach(scenario -> row.accept(replay.own().floor(), scenario));
    rows.finish();
  }
}
