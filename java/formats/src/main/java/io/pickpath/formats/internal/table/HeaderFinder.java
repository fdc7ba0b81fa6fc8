package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the header among a file's first rows, and the wanted columns in it. */
final class HeaderFinder {
  /** How many rows, blank ones aside, may hold the header. */
  static final int ROWS = 30;

  private final Source file;
  private final List<Column> required;
  private final List<Column> wanted = new ArrayList<>();
  private final Map<String, String> mapped;

  HeaderFinder(
      Source file, List<Column> required, List<Column> optional, Map<String, String> mapped) {
    this.file = file;
    this.required = required;
    this.mapped = mapped;
    wanted.addAll(required);
    wanted.addAll(optional);
    List<String> names = new ArrayList<>();
    for (Column column : wanted) {
      names.add(column.name());
    }
    for (String name : mapped.keySet()) {
      if (!names.contains(name)) {
        throw Messages.error(
            file,
            "a header is mapped to "
                + quote(name)
                + ", but the columns read from this file are "
                + quoteAll(names)
                + ". Write the mapping as COLUMN=HEADER."
                + Names.suggestion(name, names));
      }
    }
  }

  /**
   * Returns the first row that names every required column, unless that is an export detail, such
   * as "Location: Leeds", above a wider one that does.
   */
  @Nullable TableRow find(List<TableRow> rows) {
    TableRow best = null;
    for (int i = 0; i < Math.min(ROWS, rows.size()); i++) {
      TableRow row = rows.get(i);
      if (best == null) {
        best = missingIn(row) == null ? row : null;
      } else if (row.width() > best.width() && missingIn(row) == null) {
        boolean rowsBetween = rows.get(i - 1).line() != best.line();
        // A wider row may also be data that holds a word like "Bin", or the header of an export
        // that was pasted below. Taking it would skip every line above it.
        boolean keep = hasNumber(row) || (rowsBetween && looksLikeHeader(best, row));
        best = keep ? best : row;
      }
    }
    return best;
  }

  private boolean looksLikeHeader(TableRow row, TableRow wider) {
    long known = wanted.stream().filter(column -> !matches(row, column).isEmpty()).count();
    return (known > 1 && !hasNumber(row))
        || row.cells().stream()
            .allMatch(cell -> Names.isBlank(cell) || !named(wider, cell).isEmpty());
  }

  /** Whether a cell is a number, a date or a time. */
  private static boolean hasNumber(TableRow row) {
    return !where(row, cell -> Names.clean(cell).matches("[0-9][-0-9.,:/ ]*")).isEmpty();
  }

  private @Nullable Column missingIn(TableRow row) {
    for (Column column : required) {
      if (matches(row, column).isEmpty()) {
        return column;
      }
    }
    return null;
  }

  /** Explains why {@link #find} found nothing. */
  InvalidInputException notFound(List<TableRow> rows) {
    TableRow likeliest =
        rows.stream().limit(ROWS).max(Comparator.comparingInt(TableRow::width)).orElse(null);
    if (likeliest == null) {
      return Messages.error(
          file,
          "the file is empty. It needs a header row with " + quote(required.get(0).name()) + ".");
    }
    Column missing = missingIn(likeliest);
    return missing(likeliest, missing == null ? required.get(0) : missing);
  }

  private InvalidInputException missing(TableRow header, Column column) {
    List<String> names = header.cells().stream().map(Names::clean).toList();
    String sought = mapped.getOrDefault(column.name(), column.name());
    String found = "no column " + quote(sought) + " among " + quoteAll(names) + ".";
    return Messages.error(problem(header, column, null, found + Names.suggestion(sought, names)));
  }

  private InputProblem problem(
      TableRow header, Column column, @Nullable String meant, String text) {
    return Messages.problem(Kind.COLUMN, file, header.line(), text + " Name the column's header.")
        .about(column.name(), meant);
  }

  /** Returns the position of each wanted column that the header has. */
  IdentityHashMap<Column, Integer> positions(TableRow header) {
    IdentityHashMap<Column, Integer> positions = new IdentityHashMap<>();
    for (Column column : wanted) {
      List<Integer> matches = matches(header, column);
      if (matches.size() > 1) {
        throw Messages.error(
            problem(
                header,
                column,
                null,
                "the columns "
                    + quoteAll(matches.stream().map(header::cell).toList())
                    + " could each be the "
                    + column.name()
                    + ". Rename all but one. Or:"));
      }
      if (matches.size() == 1) {
        positions.put(column, matches.get(0));
      } else if (!mapped.getOrDefault(column.name(), "").isEmpty()) {
        throw missing(header, column);
      }
    }
    return positions;
  }

  /** Returns a warning for each header that looks like a slip for a column that is missing. */
  List<InputProblem> slips(TableRow header, IdentityHashMap<Column, Integer> found) {
    List<InputProblem> slips = new ArrayList<>();
    for (Column column : wanted) {
      if (found.containsKey(column) || mapped.containsKey(column.name())) {
        continue;
      }
      for (int position : where(header, cell -> Names.isSlipFor(cell, column.name()))) {
        if (!found.containsValue(position)) {
          slips.add(
              problem(
                  header,
                  column,
                  header.cell(position),
                  "the column "
                      + quote(header.cell(position))
                      + " is not taken for "
                      + quote(column.name())
                      + "."));
        }
      }
    }
    return slips;
  }

  private List<Integer> matches(TableRow row, Column column) {
    String header = mapped.get(column.name());
    if (header != null) {
      return header.isEmpty() ? List.of() : named(row, header);
    }
    List<Integer> found = unmapped(row, named(row, column.name()));
    if (found.isEmpty()) {
      Predicate<String> isAlias =
          cell -> {
            String key = Names.key(withoutUnit(cell));
            return key.equals(column.name()) || column.aliases().contains(key);
          };
      found = unmapped(row, where(row, isAlias));
    }
    return found;
  }

  /** Drops the columns that the user gave another meaning. */
  private List<Integer> unmapped(TableRow row, List<Integer> positions) {
    for (String header : mapped.values()) {
      positions.removeAll(named(row, header));
    }
    return positions;
  }

  private static List<Integer> named(TableRow row, String header) {
    String name = Names.clean(header);
    List<Integer> exact = where(row, cell -> Names.clean(cell).equals(name));
    return exact.isEmpty() ? where(row, cell -> Names.clean(cell).equalsIgnoreCase(name)) : exact;
  }

  private static List<Integer> where(TableRow row, Predicate<String> test) {
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      if (test.test(row.cell(i))) {
        positions.add(i);
      }
    }
    return positions;
  }

  /** Turns "Y (m)" and "Y [m]" into "Y". */
  private static String withoutUnit(String header) {
    String name = Names.clean(header);
    int open = name.endsWith(")") ? name.indexOf('(') : name.endsWith("]") ? name.indexOf('[') : -1;
    return open > 0 ? name.substring(0, open) : name;
  }
}
