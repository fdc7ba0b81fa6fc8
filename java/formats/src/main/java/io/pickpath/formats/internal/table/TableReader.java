package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.Formulas;
import io.pickpath.formats.internal.cells.MomentParser;
import io.pickpath.formats.internal.cells.PointText;
import io.pickpath.formats.internal.cells.StoredValue;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table row by row, as systems export them and people save them. Every failure is an {@link
 * InvalidInputException} that names the file and, where there is one, the line; it is a {@link
 * BadRowException} if the other rows can still be trusted.
 */
public final class TableReader implements AutoCloseable {
  private final Source file;
  private final DataRows rows;
  private final CellParsers parsers;
  private final RowChecks checks;
  private TableRow row;

  private TableReader(Source file, TableOptions options, DataRows rows, WantedColumns wanted) {
    this.file = file;
    this.rows = rows;
    parsers = new CellParsers(file, options, rows);
    checks = new RowChecks(file, options.problems(), rows, wanted);
    row = rows.header;
  }

  /** Opens a table that must have the {@code required} columns, at least one. */
  public static TableReader open(
      Source file, TableOptions options, List<Column> required, List<Column> optional) {
    WantedColumns wanted = new WantedColumns(file, required, optional, options.columns());
    try {
      return new TableReader(file, options, DataRows.open(file, options, wanted), wanted);
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
  }

  /**
   * Before the first row: lets a value of the column, if the table names each only once, stand for
   * the rows below it that have a {@code key}. Lists and orders do so unasked.
   */
  public void continueIfNamedOnce(Column column, Column key) {
    rows.continueIfNamedOnce(column, key);
  }

  /** Moves to the next row of data and checks it; false at the end. */
  public boolean next() {
    boolean hasRow = advance();
    if (hasRow) {
      checkRow();
    }
    return hasRow;
  }

  /** Moves to the next row of data, for a reader that calls {@link #checkRow} itself. */
  public boolean advance() {
    try {
      TableRow next = rows.next();
      row = next == null ? row : next;
      return next != null;
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
  }

  /** Refuses a row that has too many values, or whose list or order is missing or damaged. */
  public void checkRow() {
    checks.check(row);
  }

  public boolean has(Column column) {
    return rows.positions.containsKey(column);
  }

  /** Returns the cell without padding, sound or not; empty if the table has no such column. */
  public String label(Column column) {
    return row.label(row.origin(position(column)));
  }

  /** As {@link #label}, but NULL is empty, and what a spreadsheet has spoilt is refused. */
  public String text(Column column) {
    int position = row.origin(position(column));
    if (position < 0) {
      return "";
    }
    checks.checkCell(row, position, column);
    String text = row.label(position);
    return Damage.isNull(text) ? "" : text;
  }

  /** Whether the cell only shows the value of a row above, with which it is merged. */
  public boolean isMergedFromAbove(Column column) {
    return row.isCovered(row.origin(position(column)));
  }

  /** Returns the cell without padding, and refuses an empty one. */
  public String requiredText(Column column) {
    String text = text(column);
    if (text.isEmpty()) {
      throw checks.missing(row, column);
    }
    return text;
  }

  /** Returns whether the cell is empty, or says in some way that the value is not known. */
  public boolean isUnknown(Column column) {
    StoredValue stored = stored(column);
    String text = label(column);
    return stored != null
        ? stored.type() == StoredValue.Type.UNCOMPUTED
        : text.isEmpty() || Damage.isNull(text) || Damage.isPlaceholder(text);
  }

  /**
   * Returns whether the row is whole, not cut off, and has values in none but these columns. What a
   * program gives as a line is a line, however blank.
   */
  public boolean isBlankBut(List<Column> columns) {
    if (file.rows().isPresent()
        || (rows.source.writesEmptyCells() && row.size() < rows.header.width())) {
      return false;
    }
    List<Integer> excepted = columns.stream().map(this::position).toList();
    for (int position = 0; position < row.width(); position++) {
      if (!Names.isBlank(row.cell(position)) && !excepted.contains(position)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cell as a finite number, and refuses anything else. */
  public double number(Column column) {
    StoredValue stored = stored(column);
    double value;
    if (stored != null && stored.isNumber()) {
      value = stored.number();
    } else {
      String text = requiredText(column);
      try {
        value = parsers.numbers.parse(text);
      } catch (InvalidInputException e) {
        throw located(e, column);
      }
    }
    if (value < 0 && column.type() == Column.Type.AMOUNT) {
      throw error(Kind.VALUE, column, named(column) + " is negative. Give 0 or more.");
    }
    return value;
  }

  /** Returns the cell as a finite number, or {@code ifEmpty} for an empty cell or no column. */
  public double number(Column column, double ifEmpty) {
    return text(column).isEmpty() ? ifEmpty : number(column);
  }

  /**
   * Returns a number, a date (as seconds since 1970) or a time of day (as seconds), or {@code
   * ifEmpty}. A column that mixes them is refused.
   */
  public double moment(Column column, double ifEmpty) {
    String text = text(column);
    if (text.isEmpty() || MomentParser.isNoDate(text)) {
      return ifEmpty;
    }
    StoredValue stored = stored(column);
    MomentParser parser = parsers.moments(column);
    try {
      return stored != null ? parser.of(stored) : parser.parse(text);
    } catch (InvalidInputException e) {
      throw located(e, column);
    }
  }

  /** Returns the x and y of a cell that holds both. */
  public double[] point(Column column) {
    List<String> parts = PointText.split(requiredText(column));
    if (parts.isEmpty() || stored(column) != null) {
      throw error(Kind.VALUE, column, named(column) + " is not an x and a y. Write it as 3.5 12.");
    }
    try {
      return new double[] {
        parsers.coordinates.parse(parts.get(0)), parsers.coordinates.parse(parts.get(1))
      };
    } catch (InvalidInputException e) {
      throw located(e, column);
    }
  }

  private InvalidInputException located(InvalidInputException predicate, Column column) {
    return error(predicate.problem().kind(), column, named(column) + " " + predicate.getMessage());
  }

  private String named(Column column) {
    return column.name() + " " + quote(label(column));
  }

  private @Nullable StoredValue stored(Column column) {
    return row.stored(row.origin(position(column)));
  }

  /** Returns the current row's line, or the header's before the first row. */
  public int line() {
    return row.line();
  }

  /** Returns an error about the current row, after which the file cannot be used. */
  public InvalidInputException error(String message) {
    return Messages.error(file, row.line(), message);
  }

  /** Returns an error about a cell of the current row; for the kind VALUE, a bad row. */
  public InvalidInputException error(Kind kind, Column column, String message) {
    InputProblem problem =
        Messages.problem(kind, file, row.line(), message).about(column.name(), label(column));
    return kind == Kind.VALUE ? new BadRowException(problem) : Messages.error(problem);
  }

  /** Returns the headers without padding. */
  public List<String> headers() {
    List<String> headers = new ArrayList<>();
    for (int position = 0; position < rows.header.size(); position++) {
      headers.add(Formulas.unguard(Names.clean(rows.header.cell(position))));
    }
    return headers;
  }

  /** Returns the header under which the table has a column. */
  public String header(Column column) {
    return Names.clean(rows.header.cell(position(column)));
  }

  List<Integer> unusedPositions() {
    List<Integer> unused = new ArrayList<>();
    for (int position = 0; position < rows.header.width(); position++) {
      if (!rows.positions.containsValue(position)) {
        unused.add(position);
      }
    }
    return unused;
  }

  List<TableRow> sample() {
    return rows.sample;
  }

  int position(Column column) {
    Integer position = rows.positions.get(column);
    return position == null ? -1 : position;
  }

  /** Returns a cell of the current row as the output carries it. */
  public String carriedCell(int position) {
    String cell = row.cell(row.origin(position));
    if (file.rows().isPresent()) {
      return cell;
    }
    return Formulas.unguard(rows.ruled ? Names.clean(cell) : cell);
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
  }
}
