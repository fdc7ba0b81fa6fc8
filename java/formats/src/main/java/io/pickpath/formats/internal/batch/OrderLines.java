package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.batch.Order;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.Column;
import io.pickpath.formats.internal.table.IntList;
import io.pickpath.formats.internal.table.TableReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The orders of a table, with the place in the file and the other columns of each line. */
public final class OrderLines {
  private static final int MAX_LINES = 5_000_000;

  private static final Column ORDER =
      Column.group(
          "order",
          "orders",
          "orderid",
          "orderno",
          "ordernr",
          "ordernumber",
          "orderref",
          "salesorder",
          "customerorder",
          "auftrag",
          "auftragsnummer",
          "commande",
          "pedido");
  private static final Column WEIGHT =
      Column.number(
          "weight",
          "lineweight",
          "totalweight",
          "grossweight",
          "weightkg",
          "gewicht",
          "poids",
          "peso");
  private static final Column VOLUME =
      Column.number("volume", "linevolume", "totalvolume", "cube", "volumen");

  /** What to do about the weights or the volumes. */
  public enum Use {
    REQUIRED,
    IF_PRESENT,
    /** Left as text, so that a gap in a column that no limit needs stops nothing. */
    CARRIED
  }

  private final CarriedColumns carried;
  private final boolean hasWeights;
  private final boolean hasVolumes;
  private final Map<String, Integer> indexOfId = new HashMap<>();
  private final IntList lineOfRow = new IntList();
  private final List<Order> orders;
  private final List<String> columnNames;

  /** By order, then by its line. */
  private final int[][] rows;

  private OrderLines(TableReader table, Use weights, Use volumes) {
    carried = new CarriedColumns(table, List.of(ORDER, Column.LOCATION));
    hasWeights = weights != Use.CARRIED && table.has(WEIGHT);
    hasVolumes = volumes != Use.CARRIED && table.has(VOLUME);
    List<Order.Builder> builders = new ArrayList<>();
    IntList orderOfRow = new IntList();
    while (table.next()) {
      orderOfRow.add(addLine(table, builders));
    }
    orders = builders.stream().map(Order.Builder::build).toList();
    columnNames = carried.names();
    rows = orders.stream().map(order -> new int[order.locations().size()]).toArray(int[][]::new);
    int[] filled = new int[rows.length];
    for (int row = 0; row < orderOfRow.size(); row++) {
      rows[orderOfRow.get(row)][filled[orderOfRow.get(row)]++] = row;
    }
  }

  public static OrderLines read(Source file, TableOptions options, Use weights, Use volumes) {
    List<Column> required = new ArrayList<>(List.of(ORDER, Column.LOCATION));
    List<Column> optional = new ArrayList<>();
    (weights == Use.REQUIRED ? required : optional).add(WEIGHT);
    (volumes == Use.REQUIRED ? required : optional).add(VOLUME);
    try (TableReader table = TableReader.open(file, options, required, optional)) {
      return new OrderLines(table, weights, volumes);
    }
  }

  /** Returns the index of the line's order. */
  private int addLine(TableReader table, List<Order.Builder> builders) {
    if (lineOfRow.size() == MAX_LINES) {
      throw table.error("more than 5,000,000 order lines. Split the wave.");
    }
    String id = table.requiredText(ORDER);
    String location = table.requiredText(Column.LOCATION);
    double weight = hasWeights ? amount(table, WEIGHT) : 0;
    double volume = hasVolumes ? amount(table, VOLUME) : 0;
    int index = indexOfId.computeIfAbsent(id, first -> builders.size());
    try {
      if (index == builders.size()) {
        builders.add(Order.builder(id));
      }
      builders.get(index).line(location, weight, volume);
    } catch (InvalidInputException e) {
      throw table.error(e.getMessage() + ".");
    }
    lineOfRow.add(table.line());
    carried.add(table);
    return index;
  }

  private static double amount(TableReader table, Column column) {
    double amount = table.number(column);
    if (amount < 0) {
      throw table.error(
          Kind.VALUE,
          column,
          column.name() + " " + quote(table.text(column)) + " is negative. Give 0 or more.");
    }
    return amount;
  }

  public List<Order> orders() {
    return orders;
  }

  public boolean hasWeights() {
    return hasWeights;
  }

  public boolean hasVolumes() {
    return hasVolumes;
  }

  public List<String> columnNames() {
    return columnNames;
  }

  public List<String> columns(Order order, int lineIndex) {
    return carried.values(row(order, lineIndex));
  }

  public int lineNumber(Order order, int lineIndex) {
    return lineOfRow.get(row(order, lineIndex));
  }

  private int row(Order order, int lineIndex) {
    Integer index = indexOfId.get(order.id());
    if (index == null) {
      throw new InvalidInputException(
          "order " + quote(order.id()) + " is not from this file. Pass one of its own.");
    }
    return rows[index][Objects.checkIndex(lineIndex, rows[index].length)];
  }
}
