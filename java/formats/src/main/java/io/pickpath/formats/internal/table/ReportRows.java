package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises the rows that a report or a console puts around its data: rules, repeated titles and
 * headers, totals, page numbers and the count of rows. Any such row that has words of its own is
 * reported, so that no line is lost in silence.
 */
final class ReportRows {
  private static final int MOST_QUOTED = 5;
  private static final int LONGEST_REMARK = 500;
  private static final Pattern RULE =
      Pattern.compile(
          "(?=.*[-=_*~\\u2014\\u2500-\\u257f]{2})[-=_*~+|!: \\u2014\\u2500-\\u257f]{3,}+"
              + "|[-=*.](?: ?[-=*.]){5,}+|```\\w*");
  private static final Pattern ROW_COUNT =
      Pattern.compile(
          "(?iu)[(\\[]?(\\d{1,9}|no)"
              + " (?:rows?|records?|lines?|zeilen?|datensätze|lignes?|filas?|rijen|righe)"
              + "(?:\\(s\\))?(?: +(?:affected|selected|in set|returned|retrieved|fetched|found"
              + "|exported|betroffen|ausgewählt|affectée|afectada|sélectionnée|(?:x )?\\d+ col).*)?"
              + "[).]*|(?:total |number of )?(?:rows|records|row count|record count):? (\\d{1,9})");
  private static final Pattern WORD = Pattern.compile("\\p{L}{4}");

  private final Source file;
  private final Consumer<InputProblem> warnings;
  private final TableRow header;
  private final int key;
  private final Collection<Integer> used;
  private final boolean framed;
  private final Remarks remarks;
  private final Set<Integer> titleHashes = new HashSet<>();
  private final Set<String> titles = new HashSet<>();
  private final List<TableRow> firstSkipped = new ArrayList<>();
  private int skipped;
  private int rowsSinceCount;

  /**
   * @param above the rows above the header
   * @param key the position of the column that a row of data has filled
   * @param used the positions of all columns that are read
   * @param ruled whether a rule borders the header
   */
  ReportRows(
      Source file,
      Consumer<InputProblem> warnings,
      List<TableRow> above,
      TableRow header,
      int key,
      Collection<Integer> used,
      boolean ruled,
      Remarks remarks) {
    this.file = file;
    this.warnings = warnings;
    this.header = header;
    this.key = key;
    this.used = used;
    this.remarks = remarks;
    framed = ruled && header.size() > 2 && Names.isBlank(header.cell(0));
    for (TableRow title : above) {
      if (WORD.matcher(title.text()).find()) {
        titleHashes.add(lettersHash(title));
        titles.add(withoutNumbers(title));
      }
    }
  }

  static boolean isRule(TableRow row) {
    String text = row.text();
    return !text.isEmpty()
        && !Character.isLetterOrDigit(text.charAt(0))
        && RULE.matcher(text).matches();
  }

  /** Whether the row is no data. Call it for each row, in order. */
  boolean skips(TableRow row) {
    boolean skips = isTitle(row) || (!isPlainlyData(row) && isReportRow(row));
    rowsSinceCount += skips ? 0 : 1;
    return skips;
  }

  /** The quick test that nearly every row passes: its key is a code, with a digit. */
  private boolean isPlainlyData(TableRow row) {
    String code = row.cell(key);
    return Names.hasDigit(code)
        && (code.indexOf(' ') < 0
            || (row.width() > 1
                && row.width() == header.width()
                && !Names.isBlank(row.cell(key == 0 ? 1 : key - 1))
                && !code.contains("otal")))
        && !remarks.mayBeCount(code)
        && !code.equals(header.cell(key));
  }

  private boolean isTitle(TableRow row) {
    return !titles.isEmpty()
        && titleHashes.contains(lettersHash(row))
        && titles.contains(withoutNumbers(row))
        && report(row);
  }

  private static int lettersHash(TableRow row) {
    int hash = 0;
    for (int position = 0; position < row.width(); position++) {
      String cell = row.cell(position);
      for (int i = 0; i < cell.length(); i++) {
        hash = Character.isLetter(cell.charAt(i)) ? 31 * hash + cell.charAt(i) : hash;
      }
    }
    return hash;
  }

  /** Page titles differ only in their page number and time. */
  private static String withoutNumbers(TableRow row) {
    return row.text().replaceAll("\\d+", "0").replaceAll("\\s+", " ");
  }

  private boolean isReportRow(TableRow row) {
    if (repeatsHeader(row) || isRule(row) || holdsOnlyUnusedErrors(row)) {
      return true;
    }
    String text = row.text();
    if (text.length() <= LONGEST_REMARK) {
      Matcher count = ROW_COUNT.matcher(text);
      if (count.matches()) {
        compare(count.group(1) != null ? count.group(1) : count.group(2), row);
        return true;
      }
      if (remarks.isRemark(row)) {
        return report(row);
      }
    }
    return framed && row.size() == 1 && report(row);
  }

  private boolean repeatsHeader(TableRow row) {
    for (int position = 0; position < Math.max(row.width(), header.width()); position++) {
      if (!Names.clean(row.cell(position)).equalsIgnoreCase(Names.clean(header.cell(position)))) {
        return false;
      }
    }
    return true;
  }

  /** Formulas that were filled down past the last row of data. */
  private boolean holdsOnlyUnusedErrors(TableRow row) {
    for (int position = 0; position < row.size(); position++) {
      String cell = Names.clean(row.cell(position));
      boolean hasValue = !cell.isEmpty() || row.stored(position) != null;
      if (used.contains(position) ? hasValue : !cell.isEmpty() && !Damage.isError(cell)) {
        return false;
      }
    }
    return true;
  }

  private void compare(String stated, TableRow row) {
    if (!stated.equalsIgnoreCase(rowsSinceCount == 0 ? "no" : "")
        && !stated.equals(String.valueOf(rowsSinceCount))) {
      warnings.accept(
          Messages.problem(
              file,
              row.line(),
              ("the file says " + quote(row.text()) + ", but has " + count(rowsSinceCount, "row"))
                  + " above that. Check that it is complete."));
    }
    rowsSinceCount = 0;
  }

  /** Notes a row that is skipped, and returns true. */
  boolean report(TableRow row) {
    if (skipped++ < MOST_QUOTED) {
      firstSkipped.add(row);
    }
    return true;
  }

  /** Names the rows that were skipped since the last call. */
  void warn() {
    if (skipped > 0) {
      List<String> quoted =
          firstSkipped.stream()
              .map(row -> quote(row.text()) + " (line " + row.line() + ")")
              .toList();
      warnings.accept(
          Messages.problem(
              file,
              0,
              ("skipped " + count(skipped, "row") + " of titles, labels or totals: ")
                  + (String.join(", ", quoted) + (skipped > MOST_QUOTED ? ", ..." : "."))));
    }
    skipped = 0;
    firstSkipped.clear();
  }
}
