package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.StoredValue;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the damage that befell a row before the file came here. */
final class RowChecks {
  private static final Pattern SPLIT_NUMBER = Pattern.compile("-?\\d+,\\d+");

  private final Source file;
  private final Consumer<InputProblem> warnings;
  private final WantedColumns wanted;
  private final int columns;
  private final boolean valuesCanShift;
  private @Nullable Column group;
  private int groupAt = -1;
  private String soundId = "\0";
  private boolean warnedOfSurplus;
  private boolean mayHoldStrayCommas;
  private boolean warnedOfCode;
  private boolean warnedOfAmount;

  RowChecks(Source file, Consumer<InputProblem> warnings, DataRows rows, WantedColumns wanted) {
    this.file = file;
    this.warnings = warnings;
    this.wanted = wanted;
    columns = rows.header.size();
    valuesCanShift = rows.source.writesEmptyCells();
    // Some exports end every row with a delimiter.
    mayHoldStrayCommas =
        valuesCanShift
            && rows.source.impliesDecimalPoint()
            && rows.sample.stream().anyMatch(row -> row.size() == columns);
    for (Map.Entry<Column, Integer> column : rows.positions.entrySet()) {
      if (column.getKey().type() == Column.Type.GROUP && column.getValue() > groupAt) {
        group = column.getKey();
        groupAt = column.getValue();
      }
    }
  }

  void check(TableRow row) {
    if (row.width() > columns) {
      checkOverflow(row);
    }
    int position = row.origin(groupAt);
    if (group != null && (row.stored(position) != null || !row.cell(position).equals(soundId))) {
      checkId(row, position, group);
      soundId = row.cell(position);
    }
  }

  private void checkOverflow(TableRow row) {
    boolean beginsTable = wanted.missingIn(row, Match.ALIAS) == null;
    if (!valuesCanShift && !beginsTable) {
      if (!warnedOfSurplus) {
        warnedOfSurplus = true;
        String value = quote(row.cell(row.width() - 1));
        warn(row, "values to the right of the last header, such as " + value + ", are left out.");
      }
      return;
    }
    InputProblem problem =
        Messages.problem(
            Kind.VALUE,
            file,
            row.line(),
            ("the value " + quote(row.cell(row.width() - 1)) + " is in column " + row.width())
                + (", but the header has " + Messages.count(columns, "column"))
                + ". Give the column a header, or put quotes around a value that holds the"
                + " delimiter, such as a number with a decimal comma.");
    // The surplus may have shifted the list's name, or begin a table with other columns.
    boolean isAlone = groupAt <= 0 && !beginsTable;
    throw isAlone ? new BadRowException(problem) : Messages.error(problem);
  }

  private void checkId(TableRow row, int position, Column column) {
    checkCell(row, position, column);
    String id = row.label(position);
    if (id.isEmpty() || Damage.isNull(id)) {
      throw missing(row, column);
    }
    if (Damage.isError(id) || Damage.isScientific(id)) {
      throw badCell(
          row, column, id, "the " + column.name() + " is " + quote(id) + "." + Damage.explain(id));
    }
  }

  /** Refuses a cell whose value is lost, and warns once of one whose value may be. */
  void checkCell(TableRow row, int position, Column column) {
    StoredValue stored = row.stored(position);
    if (stored != null) {
      checkStored(row, stored, column);
    } else if (column.type() == Column.Type.TEXT && !warnedOfCode) {
      String code = row.cell(position).strip();
      if (Damage.looksLikeDate(code) || Damage.isScientific(code)) {
        warnedOfCode = true;
        warn(row, "the " + column.name() + " is " + quote(code) + "." + Damage.explain(code));
      }
    }
    if (mayHoldStrayCommas && column.isNumeric() && row.size() > columns) {
      String number = row.cell(position) + "," + row.cell(position + 1);
      if (SPLIT_NUMBER.matcher(number).matches()) {
        mayHoldStrayCommas = false;
        warn(
            row,
            ("the row has a comma too many, so its " + column.name() + " may be " + quote(number))
                + ". If it is, put quotes around each such number.");
      }
    }
    if (column.type() == Column.Type.AMOUNT && row.isCovered(position) && !warnedOfAmount) {
      warnedOfAmount = true;
      warn(
          row, "a " + column.name() + " that is merged over several rows counts for each of them.");
    }
  }

  private void checkStored(TableRow row, StoredValue stored, Column column) {
    String name = column.name();
    String code = stored.code();
    if (stored.type() == StoredValue.Type.UNCOMPUTED) {
      throw badCell(
          row,
          column,
          code,
          ("the formula for the " + name + " has no saved value.")
              + " Open the workbook in a spreadsheet and save it again.");
    }
    boolean isCode = column.type() == Column.Type.TEXT;
    if (isCode && stored.isMoment()) {
      throw badCell(
          row,
          column,
          code,
          ("the " + name + " " + quote(code) + " is stored as a date or time, which a spreadsheet")
              + (" makes of codes such as 1-2-3. " + Damage.KEEP_AS_TEXT));
    }
    if ((isCode || column.type() == Column.Type.GROUP)
        && stored.type() == StoredValue.Type.SHORTENED_NUMBER) {
      throw badCell(
          row,
          column,
          code,
          ("the " + name + " " + quote(code) + " is stored in scientific notation, and has lost")
              + (" its digits after the 15th. " + Damage.KEEP_AS_TEXT));
    }
  }

  InvalidInputException missing(TableRow row, Column column) {
    return badCell(
        row,
        column,
        "",
        ("no " + column.name() + " in the row " + quote(row.text()))
            + ". Fill it in, or delete the row if it holds totals, units or a note.");
  }

  private BadRowException badCell(TableRow row, Column column, String value, String message) {
    return new BadRowException(
        Messages.problem(Kind.VALUE, file, row.line(), message).about(column.name(), value));
  }

  private void warn(TableRow row, String message) {
    warnings.accept(Messages.problem(file, row.line(), message));
  }
}
