package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.batch.OrderRoles.ORDER;
import static io.pickpath.formats.internal.batch.OrderRoles.VOLUME;
import static io.pickpath.formats.internal.batch.OrderRoles.WEIGHT;
import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.table.StockRoles.QUANTITY;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.batch.OrderFormat.Use;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.MomentParser.Sort;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.Doubt;
import io.pickpath.formats.internal.table.IntList;
import io.pickpath.formats.internal.table.ItemCells;
import io.pickpath.formats.internal.table.LineDoubts;
import io.pickpath.formats.internal.table.PickRoles;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rows of an order file. A faulty row costs only its own order, if that is known. */
final class OrderRows {
  private static final int MAX_LINES = 5_000_000;
  private static final String NO_ID = "(no order)";
  private static final Doubt NO_DUE =
      Doubt.missing(
          OrderRoles.DUE,
          "the orders are urgent in the order of the file",
          (table, column) -> column.isMoments() && column.distinct().size() > 1);

  private static final Doubt NO_RELEASE =
      Doubt.missing(
          OrderRoles.RELEASE,
          "it is not known when the orders came",
          (table, column) -> column.isMoments() && column.distinct().size() > 1);

  final CarriedColumns carried;
  final OrderAmounts weights;
  final OrderAmounts volumes;
  final OrderDetails details;
  final LineValues values = new LineValues();
  @Nullable Sort timeSort;

  /** Empty unless the file is a history with lists. */
  final List<String> listOfRow = new ArrayList<>();

  final List<OrderDraft> drafts = new ArrayList<>();
  final Map<String, Integer> indexOfId = new HashMap<>();
  final IntList orderOfRow = new IntList();
  final IntList lineOfRow = new IntList();

  /** Null unless the file is read for a stock. */
  final @Nullable ItemCells items;

  private final Source file;
  private final TableReader table;
  private final OrderGroups groups;
  private final OrderTimes times;
  private final boolean hasLists;

  /** So that the many lines at one location, or on one list, share its text. */
  private final Map<String, String> codes = new HashMap<>();

  private OrderRows(Source file, TableReader table, TableOptions options, OrderFormat format) {
    this.file = file;
    this.table = table;

    carried =
        new CarriedColumns(
            table,
            format.ofItems() ? List.of(ORDER, LOCATION, ITEM, QUANTITY) : List.of(ORDER, LOCATION));
    items = format.ofItems() ? new ItemCells(table, carried) : null;
    weights = new OrderAmounts(table, WEIGHT, OrderRoles.UNIT_WEIGHT, format.weights());
    volumes = new OrderAmounts(table, VOLUME, OrderRoles.UNIT_VOLUME, format.volumes());
    details = new OrderDetails(file, table, format, options.problems());
    groups = new OrderGroups(file, table, format.groupBy());
    times = new OrderTimes(file, table, format, options.problems());
    hasLists = format.isHistory() && table.has(PickRoles.LIST);
  }

  private static TableKind kind(OrderFormat format) {
    TableKind kind =
        format.isHistory() ? TableKind.of().either(ORDER, PickRoles.LIST) : TableKind.of(ORDER);
    kind =
        format.ofItems()
            ? kind.required(ITEM)
                .expected(QUANTITY)
                .optional(LOCATION)
                .doubting(LineDoubts.NO_QUANTITY)
            : kind.required(LOCATION).watched(ITEM, QUANTITY).doubting(LineDoubts.ZERO_QUANTITY);
    kind = withAmount(kind, WEIGHT, OrderRoles.UNIT_WEIGHT, format.weights());
    kind = withAmount(kind, VOLUME, OrderRoles.UNIT_VOLUME, format.volumes());
    kind = format.isHistory() ? kind.doubting(NO_RELEASE) : kind;
    return (format.needsDue() ? kind.doubting(NO_DUE) : kind)
        .optional(OrderRoles.DUE, OrderRoles.RELEASE)
        .optional(PickRoles.PRIORITY, PickRoles.START, PickRoles.END)
        .doubting(LineDoubts.states(ORDER));
  }

  private static TableKind withAmount(TableKind kind, Role ofLine, Role ofPiece, Use use) {
    return use == Use.REQUIRED ? kind.either(ofLine, ofPiece) : kind.optional(ofLine, ofPiece);
  }

  static OrderRows read(Source file, TableOptions options, OrderFormat format) {
    try (TableReader table = TableReader.open(file, options, kind(format))) {
      OrderRows rows = new OrderRows(file, table, options, format);

      while (table.advance()) {
        rows.addRow();
      }
      rows.weights.warn();
      rows.volumes.warn();
      if (rows.items != null) {
        rows.items.complete(table);
      }
      rows.timeSort = rows.times.complete(rows.drafts);
      rows.details.complete(rows.drafts);
      rows.groups.complete(rows.drafts, options.problems());
      return rows;
    }
  }

  private void addRow() {
    if (lineOfRow.size() == MAX_LINES) {
      throw table.error("more than 5,000,000 order lines. Split the wave.");
    }
    OrderDraft order = draft();
    if (items != null) {
      items.addRow(table);
    }
    carried.add(table);
    try {
      table.checkRow();
      addLine(order);
    } catch (BadRowException e) {
      order.fail(e.problem());
      order.builder.line(table.label(LOCATION));
    }
    if (hasLists) {
      String list = Damage.isNull(table.label(PickRoles.LIST)) ? "" : table.label(PickRoles.LIST);
      listOfRow.add(codes.computeIfAbsent(list, first -> first));
    }
    orderOfRow.add(order.index);
    lineOfRow.add(table.line());
  }

  /** Rows without a sound id form an order of their own, which fails. */
  private OrderDraft draft() {
    String label = table.label(table.has(ORDER) ? ORDER : PickRoles.LIST);
    String id = label.isEmpty() ? NO_ID : label;
    Integer index = indexOfId.get(id);
    if (index != null) {
      return drafts.get(index);
    }
    try {
      drafts.add(new OrderDraft(drafts.size(), id, table.line()));
    } catch (InvalidInputException e) {
      throw table.error(e.getMessage() + ".");
    }
    indexOfId.put(id, drafts.size() - 1);
    return drafts.get(drafts.size() - 1);
  }

  private void addLine(OrderDraft order) {
    String location = codes.computeIfAbsent(table.text(LOCATION), code -> code);
    double weight = weights.read(order);
    double volume = volumes.read(order);
    times.read(order);
    double priority = details.read(order);
    groups.read(order);
    if (items != null) {
      items.check(table, !location.isEmpty());
    }
    int row = lineOfRow.size();
    values.set(row, weight, volume, priority);
    boolean hasItem = items != null && !items.item(row).isEmpty();
    try {
      // A NULL comes out as it stood.
      values.addTo(
          order.builder,
          row,
          location.isEmpty() && !hasItem ? table.label(LOCATION) : location,
          items);
    } catch (InvalidInputException e) {
      order.fail(Messages.problem(file, table.line(), e.getMessage() + "."));
      order.builder.line(location);
    }
  }
}
