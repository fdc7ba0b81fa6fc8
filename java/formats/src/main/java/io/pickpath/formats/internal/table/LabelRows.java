package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.NumberParser;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Recognises the rows that a template puts below its header: labels, units, types and instructions.
 */
final class LabelRows {
  private static final int MOST = 10;
  private static final int WORDS_OF_A_SENTENCE = 4;
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?i)\\[\\D*]|\\(\\D*\\)|<\\D*>|(?:text|string|code|name|number|numeric|integer|decimal|float|double|date|datetime|timestamp|boolean|int|bigint|n?(?:var)?char|required|optional|mandatory)(?:\\d\\d|"
              + " ?\\([^()]+\\))?(?:["
              + " ,/(]+(?:required|optional|mandatory)\\)?)?|[CNX9]\\([\\d,]+\\)");
  private static final Pattern EXAMPLE = Pattern.compile("(?i)(?:e\\.g\\.|z\\. ?B\\.|example:).*");
  private static final Pattern DIVIDER = Pattern.compile("(?i).* below this (?:line|row).*");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[mcd]?m[3³]?|ft|in|k?g|lbs?|l|pcs|pieces|ea|units?|metres|meters|-|%");

  private final TableRow header;
  private final Role key;
  private final int keyAt;
  private final Map<Role, Integer> positions;

  LabelRows(TableRow header, Role key, Map<Role, Integer> positions) {
    this.header = header;
    this.key = key;
    this.positions = positions;
    keyAt = positions.getOrDefault(key, 0);
  }

  /** Returns how many of the rows below the header are no data yet. */
  int count(List<TableRow> below) {
    int labels = 0;
    for (int i = 0; i < Math.min(MOST, below.size()); i++) {
      if (Names.isBlank(below.get(i).cell(keyAt))
          && DIVIDER.matcher(below.get(i).text()).matches()) {
        return i + 1;
      } else if (Names.hasDigit(below.get(i).cell(keyAt))) {
        break;
      }
    }
    for (int i = 0; i < Math.min(MOST, below.size()); i++) {
      TableRow row = below.get(i);
      if (ReportRows.isRule(row)) {
        // Remarks count only if a rule parts them from data. The last row closes a frame.
        boolean hasData = i + 1 < below.size() && Names.hasDigit(below.get(i + 1).cell(keyAt));
        labels = hasData ? i + 1 : labels == i ? i + 1 : labels;
        if (hasData) {
          break;
        }
      } else if (labels == i && (isLabels(row) || standsOverNumbers(below, i))) {
        labels++;
      } else if (!isRemark(row)) {
        break;
      }
    }
    return labels;
  }

  private boolean isLabels(TableRow row) {
    String code = Names.clean(row.cell(keyAt));
    if (DESCRIPTION.matcher(code).matches()) {
      List<String> cells = row.filledCells();
      // One such word among others may be a location's name.
      return cells.stream().allMatch(cell -> isUnitOrType(cell) || !Names.hasDigit(cell))
          && 2 * cells.stream().filter(LabelRows::isUnitOrType).count() > cells.size();
    }
    if (Names.hasDigit(code)) {
      return EXAMPLE.matcher(code).matches();
    }
    if (code.isEmpty() || code.equals("-")) {
      // A list named "L" is no litre.
      return row.filledCells().stream().allMatch(LabelRows::isUnitOrType) && row.width() > 1;
    }
    return !row.hasDigit()
        && (HeaderMatch.of(code, key, HeaderMatch.PARTS) != HeaderMatch.NONE || echoes(row) > 1);
  }

  /** Labels in any language: words only, above a column of codes and one of numbers. */
  private boolean standsOverNumbers(List<TableRow> below, int index) {
    TableRow row = below.get(index);
    if (row.hasDigit() || row.filledCells().size() < header.filledCells().size()) {
      return false;
    }
    List<TableRow> data = below.subList(index + 1, Math.min(below.size(), index + 1 + MOST));
    return data.size() > 1
        && data.stream().allMatch(other -> Names.hasDigit(other.cell(keyAt)))
        && IntStream.range(0, row.width())
            .filter(this::isOfNumbers)
            .filter(at -> !Damage.isNull(row.cell(at)) && !Damage.isPlaceholder(row.cell(at)))
            .anyMatch(at -> data.stream().allMatch(other -> isNumber(other, at)));
  }

  /** Ids and items may be numbers or words, so they show nothing. */
  private boolean isOfNumbers(int position) {
    return positions.entrySet().stream()
            .anyMatch(e -> e.getValue() == position && !e.getKey().holdsCodes())
        || HeaderMatch.of(header.cell(position), StockRoles.QUANTITY, HeaderMatch.PARTS)
            != HeaderMatch.NONE;
  }

  private static boolean isNumber(TableRow row, int position) {
    return NumberParser.isNumber(Names.clean(row.cell(position)));
  }

  private static boolean isUnitOrType(String cell) {
    return UNIT.matcher(cell).matches() || DESCRIPTION.matcher(cell).matches();
  }

  /** Counts the cells that repeat a word of their header, as "Bin to pick from" under "bin". */
  private int echoes(TableRow row) {
    int count = 0;
    for (int at = 0; at < row.width(); at++) {
      List<String> words = Names.words(row.cell(at));
      boolean namesKey =
          at == keyAt
              && words.stream()
                  .anyMatch(w -> HeaderMatch.of(w, key, HeaderMatch.ALIAS) != HeaderMatch.NONE);
      count += namesKey || !Collections.disjoint(words, Names.words(header.cell(at))) ? 1 : 0;
    }
    return count;
  }

  private boolean isRemark(TableRow row) {
    String code = Names.clean(row.cell(keyAt));
    return code.isEmpty()
        ? Names.words(row.text()).size() > 2 && (row.filledCells().size() == 1 || !row.hasDigit())
        : !Names.hasDigit(code) && Names.words(code).size() >= WORDS_OF_A_SENTENCE;
  }
}
