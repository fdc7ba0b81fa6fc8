package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.text.InputFile;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Reads a CSV or .xlsx table row by row, as people save them. Every failure is an {@link
 * InvalidInputException} that names the file and, where there is one, the line.
 */
public final class TableReader implements AutoCloseable {
  public static final long MAX_BYTES = 1L << 30;

  /** The rows searched for the decimal mark before the first is read. */
  private static final int LOOK_AHEAD = 1000;

  private final Source file;
  private final RowSource source;
  private final Deque<TableRow> ahead = new ArrayDeque<>();
  private final TableRow header;
  private final IdentityHashMap<Column, Integer> positions;
  private final NumberParser numbers;
  private TableRow row;

  private TableReader(Source file, RowSource source, TableOptions options, HeaderFinder headers)
      throws IOException {
    this.file = file;
    this.source = source;
    readAhead(HeaderFinder.ROWS);
    TableRow found = headers.find(new ArrayList<>(ahead));
    if (found == null) {
      throw headers.notFound(new ArrayList<>(ahead));
    }
    header = found;
    row = found;
    positions = headers.positions(found);
    numbers =
        new NumberParser(
            options.decimalMark().orElse(NumberParser.UNKNOWN), source.impliesDecimalPoint());
    skipToData(options);
    headers.slips(found, positions).forEach(options.problems());
    learnDecimalMark();
  }

  /** Opens a table that must have the {@code required} columns, at least one. */
  public static TableReader open(
      Source file, TableOptions options, List<Column> required, List<Column> optional) {
    HeaderFinder headers = new HeaderFinder(file, required, optional, options.columns());
    Closeable opened = null;
    try {
      InputFile input = InputFile.open(file, MAX_BYTES);
      opened = input;
      RowSource source;
      if (input.isZip()) {
        source = Workbook.openSheet(file, input, options, headers);
        opened = source;
        input.close();
      } else {
        Reader text = input.text(options.encoding().orElse(null), options.problems());
        source = CsvRows.open(file, text, options, headers);
      }
      opened = source;
      TableReader reader = new TableReader(file, source, options, headers);
      opened = null;
      return reader;
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    } finally {
      if (opened != null) {
        close(file, opened);
      }
    }
  }

  private void readAhead(int rows) throws IOException {
    for (TableRow next; ahead.size() < rows && (next = source.next()) != null; ) {
      ahead.add(next);
    }
  }

  private void skipToData(TableOptions options) {
    int skipped = 0;
    String first = String.join(" ", ahead.element().cells());
    while (ahead.remove().line() != header.line()) {
      skipped++;
    }
    if (skipped > 0) {
      String note = "taken as the header, skipping " + Messages.count(skipped, "row");
      options.problems().accept(at(note + " above it (" + quote(first.strip()) + ")."));
    }
  }

  private void learnDecimalMark() throws IOException {
    List<Integer> numeric = new ArrayList<>();
    positions.forEach(
        (column, position) -> {
          if (column.numeric()) {
            numeric.add(position);
          }
        });
    if (numeric.isEmpty() || numbers.knowsMark()) {
      return;
    }
    numeric.sort(null);
    readAhead(LOOK_AHEAD);
    for (TableRow next : ahead) {
      for (int position : numeric) {
        if (!next.numbers().containsKey(position)) {
          numbers.learn(Names.clean(next.cell(position)));
        }
      }
    }
  }

  /** Moves to the next row, past blank rows and repeats of the header; false at the end. */
  public boolean next() {
    try {
      TableRow next;
      do {
        next = ahead.isEmpty() ? source.next() : ahead.remove();
      } while (next != null && next.cells().equals(header.cells()));
      if (next == null) {
        return false;
      }
      row = next;
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
    if (row.width() > header.cells().size()) {
      throw error(
          "the value "
              + quote(row.cell(row.width() - 1))
              + " is in column "
              + row.width()
              + ", but the header has "
              + Messages.count(header.cells().size(), "column")
              + ". Give the column a header, or put quotes around a value that holds the"
              + " delimiter, such as a number with a decimal comma.");
    }
    return true;
  }

  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Returns the cell without padding; empty if the table has no such column. */
  public String text(Column column) {
    String text = Names.clean(row.cell(position(column)));
    // Exports write ="007" to make a spreadsheet keep the zeros.
    boolean wrapped = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
    return wrapped ? Names.clean(text.substring(2, text.length() - 1)) : text;
  }

  /** Returns the cell without padding, and refuses an empty one. */
  public String requiredText(Column column) {
    String text = text(column);
    if (text.isEmpty()) {
      throw error(
          Kind.VALUE,
          column,
          "no "
              + column.name()
              + " in the row "
              + quote(String.join(" ", row.cells()).strip())
              + ". Fill it in, or delete the row if it holds totals, units or a note.");
    }
    return text;
  }

  /** Returns whether the row is whole, not cut off, and has values in none but these columns. */
  public boolean isBlankBut(List<Column> columns) {
    if (source instanceof CsvRows && row.cells().size() < header.width()) {
      return false;
    }
    for (int position = 0; position < row.cells().size(); position++) {
      if (!Names.isBlank(row.cell(position)) && !isAmong(columns, position)) {
        return false;
      }
    }
    return true;
  }

  private boolean isAmong(List<Column> columns, int position) {
    for (Column column : columns) {
      if (position(column) == position) {
        return true;
      }
    }
    return false;
  }

  /** Returns the cell as a finite number, and refuses anything else. */
  public double number(Column column) {
    Double stored = row.numbers().get(position(column));
    if (stored != null) {
      return stored;
    }
    String text = requiredText(column);
    try {
      return numbers.parse(text);
    } catch (InvalidInputException e) {
      Kind kind = e.problem().kind() == Kind.OTHER ? Kind.VALUE : e.problem().kind();
      throw error(kind, column, column.name() + " " + quote(text) + " " + e.getMessage());
    }
  }

  /** Returns the cell as a finite number, or {@code ifEmpty} for an empty cell or no column. */
  public double number(Column column, double ifEmpty) {
    return text(column).isEmpty() ? ifEmpty : number(column);
  }

  /** Returns the current row's line, or the header's before the first row. */
  public int line() {
    return row.line();
  }

  /** Returns an error about a cell of the current row. */
  public InvalidInputException error(Kind kind, Column column, String message) {
    return Messages.error(
        Messages.problem(kind, file, row.line(), message).about(column.name(), text(column)));
  }

  /** Returns an error about the current row. */
  public InvalidInputException error(String message) {
    return Messages.error(file, row.line(), message);
  }

  private InputProblem at(String message) {
    return Messages.problem(file, row.line(), message);
  }

  /** Returns the headers without padding. */
  public List<String> headers() {
    return header.cells().stream().map(Names::clean).toList();
  }

  int position(Column column) {
    return positions.getOrDefault(column, -1);
  }

  String untouchedCell(int position) {
    return row.cell(position);
  }

  @Override
  public void close() {
    close(file, source);
  }

  private static void close(Source file, Closeable open) {
    try {
      open.close();
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
  }
}
