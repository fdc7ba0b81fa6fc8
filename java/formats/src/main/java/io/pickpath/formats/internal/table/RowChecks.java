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

/** Checks a row for damage from the export or a spreadsheet, such as surplus or spoilt values. */
final class RowChecks {
  private static final Pattern SPLIT_NUMBER = Pattern.compile("-?\\d+,\\d+");

  private final Source file;
  private final Consumer<InputProblem> warnings;
  private final RoleFinder wanted;
  private final int columns;
  private final boolean valuesCanShift;
  private @Nullable Role group;
  private int groupAt = -1;
  private String soundId = "\0";
  private boolean warnedOfSurplus;
  private boolean mayHoldStrayCommas;
  private boolean warnedOfCode;

  RowChecks(Source file, Consumer<InputProblem> warnings, DataRows rows, RoleFinder wanted) {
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
    for (Map.Entry<Role, Integer> role : rows.positions.entrySet()) {
      if (role.getKey().type() == Role.Type.GROUP && role.getValue() > groupAt) {
        group = role.getKey();
        groupAt = role.getValue();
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
    boolean beginsTable = wanted.missingIn(row, HeaderMatch.ALIAS) == null;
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

  private void checkId(TableRow row, int position, Role role) {
    checkCell(row, position, role);
    String id = row.label(position);
    if (id.isEmpty() || Damage.isNull(id)) {
      throw missing(row, role);
    }
    if (Damage.isError(id) || Damage.isScientific(id)) {
      throw badCell(
          row, role, id, "the " + role.name() + " is " + quote(id) + "." + Damage.explain(id));
    }
  }

  /** Refuses a cell whose value is lost, and warns once of one whose value may be. */
  void checkCell(TableRow row, int position, Role role) {
    StoredValue stored = row.stored(position);
    if (stored != null) {
      checkStored(row, stored, role);
    } else if (role.type() == Role.Type.TEXT && !warnedOfCode) {
      String code = row.cell(position).strip();
      if (Damage.looksLikeDate(code) || Damage.isScientific(code)) {
        warnedOfCode = true;
        warn(row, "the " + role.name() + " is " + quote(code) + "." + Damage.explain(code));
      }
    }
    if (mayHoldStrayCommas && role.isNumeric() && row.size() > columns) {
      String number = row.cell(position) + "," + row.cell(position + 1);
      if (SPLIT_NUMBER.matcher(number).matches()) {
        mayHoldStrayCommas = false;
        warn(
            row,
            ("the row has a comma too many, so its " + role.name() + " may be " + quote(number))
                + ". If it is, put quotes around each such number.");
      }
    }
  }

  private void checkStored(TableRow row, StoredValue stored, Role role) {
    String name = role.name();
    String code = stored.code();
    if (stored.type() == StoredValue.Type.UNCOMPUTED) {
      throw badCell(
          row,
          role,
          code,
          ("the formula for the " + name + " has no saved value.")
              + " Open the workbook in a spreadsheet and save it again.");
    }
    boolean isCode = role.type() == Role.Type.TEXT;
    if (isCode && stored.isMoment()) {
      throw badCell(
          row,
          role,
          code,
          ("the " + name + " " + quote(code) + " is stored as a date or time, which a spreadsheet")
              + (" makes of codes such as 1-2-3. " + Damage.KEEP_AS_TEXT));
    }
    if ((isCode || role.type() == Role.Type.GROUP)
        && stored.type() == StoredValue.Type.SHORTENED_NUMBER) {
      throw badCell(
          row,
          role,
          code,
          ("the " + name + " " + quote(code) + " is stored in scientific notation, and has lost")
              + (" its digits after the 15th. " + Damage.KEEP_AS_TEXT));
    }
  }

  InvalidInputException missing(TableRow row, Role role) {
    return badCell(
        row,
        role,
        "",
        ("no " + role.name() + " in the row " + quote(row.text()))
            + ". Fill it in, or delete the row if it holds totals, units or a note.");
  }

  private BadRowException badCell(TableRow row, Role role, String value, String message) {
    return new BadRowException(
        Messages.problem(Kind.VALUE, file, row.line(), message).about(role.name(), value));
  }

  private void warn(TableRow row, String message) {
    warnings.accept(Messages.problem(file, row.line(), message));
  }
}
