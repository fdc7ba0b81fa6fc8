package io.pickpath.app.internal.check;

import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.StockOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.app.internal.slot.SlotJob;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.PickTable;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.CartRows;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderFormat.Use;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.layout.RuleCodes;
import io.pickpath.formats.internal.table.ItemCells;
import io.pickpath.formats.internal.text.Names;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Validates a layout and any tables, and says what was made of each column. */
public final class CheckJob {
  private static final Option<Source> PICKS =
      Option.input("picks", "Also look up every location of these pick lists.");
  private static final Option<Source> ORDERS = Option.input("orders", "The same for these orders.");
  private static final Option<Source> CARTS =
      Option.input("carts", "Also read these kinds of cart.");
  private static final Option<String> LOCATE =
      Option.text("locate", "CODE", "Show where a code lies; repeatable.").repeatable();

  public static final List<Option<?>> OPTIONS =
      Option.all(
          List.of(
              PICKS,
              ORDERS,
              CARTS,
              SlotJob.SLOTS,
              LOCATE,
              CheckPictures.SVG,
              CheckPictures.HTML,
              Format.OPTION),
          StockOptions.ALL,
          TableReading.CARTS.options(),
          TableReading.SLOTS.options(),
          TableReading.OPTIONS);

  private CheckJob() {}

  public static JobStatus run(Arguments arguments, PrintWriter out) {
    ColumnsRead columns = new ColumnsRead(arguments);
    LoadedWarehouse loaded =
        Stream.of(PICKS, ORDERS, StockOptions.STOCK, SlotJob.SLOTS).anyMatch(arguments::has)
            ? WarehouseOptions.read(arguments)
            : WarehouseOptions.readEvenWithoutLocations(arguments);
    WarehouseCheck check = new WarehouseCheck(loaded.named());
    for (RuleCodes rule : loaded.named().rules()) {
      rule.whyUnused(loaded.warehouse()).ifPresent(why -> arguments.audience().warn(why + "."));
    }
    readTables(arguments, loaded.warehouse(), check);
    for (String code : arguments.all(LOCATE)) {
      check.locate(Names.clean(code), arguments.audience().spell(LOCATE));
    }
    CheckPictures.write(arguments, loaded.named(), arguments.all(LOCATE), check.problems());
    check.addWarnings(arguments.warnings());
    check.print(Format.of(arguments), columns, out);
    out.flush();
    check.problems().forEach(arguments.audience()::error);
    return check.problems().isEmpty() ? JobStatus.DONE : JobStatus.BAD_INPUT;
  }

  private static void readTables(Arguments arguments, Warehouse warehouse, WarehouseCheck check) {
    boolean hasStock = arguments.has(StockOptions.STOCK);
    Optional<Source> slots = arguments.find(SlotJob.SLOTS);
    slots.ifPresent(
        file -> check.note("slots", SlotJob.readSlots(file, warehouse, arguments).size()));
    Optional<PickTable> picks =
        arguments
            .find(PICKS)
            .map(
                file ->
                    TableReading.LINES.read(
                        arguments,
                        options ->
                            hasStock
                                ? PickFiles.readItems(file, options)
                                : slots.isPresent()
                                    ? PickFiles.readHistory(file, options)
                                    : PickFiles.read(file, options)));
    picks.ifPresent(table -> check.addPicks(arguments.get(PICKS), table));
    Optional<CartRows> carts =
        arguments
            .find(CARTS)
            .map(
                file ->
                    TableReading.CARTS.read(arguments, options -> CartRows.read(file, options)));
    OrderFormat format =
        new OrderFormat(
            carts.filter(CartRows::limitsWeight).isPresent() ? Use.REQUIRED : Use.CARRIED,
            carts.filter(CartRows::limitsVolume).isPresent() ? Use.REQUIRED : Use.CARRIED,
            carts.isPresent(),
            hasStock,
            List.of(),
            OrderFormat.AS_GIVEN.terminals());
    Optional<OrderLines> orders =
        arguments
            .find(ORDERS)
            .map(
                file ->
                    TableReading.ORDERS.read(
                        arguments, options -> OrderLines.read(file, options, format)));
    orders.ifPresent(lines -> check.addOrders(arguments.get(ORDERS), lines));
    // Converts the limits, and refuses units that do not fit.
    orders.ifPresent(
        lines -> carts.ifPresent(rows -> check.note("kindsOfCart", rows.kinds(lines).size())));
    StockOptions.read(
        warehouse,
        arguments,
        picks.map(ItemCells::of).or(() -> orders.map(OrderLines::items)).orElse(null));
  }
}
