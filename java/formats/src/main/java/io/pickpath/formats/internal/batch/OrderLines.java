package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.StockRow;
import io.pickpath.batch.Order;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.MomentParser.Sort;
import io.pickpath.formats.internal.stock.RowMatch;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.IntList;
import io.pickpath.formats.internal.table.ItemCells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The orders of a table, with the place in the file and the other columns of each line. */
public final class OrderLines {
  private final CarriedColumns carried;
  private final @Nullable ItemCells items;
  private final LineValues values;
  private final List<String> listOfRow;
  private final @Nullable Sort timeSort;
  private final OrderValues starts;
  private final OrderValues ends;
  private final @Nullable String priorityHeader;

  /** Empty if the amounts are not read. */
  final String weightHeader;

  final String volumeHeader;
  private final Map<String, Integer> indexOfId;
  private final IntList lineOfRow;
  private final List<Order> orders = new ArrayList<>();
  private final Map<Order, InputProblem> faults = new LinkedHashMap<>();
  private final List<String> columnNames;

  /** By order, then by its line. */
  private final int[][] rows;

  /** The rows of the orders that {@link #without} has made. */
  private final IdentityHashMap<Order, int[]> rowsOfParts = new IdentityHashMap<>();

  private final Map<String, Order> wholeOfParts = new HashMap<>();

  private OrderLines(OrderRows read) {
    carried = read.carried;
    items = read.items;
    values = read.values;
    listOfRow = read.listOfRow;
    timeSort = read.timeSort;
    starts = read.details.starts;
    ends = read.details.ends;
    priorityHeader = read.details.priorityHeader();
    weightHeader = read.weights.header();
    volumeHeader = read.volumes.header();
    indexOfId = read.indexOfId;
    lineOfRow = read.lineOfRow;
    columnNames = carried.names();
    rows = new int[read.drafts.size()][];
    for (OrderDraft draft : read.drafts) {
      Order order = draft.builder.build();
      rows[draft.index] = new int[order.locations().size()];
      if (draft.fault == null) {
        orders.add(order);
      } else {
        faults.put(order, draft.fault);
      }
    }
    int[] filled = new int[rows.length];
    for (int row = 0; row < read.orderOfRow.size(); row++) {
      rows[read.orderOfRow.get(row)][filled[read.orderOfRow.get(row)]++] = row;
    }
  }

  public static OrderLines read(Source file, TableOptions options, OrderFormat format) {
    return new OrderLines(OrderRows.read(file, options, format));
  }

  /** Returns the orders whose rows are all sound, as they first appear. */
  public List<Order> orders() {
    return Collections.unmodifiableList(orders);
  }

  /** Returns the other orders, each with its first fault. */
  public Map<Order, InputProblem> faults() {
    return Collections.unmodifiableMap(faults);
  }

  public boolean hasWeights() {
    return !weightHeader.isEmpty();
  }

  public boolean hasVolumes() {
    return !volumeHeader.isEmpty();
  }

  /** Returns the lines' items; null unless the file is read for a stock. */
  public @Nullable ItemCells items() {
    return items;
  }

  public boolean hasItems() {
    return items != null;
  }

  /** Returns the header of the priorities, if they order a walk. */
  public Optional<String> priorityHeader() {
    return Optional.ofNullable(priorityHeader);
  }

  /** Returns the order's start as the file gives it; empty if it gives none. */
  public String start(Order order) {
    return starts.of(index(order));
  }

  public String end(Order order) {
    return ends.of(index(order));
  }

  /** Returns the order's value in each column that the file is grouped by. */
  public static List<String> group(Order order) {
    return List.of(order.group().split(OrderGroups.SEPARATOR, -1));
  }

  public List<String> columnNames() {
    return columnNames;
  }

  public List<String> columns(Order order, int lineIndex) {
    return carried.values(row(order, lineIndex));
  }

  /** Returns the line's item; empty if it has none. */
  public String item(Order order, int lineIndex) {
    return items == null ? "" : items.item(row(order, lineIndex));
  }

  /** Returns the line's quantity; NaN if it is faulty or the file is not read for a stock. */
  public double quantity(Order order, int lineIndex) {
    return items == null ? Double.NaN : items.quantity(row(order, lineIndex));
  }

  /** Returns what the releases and due times are, if there are any. */
  public Optional<Sort> timeSort() {
    return Optional.ofNullable(timeSort);
  }

  /** Returns whether the file is a history that says on which cart each line was. */
  public boolean hasLists() {
    return !listOfRow.isEmpty();
  }

  /** Returns the cart that the line was on; empty if the file does not say. */
  public String list(Order order, int lineIndex) {
    return hasLists() ? listOfRow.get(row(order, lineIndex)) : "";
  }

  public double priority(Order order, int lineIndex) {
    return values.priority(row(order, lineIndex));
  }

  /** Returns the test that rows of a stock must pass to serve the line, if there is one. */
  public Optional<? extends Predicate<StockRow>> restriction(Order order, int lineIndex) {
    return items == null ? Optional.empty() : RowMatch.of(items.matched(row(order, lineIndex)));
  }

  /** Returns a builder of the order, without times or items, with its lines at these locations. */
  public Order.Builder atLocations(
      Order order, List<String> locations, OrderFormat.Terminals terminals) {
    Order.Builder builder = withoutLines(order, terminals);
    for (int line = 0; line < locations.size(); line++) {
      values.addTo(builder, row(order, line), locations.get(line), null);
    }
    return builder;
  }

  /** Returns the order without some of its lines. This table answers for that one too. */
  public Order without(Order order, Set<Integer> lineIndexes, OrderFormat.Terminals terminals) {
    Order.Builder builder = withoutLines(order, terminals);
    order.due().ifPresent(builder::due);
    order.release().ifPresent(builder::release);
    int[] kept =
        IntStream.range(0, order.locations().size())
            .filter(line -> !lineIndexes.contains(line))
            .toArray();
    for (int line : kept) {
      values.addTo(builder, row(order, line), order.locations().get(line), items);
    }
    Order part = builder.build();
    rowsOfParts.put(part, IntStream.of(kept).map(line -> row(order, line)).toArray());
    wholeOfParts.put(order.id(), order);
    return part;
  }

  /** Returns the order with all its lines, as the file has it. */
  public Order whole(Order order) {
    return wholeOfParts.getOrDefault(order.id(), order);
  }

  private Order.Builder withoutLines(Order order, OrderFormat.Terminals terminals) {
    Order.Builder builder = Order.builder(order.id()).group(order.group());
    terminals.set(builder, start(order), end(order));
    return builder;
  }

  public int lineNumber(Order order, int lineIndex) {
    return lineOfRow.get(row(order, lineIndex));
  }

  /** Returns the place of the line among all rows of the file, from 0. */
  public int row(Order order, int lineIndex) {
    int[] own =
        rowsOfParts.isEmpty()
            ? rows[index(order)]
            : rowsOfParts.getOrDefault(order, rows[index(order)]);
    return own[Objects.checkIndex(lineIndex, own.length)];
  }

  private int index(Order order) {
    Integer index = indexOfId.get(order.id());
    if (index == null) {
      throw new InvalidInputException(
          "order " + quote(order.id()) + " is not from this file. Pass one of its own.");
    }
    return index;
  }
}
