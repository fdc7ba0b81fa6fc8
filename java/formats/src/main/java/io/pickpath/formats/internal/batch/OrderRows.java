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
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.IntList;
import io.pickpath.formats.internal.table.ItemCells;
import io.pickpath.formats.internal.table.PickRoles;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of an order file. A faulty row costs only its own order, if that is known. */
final class OrderRows {
  private static final int MAX_LINES = 5_000_000;
  private static final String NO_ID = "(no order)";
  private static final Set<String> OF_ONE_PIECE = Set.of("each", "unit", "piece", "per", "stück");

  final CarriedColumns carried;
  final boolean hasWeights;
  final boolean hasVolumes;
  final OrderDetails details;
  final List<OrderDraft> drafts = new ArrayList<>();
  final Map<String, Integer> indexOfId = new HashMap<>();
  final IntList orderOfRow = new IntList();
  final IntList lineOfRow = new IntList();

  /** Null unless the file is read for a stock. */
  final @Nullable ItemCells items;

  private final Source file;
  private final TableReader table;
  private final OrderGroups groups;

  /** So that the many lines at one location share its text. */
  private final Map<String, String> codes = new HashMap<>();

  private OrderRows(Source file, TableReader table, TableOptions options, OrderFormat format) {
    this.file = file;
    this.table = table;
    items = format.ofItems() ? new ItemCells() : null;
    carried =
        new CarriedColumns(
            table,
            format.ofItems() ? List.of(ORDER, LOCATION, ITEM, QUANTITY) : List.of(ORDER, LOCATION));
    hasWeights = format.weights() != Use.CARRIED && table.has(WEIGHT);
    hasVolumes = format.volumes() != Use.CARRIED && table.has(VOLUME);
    details = new OrderDetails(file, table, format, options.problems());
    groups = new OrderGroups(file, table, format.groupBy());
  }

  static OrderRows read(Source file, TableOptions options, OrderFormat format) {
    TableKind kind =
        format.ofItems()
            ? TableKind.of(ORDER, ITEM).optional(QUANTITY, LOCATION)
            : TableKind.of(ORDER, LOCATION);
    kind = format.weights() == Use.REQUIRED ? kind.required(WEIGHT) : kind.optional(WEIGHT);
    kind = format.volumes() == Use.REQUIRED ? kind.required(VOLUME) : kind.optional(VOLUME);
    kind = kind.optional(OrderRoles.DUE, PickRoles.PRIORITY, PickRoles.START, PickRoles.END);
    try (TableReader table = TableReader.open(file, options, kind)) {
      OrderRows rows = new OrderRows(file, table, options, format);
      rows.warn(options, format);
      while (table.advance()) {
        rows.addRow();
      }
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
    try {
      table.checkRow();
      addLine(order);
    } catch (BadRowException e) {
      order.fail(e.problem());
      order.builder.line(table.label(LOCATION));
    }
    orderOfRow.add(order.index);
    lineOfRow.add(table.line());
    carried.add(table);
  }

  private void warn(TableOptions options, OrderFormat format) {
    String list = PickRoles.unusedList(table).orElse(null);
    if (list != null && format.groupBy().stream().noneMatch(list::equalsIgnoreCase)) {
      String message =
          "batch ignores the column "
              + Messages.quote(list)
              + ", and only copies it to the output.";
      options.problems().accept(Messages.problem(file, 0, message));
    }
    for (Role amount : List.of(WEIGHT, VOLUME)) {
      if ((amount.equals(WEIGHT) ? hasWeights : hasVolumes)
          && !Collections.disjoint(Names.words(table.header(amount)), OF_ONE_PIECE)) {
        String message =
            (Messages.quote(table.header(amount)) + " is taken as the " + amount.name())
                + " of the whole line. If it is that of one piece, multiply it by the quantity.";
        options.problems().accept(Messages.problem(file, table.line(), message));
      }
    }
  }

  /** Rows without a sound id form an order of their own, which fails. */
  private OrderDraft draft() {
    String label = table.label(ORDER);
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
    double weight = hasWeights ? table.number(WEIGHT) : 0;
    double volume = hasVolumes ? table.number(VOLUME) : 0;
    double priority = details.read(order);
    groups.read(order);
    if (items != null) {
      items.check(table, !location.isEmpty());
    }
    int row = lineOfRow.size();
    if (items == null || items.item(row).isEmpty()) {
      // A NULL comes out as it stood.
      order.builder.line(
          location.isEmpty() ? table.label(LOCATION) : location, weight, volume, priority);
      return;
    }
    try {
      if (location.isEmpty()) {
        order.builder.item(items.item(row), items.quantity(row), weight, volume, priority);
      } else {
        order.builder.itemAt(
            location, items.item(row), items.quantity(row), weight, volume, priority);
      }
    } catch (InvalidInputException e) {
      order.fail(Messages.problem(file, table.line(), e.getMessage() + "."));
      order.builder.line(location);
    }
  }
}
