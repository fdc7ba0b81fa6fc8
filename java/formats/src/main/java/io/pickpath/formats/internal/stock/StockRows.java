package io.pickpath.formats.internal.stock;

import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.table.StockRoles.ON_HAND;
import static io.pickpath.formats.internal.table.StockRoles.RANK;
import static io.pickpath.formats.internal.table.StockRoles.RESERVED;
import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.ItemCells;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a stock. A faulty one takes its whole item out, since the other rows alone
 * might break the order of the ranks; so it costs only the lists that ask for that item.
 */
public final class StockRows {
  private static final int MOST_NAMED = 5;

  /** The location of a row that has none: a shortage then tells that more lies out of reach. */
  private static final String NO_BIN = "(no location)";

  private static final TableKind KIND =
      TableKind.of(ITEM, LOCATION, ON_HAND).optional(RANK, RESERVED);

  private static final Pattern OF_EXPIRY = Pattern.compile("expir|bestbefore|useby|fefo");

  /** A quantity under such a header is without what is reserved. */
  private static final Pattern OF_FREE_STOCK = Pattern.compile("(?i)avail|free");

  /** One row, with its index among the carried ones. */
  record Row(String item, String location, double quantity, double rank, int line, int index) {}

  private final Source file;
  private final Warehouse warehouse;
  private final TableReader table;
  private final CarriedColumns carried;
  private final boolean subtractsReserved;
  private final List<Row> sound = new ArrayList<>();
  private final Map<String, InputProblem> faultOfItem = new LinkedHashMap<>();
  private final Map<String, Integer> lineOfUnknown = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, String> byUpperCase = new HashMap<>();
  private final Set<String> listed = new HashSet<>();
  private int rows;
  private int unknownRows;
  private int negativeRows;
  private int firstNegativeLine;

  private StockRows(Source file, Warehouse warehouse, TableReader table) {
    this.file = file;
    this.warehouse = warehouse;
    this.table = table;
    carried = new CarriedColumns(table, List.of(ITEM, LOCATION, ON_HAND));
    subtractsReserved =
        table.has(RESERVED)
            && (table.isMapped(RESERVED) || !OF_FREE_STOCK.matcher(table.header(ON_HAND)).find());
  }

  /** Reads a stock for the lines that will draw on it, where they are known. */
  public static StockTable read(
      Source file, Warehouse warehouse, TableOptions options, @Nullable ItemCells lines) {
    try (TableReader table = TableReader.open(file, options, KIND)) {
      StockRows reader = new StockRows(file, warehouse, table);
      table.continueIfNamedOnce(ITEM, LOCATION);
      while (table.advance()) {
        try {
          table.checkRow();
          reader.addRow();
        } catch (BadRowException e) {
          reader.faultOfItem.putIfAbsent(table.label(ITEM), e.problem());
        }
      }
      StockTable stock = reader.build(options);
      reader.warn(options.problems());
      reader.warnOfExpired();
      new StockDoubts(table, reader.carried, lines).warn(reader.sound);
      return stock;
    }
  }

  private StockTable build(TableOptions options) {
    sound.removeIf(row -> faultOfItem.containsKey(row.item));
    if (sound.isEmpty() && !faultOfItem.isEmpty()) {
      throw Messages.error(faultOfItem.values().iterator().next());
    }
    StockCells.Columns columns = new StockCells.Columns(carried, carried.names(), table.matches());
    Stock.Builder stock =
        Stock.builder().warnings(saidAlready -> {}).ignoreItemCase(options.ignoresItemCase());
    for (Row row : sound) {
      try {
        StockCells cells = new StockCells(columns, row.index, row.line);
        stock.add(row.item, row.location, row.quantity, row.rank, cells);
      } catch (InvalidInputException e) {
        throw Messages.error(file, row.line, e.getMessage() + ".");
      }
    }
    return new StockTable(stock.build(), columns.names());
  }

  private void addRow() {
    // Exports by bin list the empty ones too.
    if (table.text(ITEM).isEmpty() && table.number(ON_HAND, 0) == 0) {
      return;
    }
    String item = table.requiredText(ITEM);
    String location = spellings.computeIfAbsent(table.text(LOCATION), this::firstSpelling);
    // A quantity that is merged over several rows, as of serial numbers, is there once.
    double quantity = table.isMergedFromAbove(ON_HAND) ? 0 : table.number(ON_HAND);
    double reserved = reserved();
    double rank = table.has(RANK) ? table.moment(RANK, Double.POSITIVE_INFINITY) : 0;
    if (quantity > 0 && !warehouse.contains(location)) {
      unknownRows++;
      if (lineOfUnknown.size() < MOST_NAMED) {
        lineOfUnknown.putIfAbsent(location, table.line());
      }
    }
    if (quantity < 0 && negativeRows++ == 0) {
      firstNegativeLine = table.line();
    }
    carried.add(table);
    sound.add(
        new Row(
            item,
            location.isEmpty() ? NO_BIN : location,
            lessReserved(quantity, reserved),
            rank,
            table.line(),
            rows++));
  }

  private double reserved() {
    boolean isNone =
        !subtractsReserved
            || table.isMergedFromAbove(RESERVED)
            || table.label(RESERVED).equals("-");
    return isNone ? 0 : table.number(RESERVED, 0);
  }

  /** What is reserved beyond a row's quantity takes nothing from other rows. */
  private static double lessReserved(double quantity, double reserved) {
    return reserved == 0 || quantity <= 0
        ? quantity
        : Math.max(
            0, BigDecimal.valueOf(quantity).subtract(BigDecimal.valueOf(reserved)).doubleValue());
  }

  /** So that the rows of one bin add up, whatever their letter case. */
  private String firstSpelling(String code) {
    String first = byUpperCase.putIfAbsent(code.toUpperCase(Locale.ROOT), code);
    boolean isSameBin =
        first != null
            && warehouse.contains(first)
            && warehouse.contains(code)
            && warehouse.position(first).equals(warehouse.position(code))
            && !(listed().contains(first) && listed().contains(code));
    return isSameBin ? first : code;
  }

  private Set<String> listed() {
    if (listed.isEmpty()) {
      listed.addAll(warehouse.codes());
    }
    return listed;
  }

  /** Dates of receipt all lie in the past, so ranks on both sides of today are dates of expiry. */
  private void warnOfExpired() {
    double span = table.dateSpan(RANK);
    double now = (double) Instant.now().getEpochSecond();
    List<Row> past =
        span == 0
            ? List.of()
            : sound.stream().filter(row -> row.quantity > 0 && row.rank + span < now).toList();
    if (!past.isEmpty()
        && (OF_EXPIRY.matcher(Names.key(table.header(RANK))).find()
            || sound.stream()
                .anyMatch(row -> row.rank > now + span && Double.isFinite(row.rank)))) {
      Row first = past.get(0);
      LocalDate date =
          Instant.ofEpochSecond((long) first.rank).atOffset(ZoneOffset.UTC).toLocalDate();
      String message =
          (quote(table.header(RANK))
                  + " lies in the past in "
                  + count(past.size(), "row")
                  + ", such as ")
              + (date + " for " + quote(first.item) + ", and those are picked first. If they have")
              + " expired, leave them out of the stock.";
      table.warn(Messages.problem(file, first.line, message));
    }
  }

  private void warn(Consumer<InputProblem> warnings) {
    if (table.has(RESERVED) && !subtractsReserved) {
      String message =
          (quote(table.header(RESERVED)) + " is not taken off " + quote(table.header(ON_HAND)))
              + ", which seems to be without it. If it should be, name that header.";
      warnings.accept(
          Messages.problem(Kind.COLUMN, file, 0, message)
              .about(RESERVED.name(), table.header(RESERVED)));
    }
    if (rows == 0) {
      warnings.accept(
          Messages.problem(file, 0, "no item below the header, so the stock is empty."));
    }
    faultOfItem.entrySet().stream()
        .limit(MOST_NAMED)
        .forEach(fault -> warnings.accept(withConsequence(fault.getValue(), fault.getKey())));
    if (faultOfItem.size() > MOST_NAMED) {
      String more = count(faultOfItem.size() - MOST_NAMED, "more item");
      warnings.accept(Messages.problem(file, 0, "left out " + more + " with a faulty row."));
    }
    lineOfUnknown.forEach(
        (code, line) ->
            warnings.accept(
                Messages.problem(Kind.UNKNOWN_LOCATION, file, line, unknown(code))
                    .about(LOCATION.name(), code)));
    if (unknownRows > lineOfUnknown.size()) {
      warnings.accept(
          Messages.problem(file, 0, unknownRows + " of " + rows + " rows have no known location."));
    }
    if (negativeRows > 0) {
      String message =
          ("a negative quantity (" + count(negativeRows, "row") + " in all). It is set against the")
              + " other rows of its item, bin and rank; a sum below zero counts as nothing.";
      warnings.accept(Messages.problem(file, firstNegativeLine, message));
    }
  }

  private static InputProblem withConsequence(InputProblem fault, String item) {
    return fault.describedAs(
        fault.description()
            + (item.isEmpty()
                ? " The row is left out."
                : " Until then " + quote(item) + " counts as out of stock."));
  }

  private String unknown(String code) {
    if (code.isEmpty()) {
      return "no location, so this stock is not picked.";
    }
    List<String> near = warehouse.nearMatches(code).stream().map(Messages::quote).toList();
    return ("unknown location " + quote(code) + ", so its stock is not picked.")
        + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?");
  }
}
