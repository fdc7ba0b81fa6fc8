package io.pickpath.app.internal.slot;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.ExcelOutput;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.ProgressMessages;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.app.internal.job.WarehouseJob;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.SlotFiles;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.slotting.Slot;
import io.pickpath.slotting.SlotPlan;
import io.pickpath.slotting.Slotting;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says which items to move, and where, so that a history of lists walks less. */
public final class SlotJob {
  public static final Option<Source> SLOTS =
      Option.input("slots", "Which item lies in which slot; a stock export will do.");

  private static final Option<Source> PICKS =
      Option.input("picks", "The history: lists that name items, the oldest first.").required();
  private static final Option<Long> MOVES =
      Option.wholeNumber("moves", "The most items that may move.").required();
  private static final Option<Double> HOLD_OUT =
      Option.number(
          "holdOut",
          "SHARE",
          "Of the last lists, on which to measure the saving (default 0.25). With 0, the plan fits"
              + " the history as closely as it can.");
  private static final Option<Duration> TIME_LIMIT =
      Option.duration("timeLimit", "Plan for at most this long, such as 10s.");
  private static final Option<Output> HTML =
      Option.output("html", "Write a page with the saving, the floor and the moves.");
  private static final Option<Output> SLOTS_AFTER =
      Option.output("slotsAfter", "Write the table of slots after the moves, as CSV.");

  private static final Option<Source> REQUIRED_SLOTS = SLOTS.required();

  public static final WarehouseJob JOB =
      new WarehouseJob(
          "Says which items to move, and where, so that a history of lists walks less.",
          Option.all(
              List.of(PICKS, REQUIRED_SLOTS, MOVES, HOLD_OUT),
              List.of(Format.OPTION, HTML, ExcelOutput.OPTION, SLOTS_AFTER),
              Payback.OPTIONS,
              List.of(TIME_LIMIT, SearchOptions.EFFORT, SearchOptions.SEED, SearchOptions.ENGINE),
              TableReading.OPTIONS,
              TableReading.SLOTS.options()),
          SlotJob::run);

  private SlotJob() {}

  /** Reads the table that {@link #SLOTS} names. */
  public static List<Slot> readSlots(Source file, Warehouse warehouse, Arguments arguments) {
    return TableReading.SLOTS.read(arguments, options -> SlotFiles.read(file, warehouse, options));
  }

  private static JobStatus run(LoadedWarehouse loaded, Arguments arguments, PrintWriter out) {
    Audience audience = arguments.audience();
    Slotting slotting = slotting(loaded, arguments);
    Payback payback = new Payback(loaded.named(), arguments);
    List<Slot> slots = readSlots(arguments.get(REQUIRED_SLOTS), loaded.warehouse(), arguments);
    Source file = arguments.get(PICKS);
    PickTable table =
        TableReading.LINES.read(arguments, options -> PickFiles.readHistory(file, options));
    List<PickList> history = history(file, table, loaded.warehouse(), audience);
    SlotPlan plan;
    try {
      plan = slotting.plan(slots, history, new ProgressMessages(audience, "planning"));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage() + ".", e);
    }
    plan.warnings().forEach(warning -> audience.warn(Messages.printable(warning) + "."));

    MoveReport report = new MoveReport(loaded.named(), plan, payback, hindrance(slots, arguments));
    switch (Format.of(arguments)) {
      case TABLE -> report.print(out);
      case JSON -> new MoveJson(plan, loaded.named().isTimed(), new JsonOutput(out)).write();
      case CSV -> report.write(new CsvOutput(out));
    }
    out.flush();
    if (plan.groups().isEmpty() && Format.of(arguments) != Format.TABLE) {
      audience.warn(report.conclusion());
    }
    ExcelOutput.of(arguments, MoveReport.NUMBERS.toArray(new String[0])).ifPresent(report::write);
    arguments.find(HTML).ifPresent(page -> page.write(new MovePage(report).html()));
    arguments.find(SLOTS_AFTER).ifPresent(csv -> csv.write(asCsv(plan.slotsAfter())));
    return history.size() == table.lists().size() ? JobStatus.DONE : JobStatus.BAD_INPUT;
  }

  /** Why a plan may have no moves, though some would be worth making. */
  private static Optional<String> hindrance(List<Slot> slots, Arguments arguments) {
    String moves = arguments.audience().spell(MOVES);
    List<Slot> open = slots.stream().filter(slot -> !slot.isFixed()).toList();
    if (arguments.get(MOVES) == 0) {
      return Optional.of(moves + " allows none");
    }
    if (open.stream().allMatch(slot -> slot.item().isEmpty())) {
      return Optional.of("every item lies in a fixed slot");
    }
    if (arguments.get(MOVES) == 1 && open.stream().allMatch(slot -> slot.item().isPresent())) {
      return Optional.of(
          "no slot is free, and an exchange takes two. Raise "
              + moves
              + ", or add a row without an item for each free slot");
    }
    String limit = arguments.audience().spell(TIME_LIMIT);
    return arguments
        .find(TIME_LIMIT)
        .map(
            time ->
                "none that are worth making were found within "
                    + limit
                    + ". More time may find some");
  }

  private static Slotting slotting(LoadedWarehouse loaded, Arguments arguments) {
    int moves =
        (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, arguments.get(MOVES)));
    Slotting slotting =
        Slotting.of(loaded.router(arguments), moves)
            .withSeed(arguments.find(SearchOptions.SEED).orElse(0L))
            .withEffort(arguments.find(SearchOptions.EFFORT).orElse(1.0));
    slotting = arguments.find(HOLD_OUT).map(slotting::withHoldOut).orElse(slotting);
    return arguments.find(TIME_LIMIT).map(slotting::withTimeLimit).orElse(slotting);
  }

  /** A list with a faulty row, start or end fails alone. */
  private static List<PickList> history(
      Source file, PickTable table, Warehouse warehouse, Audience audience) {
    List<PickList> history = new ArrayList<>();
    UnknownCodes unknown = new UnknownCodes();
    for (NamedList named : table.lists()) {
      try {
        PickList list = named.toBuilder().build();
        List<String> lost =
            Stream.concat(list.starts().stream(), list.ends().stream())
                .filter(code -> !warehouse.contains(code))
                .toList();
        lost.forEach(code -> unknown.add(code, named.firstLineNumber()));
        if (lost.isEmpty()) {
          history.add(list);
        }
      } catch (InvalidInputException e) {
        audience.error(e.getMessage() + " List " + Messages.quote(named.name()) + " is left out.");
      }
    }
    unknown
        .messages(file, warehouse)
        .forEach(message -> audience.error(message + " Its lists are left out."));
    return history;
  }

  private static String asCsv(List<Slot> slots) {
    StringWriter text = new StringWriter();
    CsvOutput csv = new CsvOutput(text);
    csv.row(List.of("location", "item", "type", "fixed"));
    for (Slot slot : slots) {
      csv.row(
          List.of(
              slot.location(), slot.item().orElse(""), slot.type(), slot.isFixed() ? "yes" : ""));
    }
    csv.finish();
    return text.toString();
  }
}
