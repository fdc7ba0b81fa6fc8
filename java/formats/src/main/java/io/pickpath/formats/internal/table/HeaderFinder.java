package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.nio.file.Path;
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

  private final Path file;
  private final List<Column> required;
  private final List<Column> wanted = new ArrayList<>();
  private final Map<String, String> mapped;

  HeaderFinder(
      Path file, List<Column> required, List<Column> optional, Map<String, String> mapped) {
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
  @Nullable Row find(List<Row> rows) {
    Row best = null;
    for (int i = 0; i < Math.min(ROWS, rows.size()); i++) {
      Row row = rows.get(i);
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

  private boolean looksLikeHeader(Row row, Row wider) {
    long known = wanted.stream().filter(column -> !matches(row, column).isEmpty()).count();
    return (known > 1 && !hasNumber(row))
        || row.cells().stream()
            .allMatch(cell -> Names.isBlank(cell) || !named(wider, cell).isEmpty());
  }

  /** Whether a cell is a number, a date or a time. */
  private static boolean hasNumber(Row row) {
    return !where(row, cell -> Names.clean(cell).matches("[0-9][-0-9.,:/ ]*")).isEmpty();
  }

  private @Nullable Column missingIn(Row row) {
    for (Column column : required) {
      if (matches(row, column).isEmpty()) {
        return column;
      }
    }
    return null;
  }

  /** Explains why {@link #find} found nothing. */
  InvalidInputException notFound(List<Row> rows) {
    Row likeliest = rows.stream().limit(ROWS).max(Comparator.comparingInt(Row::width)).orElse(null);
    if (likeliest == null) {
      return Messages.error(
          file,
          "the file is empty. It needs a header row with " + quote(required.get(0).name()) + ".");
    }
    Column missing = missingIn(likeliest);
    return missing(likeliest, missing == null ? required.get(0) : missing);
  }

  private InvalidInputException missing(Row header, Column column) {
    List<String> names = header.cells().stream().map(Names::clean).toList();
    String sought = mapped.getOrDefault(column.name(), column.name());
    return Messages.error(
        file,
        header.line(),
        "no column "
            + quote(sought)
            + " among "
            + quoteAll(names)
            + "."
            + Names.suggestion(sought, names)
            + " "
            + mappingRemedy(column));
  }

  private static String mappingRemedy(Column column) {
    return "Name the column's header with --column "
        + column.name()
        + "=HEADER (--locations-column for a locations file).";
  }

  /** Returns the position of each wanted column that the header has. */
  IdentityHashMap<Column, Integer> positions(Row header) {
    IdentityHashMap<Column, Integer> positions = new IdentityHashMap<>();
    for (Column column : wanted) {
      List<Integer> matches = matches(header, column);
      if (matches.size() > 1) {
        throw Messages.error(
            file,
            header.line(),
            "the columns "
                + quoteAll(matches.stream().map(header::cell).toList())
                + " could each be the "
                + column.name()
                + ". Rename all but one. Or: "
                + mappingRemedy(column));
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
  List<String> slips(Row header, IdentityHashMap<Column, Integer> found) {
    List<String> slips = new ArrayList<>();
    for (Column column : wanted) {
      if (found.containsKey(column) || mapped.containsKey(column.name())) {
        continue;
      }
      for (int position : where(header, cell -> Names.isSlipFor(cell, column.name()))) {
        if (!found.containsValue(position)) {
          slips.add(
              "the column "
                  + quote(header.cell(position))
                  + " is not taken for "
                  + quote(column.name())
                  + ". "
                  + mappingRemedy(column));
        }
      }
    }
    return slips;
  }

  private List<Integer> matches(Row row, Column column) {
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
  private List<Integer> unmapped(Row row, List<Integer> positions) {
    for (String header : mapped.values()) {
      positions.removeAll(named(row, header));
    }
    return positions;
  }

  private static List<Integer> named(Row row, String header) {
    String name = Names.clean(header);
    List<Integer> exact = where(row, cell -> Names.clean(cell).equals(name));
    return exact.isEmpty() ? where(row, cell -> Names.clean(cell).equalsIgnoreCase(name)) : exact;
  }

  private static List<Integer> where(Row row, Predicate<String> test) {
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
