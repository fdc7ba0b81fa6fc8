package io.pickpath.formats.internal.stock;

import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.table.StockRoles.ON_HAND;
import static io.pickpath.formats.internal.table.StockRoles.RANK;
import static io.pickpath.formats.internal.table.StockRoles.RESERVED;
import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.cells.MomentParser;
import io.pickpath.formats.internal.stock.StockRows.Row;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.ColumnValues;
import io.pickpath.formats.internal.table.ItemCells;
import io.pickpath.formats.internal.table.Survey;
import io.pickpath.formats.internal.table.TableReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names the unused columns of a stock that could change which goods are picked: those in which the
 * rows of a wanted item differ from each other or from its line, and those that fit a missing role.
 */
final class StockDoubts {
  /** An item, and two values that stand against each other in one of its columns. */
  private record Difference(String item, String one, String other) {}

  private static final double MONTH = 31 * 86_400;

  private final TableReader table;
  private final CarriedColumns carried;
  private final @Nullable ItemCells lines;
  private final Map<String, List<Row>> rowsOfItem = new LinkedHashMap<>();

  /** Without {@code lines}, every item counts as wanted. */
  StockDoubts(TableReader table, CarriedColumns carried, @Nullable ItemCells lines) {
    this.table = table;
    this.carried = carried;
    this.lines = lines;
  }

  void warn(List<Row> rows) {
    Survey survey = table.survey();
    ColumnValues quantities = survey.column(ON_HAND).orElseThrow();
    ColumnValues bins = survey.column(LOCATION).orElseThrow();
    List<ColumnValues> columns = new ArrayList<>(survey.unused());
    columns.removeIf(column -> isWhatIsLeft(column, survey) || isGross(column, quantities));
    if (columns.isEmpty()) {
      return;
    }
    group(rows);
    Map<String, Difference> demanded = new LinkedHashMap<>();
    Map<String, Difference> states = new LinkedHashMap<>();
    List<String> dates = new ArrayList<>();
    List<String> counts = new ArrayList<>();
    for (ColumnValues column : columns) {
      // Prices, measures and a bin's aisle matter only where the lines ask for them, as for a size.
      boolean isIdle =
          column.isPartOf(bins)
              || (column.isFractions()
                  && !(quantities.isFractions() && fitsQuantity(column, quantities)));
      Difference fromLine = fromLine(column, isIdle);
      if (fromLine != null) {
        demanded.put(column.header(), fromLine);
      } else if (!isIdle) {
        boolean isNumbers = column.isCounts() || column.isFractions();
        Difference among = amongRows(column, isNumbers);
        if (isNumbers && (among != null || fitsQuantity(column, quantities))) {
          counts.add(column.header());
        } else if (among != null && column.isMoments() && isWithoutRank()) {
          dates.add(column.header());
        } else {
          Difference state = among != null ? among : amongItems(column, survey);
          if (state != null) {
            states.put(column.header(), state);
          }
        }
      }
    }
    warnOfDemanded(demanded);
    warnOfCounts(counts);
    warnOfDates(dates);
    warnOfStates(states);
  }

  private void group(List<Row> rows) {
    for (int line = 0; lines != null && line < lines.size(); line++) {
      rowsOfItem.computeIfAbsent(key(lines.item(line)), first -> new ArrayList<>());
    }
    for (Row row : rows) {
      List<Row> ofItem =
          lines == null
              ? rowsOfItem.computeIfAbsent(key(row.item()), first -> new ArrayList<>())
              : rowsOfItem.get(key(row.item()));
      if (ofItem != null) {
        ofItem.add(row);
      }
    }
  }

  private static String key(String item) {
    return item.toUpperCase(Locale.ROOT);
  }

  private boolean fitsQuantity(ColumnValues column, ColumnValues quantities) {
    return column.isNamedLike(ON_HAND) || (!table.has(RESERVED) && isShareOf(column, quantities));
  }

  /** Whether it is what lies in the bin, where the quantity is the free part of that. */
  private static boolean isGross(ColumnValues column, ColumnValues quantities) {
    IntPredicate exceeds = row -> column.number(row) > quantities.number(row);
    IntPredicate equals = row -> column.number(row) == quantities.number(row);
    int rows = column.values().size();
    return IntStream.range(0, rows).allMatch(exceeds.or(equals))
        && IntStream.range(0, rows).anyMatch(exceeds)
        && (column.isNamedLike(ON_HAND) || IntStream.range(0, rows).anyMatch(equals));
  }

  /** Whether it only repeats what is read: the quantity, less what is reserved. */
  private static boolean isWhatIsLeft(ColumnValues column, Survey survey) {
    ColumnValues quantities = survey.column(ON_HAND).orElseThrow();
    ColumnValues reserved = survey.column(RESERVED).orElse(null);
    if (reserved == null && !column.isNamedLike(ON_HAND)) {
      return false;
    }
    for (int row = 0; row < column.values().size(); row++) {
      double taken =
          reserved == null || reserved.values().get(row).isEmpty() ? 0 : reserved.number(row);
      if (!(Math.abs(quantities.number(row) - taken - column.number(row)) < 1e-6)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it could be the reserved or the free part: never more, and somewhere none or all. */
  private static boolean isShareOf(ColumnValues column, ColumnValues quantities) {
    boolean isNoneOrAll = false;

    for (int row = 0; row < column.values().size(); row++) {
      double part = column.values().get(row).isEmpty() ? 0 : column.number(row);
      double whole = quantities.number(row);
      if (part > Math.max(0, whole)) {
        return false;
      }
      isNoneOrAll |= whole > 0 && (part == 0 || part == whole);
    }
    return isNoneOrAll && !column.isAll(ColumnValues::isZero);
  }

  /** A row with nothing in it is no choice, unless its quantity came from the wrong column. */
  private @Nullable Difference amongRows(ColumnValues column, boolean withEmptyRows) {
    for (List<Row> rows : rowsOfItem.values()) {
      String first = null;
      for (Row row : rows.size() > 1 ? rows : List.<Row>of()) {
        if (withEmptyRows || row.quantity() > 0) {
          String value = carried.value(row.index(), column.position());
          if (first != null && !first.equalsIgnoreCase(value)) {
            return new Difference(row.item(), first, value);
          }
          first = value;
        }
      }
    }
    return null;
  }

  /**
   * An item's only row may be the wrong one: it has a rare state, or a past date where others lie
   * ahead. What the lines have too, such as a unit, was compared with them.
   */
  private @Nullable Difference amongItems(ColumnValues column, Survey survey) {
    if (lines != null && lines.unusedColumn(column.header()) >= 0) {
      return null;
    }
    if (column.isMoments()) {
      double now = (double) Instant.now().getEpochSecond();
      return column.distinct().stream()
          .filter(date -> isAlways(date, end -> end > now + MONTH && Double.isFinite(end)))
          .findFirst()
          .map(ahead -> wantedRow(column, ahead, date -> isAlways(date, end -> end < now)))
          .orElse(null);
    }
    String usual = column.usual();
    return isState(column, survey)
        ? wantedRow(column, usual, value -> !value.equalsIgnoreCase(usual))
        : null;
  }

  private static boolean isAlways(String date, Predicate<Double> test) {
    List<Double> readings = MomentParser.readings(date);
    return !readings.isEmpty() && readings.stream().allMatch(test);
  }

  private @Nullable Difference wantedRow(
      ColumnValues column, String usual, Predicate<String> isOdd) {
    Set<String> tested = new HashSet<>(Set.of(""));
    for (List<Row> rows : rowsOfItem.values()) {
      for (Row row : rows) {
        String value = carried.value(row.index(), column.position());
        if (row.quantity() > 0 && tested.add(value) && isOdd.test(value)) {
          return new Difference(row.item(), usual, value);
        }
      }
    }
    return null;
  }

  /**
   * A state has a few values, and one on most rows. Either some item's rows differ in it, or three
   * rows in four have that value and no item has another throughout, as it would a unit or a group.
   */
  private static boolean isState(ColumnValues column, Survey survey) {
    List<String> values = column.values();
    String usual = column.usual();
    int usualRows = Collections.frequency(values, usual);
    boolean isFlag = usual.isEmpty() || ColumnValues.isZero(usual);
    if (!column.hasFewValues()
        || 2 * usualRows <= values.size()
        || (column.isCounts() && !isFlag)) {
      return false;
    }
    List<String> items = survey.column(ITEM).orElseThrow().values();
    Map<String, String> valueOfItem = new HashMap<>();
    boolean isOfItems = false;
    for (int row = 0; row < values.size(); row++) {
      String first = valueOfItem.putIfAbsent(items.get(row), values.get(row));
      if (first != null && !first.equalsIgnoreCase(values.get(row))) {
        return true;
      }
      isOfItems |= first != null && !first.equals(usual);
    }
    return !isOfItems && 4 * usualRows >= 3 * values.size();
  }

  /** With {@code mustBeHeld}, only if some row of its item has the value of every line. */
  private @Nullable Difference fromLine(ColumnValues column, boolean mustBeHeld) {
    int position = lines == null ? -1 : lines.unusedColumn(column.header());
    Set<String> compared = new HashSet<>();
    Difference found = null;
    for (int line = 0; lines != null && position >= 0 && line < lines.size(); line++) {
      String wanted = lines.value(line, position);
      String item = key(lines.item(line));
      if (!wanted.isEmpty() && compared.add(item + '\0' + wanted)) {
        List<Row> rows = rowsOfItem.getOrDefault(item, List.of());
        boolean isHeld = rows.isEmpty();
        for (Row row : rows) {
          String value = carried.value(row.index(), column.position());
          isHeld |= value.equalsIgnoreCase(wanted);
          if (found == null && row.quantity() > 0 && !value.equalsIgnoreCase(wanted)) {
            found = new Difference(row.item(), wanted, value);
          }
        }
        if (mustBeHeld && !isHeld) {
          return null;
        }
      }
    }
    return found;
  }

  private boolean isWithoutRank() {
    return !table.has(RANK) && !table.isMapped(RANK);
  }

  private void warnOfDemanded(Map<String, Difference> columns) {
    columns.forEach(
        (header, found) -> {
          String message =
              ("the lines have " + quote(header) + " too, but it is not read: a line of ")
                  + (quote(found.item) + " with " + quote(found.one) + " may get ")
                  + (quote(found.other) + ". To pick only what agrees, match that column.");
          table.warn(InputProblem.of(Kind.MATCH, message).about(null, header));
        });
  }

  private void warnOfCounts(List<String> headers) {
    if (!headers.isEmpty()) {
      String message =
          ("all of " + quote(table.header(ON_HAND)) + " may be picked, whatever stands under ")
              + (quoteAll(headers) + ". If that is what is free or reserved, name it as the")
              + " 'quantity' or as 'reserved'.";
      table.warn(InputProblem.of(Kind.COLUMN, message).about(null, headers.get(0)));
    }
  }

  /** Whether the stock goes by receipt or by expiry is the user's to say, so no date is taken. */
  private void warnOfDates(List<String> headers) {
    if (!headers.isEmpty()) {
      String message =
          "no column 'rank', so distance alone chooses between rows that differ in "
              + (quoteAll(headers) + ". To use up the earliest first, name that header.");
      table.warn(InputProblem.of(Kind.COLUMN, message).about(RANK.name(), headers.get(0)));
    }
  }

  private void warnOfStates(Map<String, Difference> columns) {
    if (!columns.isEmpty()) {
      List<String> named = new ArrayList<>();
      columns.forEach(
          (header, found) ->
              named.add(quote(header) + " (" + quote(found.one) + ", " + quote(found.other) + ")"));
      String first = columns.keySet().iterator().next();
      String message =
          ("the rows differ in " + String.join(", ", named))
              + ", and any of them may be picked. To leave some out, filter by that column.";
      table.warn(InputProblem.of(Kind.FILTER, message).about(first + "=VALUE", first));
    }
  }
}
