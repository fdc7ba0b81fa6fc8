package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.table.PickRoles.LIST;
import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.table.StockRoles.QUANTITY;
import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.text.Names;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The doubts about lines to pick, whether of lists or of orders. */
public final class LineDoubts {
  /** A wave may hold many lists and a list many orders, so none of these is taken unasked. */
  private static final Role LIKE_A_LIST =
      Role.text("wave").alsoBy("order batch cart tour route trip delivery shipment");

  public static final Doubt NO_LIST =
      Doubt.missing(
          LIST,
          "all lines form one list",
          (table, column) ->
              (column.isNamedLike(LIKE_A_LIST) && column.distinct().size() > 1)
                  || (column.groupsRows()
                      && !column.isFractions()
                      && !describesLine(table, column)));

  public static final Doubt NO_QUANTITY =
      Doubt.missing(QUANTITY, "every line counts 1", (table, column) -> mayBeQuantity(column));

  /** Without a stock, nothing else looks at the quantity. */
  public static final Doubt ZERO_QUANTITY = LineDoubts::zeroQuantity;

  private LineDoubts() {}

  static boolean fitsQuantity(ColumnValues column) {
    return column.isCounts() && column.isFull() && mayBeQuantity(column);
  }

  /** Also with some empty cells, or some goods that are sold by length or weight. */
  private static boolean mayBeQuantity(ColumnValues column) {
    return (column.isCounts() || column.isCountsAndFractions())
        && 2 * Collections.frequency(column.values(), "") <= column.values().size()
        && !column.isLineNumbers()
        && !column.isAll(value -> ColumnValues.isZero(value) || value.matches("1([.,]0*)?"));
  }

  private static boolean describesLine(Survey table, ColumnValues column) {
    return table.describes(column, LOCATION) || table.describes(column, ITEM);
  }

  private static Optional<InputProblem> zeroQuantity(Survey table) {
    List<ColumnValues> likely =
        table
            .column(QUANTITY)
            .map(List::of)
            .orElseGet(() -> table.unused().stream().filter(LineDoubts::fitsQuantity).toList());
    int line = likely.size() == 1 ? likely.get(0).firstLine(ColumnValues::isZero) : 0;
    if (line == 0 || (!table.has(QUANTITY) && describesLine(table, likely.get(0)))) {
      return Optional.empty();
    }
    String header = likely.get(0).header();
    String message =
        (quote(header) + " is 0, and the line is walked to all the same.")
            + " To leave out lines without a quantity, filter by that column.";
    return Optional.of(
        InputProblem.of(Kind.FILTER, message).at("", line).about(header + "!=0", header));
  }

  /**
   * A column of a few words that recur, and differ within a list or order, is a state such as
   * "open" and "cancelled". So is a mark, such as X or one word, on some lines.
   */
  public static Doubt states(Role group) {
    return table -> {
      List<ColumnValues> states =
          table.unused().stream()
              .filter(column -> isWords(column) || isMark(column))
              .filter(column -> !table.describes(column, group) && !describesLine(table, column))
              .toList();
      return states.isEmpty() ? Optional.empty() : Optional.of(warningOf(states));
    };
  }

  private static boolean isWords(ColumnValues column) {
    int rows = column.values().size();
    return column.isCategories()
        && column.isFull()
        && column.isAll(value -> !Names.hasDigit(value))
        && (2 * column.distinct().size() <= rows + 1
            || 2 * Collections.frequency(column.values(), column.usual()) > rows);
  }

  private static boolean isMark(ColumnValues column) {
    return !column.isFull()
        && column.isAll(value -> !Names.hasDigit(value))
        && (column.isAll(value -> value.length() == 1)
            || (column.distinct().size() == 1 && column.isAll(value -> !value.contains(" "))));
  }

  private static InputProblem warningOf(List<ColumnValues> states) {
    String named =
        states.stream()
            .map(column -> quote(column.header()) + " (" + quoteAll(column.distinct()) + ")")
            .collect(Collectors.joining(" and in "));
    String message =
        ("the lines differ in " + named)
            + ", which is not read, so all are picked. To leave some out, filter by it.";
    String first = states.get(0).header();
    return InputProblem.of(Kind.FILTER, message).about(first + "=VALUE", first);
  }
}
