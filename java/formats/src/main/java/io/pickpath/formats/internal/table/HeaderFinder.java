package io.pickpath.formats.internal.table;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the header among a file's first rows. */
final class HeaderFinder {
  /** How many rows, blank ones aside, may hold the header. */
  static final int ROWS = 30;

  private static final Pattern NUMBER = Pattern.compile("[0-9][-0-9.,:/ ]*");

  private static final Pattern SEVERAL = Pattern.compile("\\w\"*[,;|\\t]\"*\\w");

  private final RoleFinder columns;

  HeaderFinder(RoleFinder columns) {
    this.columns = columns;
  }

  /** Returns the row that names every required column most surely. */
  @Nullable Header find(List<TableRow> rows) {
    for (HeaderMatch least : List.of(HeaderMatch.ALIAS, HeaderMatch.PARTS, HeaderMatch.LOOSE)) {
      int index = find(rows, least);
      if (index >= 0) {
        return new Header(index, rows.get(index), least);
      }
    }
    return null;
  }

  /**
   * Takes the first such row, unless that is an export detail, such as "Location: Leeds", above a
   * fuller one.
   */
  private int find(List<TableRow> rows, HeaderMatch least) {
    int best = -1;
    for (int i = 0; i < Math.min(ROWS, rows.size()); i++) {
      if ((best < 0 || mayReplace(rows, best, i))
          && columns.missingIn(rows.get(i), least) == null
          && !isAmongData(rows, i)
          && (least == HeaderMatch.ALIAS || !Remarks.PROMPT.matcher(rows.get(i).text()).matches())
          && !(least == HeaderMatch.LOOSE && isTitle(rows, i))
          && (best < 0 || replaces(rows, best, i))) {
        best = i;
      }
    }
    return best;
  }

  boolean namesSeveral(TableRow row) {
    return columns.countIn(row) > 1;
  }

  /** Spares the rows of data, which nearly always hold a digit, the search for names. */
  private static boolean mayReplace(List<TableRow> rows, int best, int later) {
    TableRow row = rows.get(later);
    return row.width() > rows.get(best).width() || !row.hasDigit();
  }

  private boolean replaces(List<TableRow> rows, int best, int later) {
    TableRow first = rows.get(best);
    TableRow row = rows.get(later);
    boolean fuller = row.width() > first.width() || columns.countIn(row) > columns.countIn(first);
    // A fuller row may also be data that holds a word like "Bin", or the header of an export that
    // was pasted below. Taking it would skip every line above it.
    return fuller && !hasNumber(row) && (later == best + 1 || !looksLikeHeader(first, row));
  }

  private boolean looksLikeHeader(TableRow row, TableRow fuller) {
    List<String> others = fuller.filledCells().stream().map(Names::key).toList();
    return (columns.countIn(row) > 1 && !hasNumber(row))
        || row.filledCells().stream().map(Names::key).allMatch(others::contains);
  }

  /** Whether a cell is a number, a date or a time. */
  private static boolean hasNumber(TableRow row) {
    return row.filledCells().stream().anyMatch(cell -> NUMBER.matcher(cell).matches());
  }

  private static boolean isTitle(List<TableRow> rows, int index) {
    return index + 1 < rows.size()
        && rows.get(index).filledCells().size() < rows.get(index + 1).filledCells().size();
  }

  /** Whether the row only happens to hold a word like "Bin", in a table that began above it. */
  private boolean isAmongData(List<TableRow> rows, int index) {
    TableRow row = rows.get(index);
    if (index == 0 || rows.get(index - 1).width() < row.width() || columns.countIn(row) > 1) {
      return false;
    }
    TableRow above = rows.get(index - 1);
    if (index + 1 == rows.size()) {
      return sharesCodeShape(row, above);
    }
    TableRow below = rows.get(index + 1);
    for (int position = 0; position < row.width(); position++) {
      if (!Names.isBlank(above.cell(position))
          && above.cell(position).equals(below.cell(position))
          && !ReportRows.isRule(above)) {
        return true;
      }
    }
    return sharesCodeShape(row, above) || sharesCodeShape(row, below);
  }

  /** Whether two rows have codes or numbers of one form in the same column, as C-09 and E-11. */
  static boolean sharesCodeShape(TableRow row, TableRow other) {
    for (int position = 0; position < row.width(); position++) {
      if (Names.hasDigit(row.cell(position))
          && Names.shape(row.cell(position)).equals(Names.shape(other.cell(position)))) {
        return true;
      }
    }
    return false;
  }

  /** Says why this row may not be the header, or what was skipped for it. */
  Optional<String> doubt(List<TableRow> above, TableRow header, List<TableRow> below) {
    List<TableRow> titles = above.stream().filter(row -> !ReportRows.isRule(row)).toList();
    if (!titles.isEmpty()) {
      return Optional.of(
          ("taken as the header, skipping " + Messages.count(titles.size(), "row"))
              + (" above it (" + Messages.quote(titles.get(0).text()) + ")."));
    }
    if (!below.isEmpty() && sharesCodeShape(header, below.get(0)) && columns.countIn(header) == 1) {
      return Optional.of(
          "taken as the header, though it looks like data. If the file has no header row, add"
              + " one.");
    }
    return Optional.empty();
  }

  /** Explains why {@link #find} found nothing. */
  InvalidInputException notFound(List<TableRow> rows) {
    List<TableRow> first =
        rows.stream().limit(ROWS).filter(row -> !ReportRows.isRule(row)).toList();
    TableRow likeliest = first.stream().max(Comparator.comparingInt(TableRow::width)).orElse(null);
    if (likeliest == null) {
      return columns.emptyFile();
    }
    int next = first.indexOf(likeliest) + 1;
    String start = first.get(0).text();
    String note = "";
    if (start.matches("(?s)(\\[ ?)?\\{( ?\".*)?|\\[")) {
      note = " This looks like JSON: export the table as CSV.";
    } else if (likeliest.width() == 1 && SEVERAL.matcher(likeliest.cell(0)).find()) {
      note =
          " The whole row stands in one cell: split it with Text to Columns, or export it again.";
    } else if (next < first.size() && sharesCodeShape(likeliest, first.get(next))) {
      note = " This row looks like data: if the file has no header row, add one.";
    }
    return columns.missingFrom(likeliest, note);
  }
}
