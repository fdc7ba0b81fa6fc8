package io.pickpath.formats;

import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.table.StockRoles.ON_HAND;
import static io.pickpath.formats.internal.table.StockRoles.RANK;
import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Reads the rows of a stock. A faulty one takes its whole item out, since the other rows alone
 * might break the order of the ranks; so it costs only the lists that ask for that item.
 */
final class StockRows {
  private static final int MOST_NAMED = 5;

  /** The location of a row that has none: a shortage then tells that more lies out of reach. */
  private static final String NO_BIN = "(no location)";

  /**
   * Whether the stock goes by receipt or by expiry is the user's to say, so none is taken unasked.
   */
  private static final Pattern LIKE_A_RANK =
      Pattern.compile(
          ".*(expir|bestbefore|useby|shelflife|receipt|received|mhd|verfall|sled|bbd).*");

  private static final Pattern LIKE_AVAILABLE = Pattern.compile(".*(avail|verf.?.?gbar|dispon).*");

  private record Row(String item, String location, double quantity, double rank, int line) {}

  private final Source file;
  private final Warehouse warehouse;
  private final TableReader table;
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
  }

  static Stock read(Source file, Warehouse warehouse, TableOptions options) {
    try (TableReader table =
        TableReader.open(file, options, TableKind.of(ITEM, LOCATION, ON_HAND).optional(RANK))) {
      StockRows reader = new StockRows(file, warehouse, table);
      if (!table.has(RANK) && !options.columns().containsKey(RANK.name())) {
        reader.warnOfLikelyRank(options.problems());
      }
      if (!options.columns().containsKey(ON_HAND.name())) {
        reader.warnOfAvailable(options.problems());
      }
      table.continueIfNamedOnce(ITEM, LOCATION);
      while (table.advance()) {
        try {
          table.checkRow();
          reader.addRow();
        } catch (BadRowException e) {
          reader.faultOfItem.putIfAbsent(table.label(ITEM), e.problem());
        }
      }
      Stock stock = reader.build();
      reader.warn(options.problems());
      return stock;
    }
  }

  private Stock build() {
    sound.removeIf(row -> faultOfItem.containsKey(row.item));
    if (sound.isEmpty() && !faultOfItem.isEmpty()) {
      throw Messages.error(faultOfItem.values().iterator().next());
    }
    Stock.Builder stock = Stock.builder();
    for (Row row : sound) {
      try {
        stock.add(row.item, row.location, row.quantity, row.rank);
      } catch (InvalidInputException e) {
        throw Messages.error(file, row.line, e.getMessage() + ".");
      }
    }
    return stock.build();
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
    sound.add(new Row(item, location.isEmpty() ? NO_BIN : location, quantity, rank, table.line()));
    rows++;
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

  private void warnOfLikelyRank(Consumer<InputProblem> warnings) {
    warnOfUnused(
        RANK,
        LIKE_A_RANK,
        header ->
            "no column 'rank', so distance alone chooses the bins. To use up the earliest "
                + header
                + " first",
        warnings);
  }

  private void warnOfAvailable(Consumer<InputProblem> warnings) {
    String taken = quote(table.header(ON_HAND));
    warnOfUnused(
        ON_HAND,
        LIKE_AVAILABLE,
        header -> "all of " + taken + " may be picked. To pick only " + header,
        warnings);
  }

  /** Names the first header that looks meant for the column, and is not the one taken for it. */
  private void warnOfUnused(
      Role role, Pattern like, UnaryOperator<String> advice, Consumer<InputProblem> warnings) {
    for (String header : table.headers()) {
      if (!header.equals(table.header(role)) && like.matcher(Names.key(header)).matches()) {
        String message = advice.apply(quote(header)) + ", name that header.";
        warnings.accept(Messages.problem(Kind.COLUMN, file, 0, message).about(role.name(), header));
        return;
      }
    }
  }

  private void warn(Consumer<InputProblem> warnings) {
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
