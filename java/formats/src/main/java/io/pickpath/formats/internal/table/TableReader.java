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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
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
  private final TableOptions options;

  private TableRow row;
  private boolean isAtEnd;

  private TableReader(Source file, TableOptions options, DataRows rows, RoleFinder wanted) {
    this.file = file;
    this.rows = rows;
    parsers = new CellParsers(file, options, rows);
    checks = new RowChecks(file, options.problems(), rows, wanted);
    this.options = options;

    row = rows.header;
  }

  /** Opens a table of that kind, and finds its header and the column of each role. */
  public static TableReader open(Source file, TableOptions options, TableKind kind) {
    RoleFinder wanted = new RoleFinder(file, kind, options);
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
  public void continueIfNamedOnce(Role role, Role key) {
    rows.continueIfNamedOnce(role, key);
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
      for (TableRow next; (next = rows.next()) != null; ) {
        if (rows.mapping.admits(next, rows.source.writesEmptyCells())) {
          row = next;
          return true;
        }
      }
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
    if (!isAtEnd) {
      isAtEnd = true;
      rows.mapping.finish(parsers::understood);
    }
    return false;
  }

  /** Returns the rows by which to judge the columns. It is complete after the last row. */
  public Survey survey() {
    return rows.mapping.survey;
  }

  /** Gives a warning this file's name, and passes it on. */
  public void warn(InputProblem problem) {
    rows.mapping.warn(problem);
  }

  /** Whether the user has said which column has the role, or that none has. */
  public boolean isMapped(Role role) {
    return options.columns().containsKey(role.name().toLowerCase(Locale.ROOT));
  }

  /** Refuses a row that has too many values, or whose list or order is missing or damaged. */
  public void checkRow() {
    checks.check(row);
  }

  public boolean has(Role role) {
    return rows.positions.containsKey(role);
  }

  /** Returns the cell without padding, sound or not; empty if the table has no such column. */
  public String label(Role role) {
    return row.label(row.origin(position(role)));
  }

  /** As {@link #label}, but NULL is empty, and what a spreadsheet has spoilt is refused. */
  public String text(Role role) {
    int position = row.origin(position(role));
    if (position < 0) {
      return "";
    }
    checks.checkCell(row, position, role);
    String text = row.label(position);
    return Damage.isNull(text) ? "" : text;
  }

  /** Whether the cell only shows the value of a row above, with which it is merged. */
  public boolean isMergedFromAbove(Role role) {
    return row.isCovered(row.origin(position(role)));
  }

  /** Returns the cell without padding, and refuses an empty one. */
  public String requiredText(Role role) {
    String text = text(role);
    if (text.isEmpty()) {
      throw checks.missing(row, role);
    }
    return text;
  }

  /** Returns whether the cell is empty, or says in some way that the value is not known. */
  public boolean isUnknown(Role role) {
    StoredValue stored = stored(role);
    String text = label(role);
    return stored != null
        ? stored.type() == StoredValue.Type.UNCOMPUTED
        : text.isEmpty() || Damage.isNull(text) || Damage.isPlaceholder(text);
  }

  /**
   * Returns whether the row is whole, not cut off, and has values in none but these columns. What a
   * program gives as a line is a line, however blank.
   */
  public boolean isBlankBut(List<Role> columns) {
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
  public double number(Role role) {
    StoredValue stored = stored(role);
    double value;
    if (stored != null && stored.isNumber()) {
      value = stored.number();
    } else {
      String text = requiredText(role);
      try {
        value = parsers.numbers.parse(text);
      } catch (InvalidInputException e) {
        throw located(e, role);
      }
    }
    if (value < 0 && role.isAmount()) {
      throw error(Kind.VALUE, role, named(role) + " is negative. Give 0 or more.");
    }
    return value;
  }

  /** Returns the cell as a finite number, or {@code ifEmpty} for an empty cell or no column. */
  public double number(Role role, double ifEmpty) {
    return text(role).isEmpty() ? ifEmpty : number(role);
  }

  /**
   * Returns a number, a date (as seconds since 1970) or a time of day (as seconds), or {@code
   * ifEmpty}, also for a placeholder such as 1753-01-01. 9999-12-31 is infinite. A column that
   * mixes them is refused.
   */
  public double moment(Role role, double ifEmpty) {
    String text = text(role);
    if (text.isEmpty()) {
      return ifEmpty;
    }
    StoredValue stored = stored(role);
    MomentParser parser = parsers.moments(role);
    try {
      double moment = parser.parse(text, stored);
      return Double.isNaN(moment) ? ifEmpty : moment;
    } catch (InvalidInputException e) {
      throw located(e, role);
    }
  }

  /** Returns the seconds that one of the role's dates covers, a day or a month; 0 for no dates. */
  public double dateSpan(Role role) {
    return parsers.moments(role).dateSpan();
  }

  /** Returns what the role's moments are; null if none was read. */
  public MomentParser.@Nullable Sort momentSort(Role role) {
    return parsers.moments(role).sort();
  }

  /** Returns the x and y of a cell that holds both. */
  public double[] point(Role role) {
    List<String> parts = PointText.split(requiredText(role));
    if (parts.isEmpty() || stored(role) != null) {
      throw error(Kind.VALUE, role, named(role) + " is not an x and a y. Write it as 3.5 12.");
    }
    try {
      return new double[] {
        parsers.coordinates.parse(parts.get(0)), parsers.coordinates.parse(parts.get(1))
      };
    } catch (InvalidInputException e) {
      throw located(e, role);
    }
  }

  private InvalidInputException located(InvalidInputException predicate, Role role) {
    return error(predicate.problem().kind(), role, named(role) + " " + predicate.getMessage());
  }

  private String named(Role role) {
    return role.name() + " " + quote(label(role));
  }

  private @Nullable StoredValue stored(Role role) {
    return row.stored(row.origin(position(role)));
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
  public InvalidInputException error(Kind kind, Role role, String message) {
    InputProblem problem =
        Messages.problem(kind, file, row.line(), message).about(role.name(), label(role));
    return kind == Kind.VALUE ? new BadRowException(problem) : Messages.error(problem);
  }

  /** Returns the headers without padding. */
  public List<String> headers() {
    return rows.mapping.headers();
  }

  /** Returns the header under which the table has a column. */
  public String header(Role role) {
    return Names.clean(rows.header.cell(position(role)));
  }

  /** Returns the position of the column that the user names for a purpose, or refuses the name. */
  public int position(String header, String purpose) {
    return rows.mapping.position(header, purpose);
  }

  /** Returns the position of each matched column, by its header as the user gave it. */
  public Map<String, Integer> matches() {
    return rows.mapping.matches;
  }

  int position(Role role) {
    Integer position = rows.positions.get(role);
    return position == null ? -1 : position;
  }

  /** Returns a cell of the current row as the output carries it. */
  public String carriedCell(int position) {
    return carrying().apply(rawCell(position));
  }

  String rawCell(int position) {
    return row.cell(row.origin(position));
  }

  /** Returns what turns a raw cell into a carried one. */
  UnaryOperator<String> carrying() {
    if (file.rows().isPresent()) {
      return UnaryOperator.identity();
    }
    return rows.ruled ? cell -> Formulas.unguard(Names.clean(cell)) : Formulas::unguard;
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
