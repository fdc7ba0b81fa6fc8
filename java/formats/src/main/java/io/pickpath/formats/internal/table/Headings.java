package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the column of lists to a printed report, which names each list only in a heading such as
 * "Pick list: P1". Skipped as titles, the headings would leave all lines in one list.
 */
final class Headings {
  /** Words and then a number, as in "Wave 12", but for the number of a page; or else one word. */
  private static final String NAME =
      "(?:(?!(?iu:page|seite|p[aá]gina) )[^\\s,;:\\d]+ ){1,3}\\d+(?![^\\s,;])|[^\\s,;:]+";

  /** A short number that only follows the words may be that of the page. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:\\d[\\d./:-]{3,}\\s+){0,2}(\\p{L}[\\p{L}\\s._°º-]{2,30}?)"
              + "(?:\\s*[:#]+\\s*|(?<=\\.|No|Nr|ID)\\s+|\\s+(?=\\S*\\d)(?!\\d\\d?(?:\\s|$)))"
              + ("(" + NAME + ")(?:[\\s,;].*)?"));

  private final Role group;
  private final int position;
  private final int keyAt;
  private String name = "";

  private Headings(Role group, TableRow header, int keyAt) {
    this.group = group;
    this.keyAt = keyAt;
    position = header.size();
  }

  /** Returns null unless a heading comes before the first row of data, and another one later. */
  static @Nullable Headings of(
      Role group, List<TableRow> above, TableRow header, List<TableRow> below, int keyAt) {
    Headings headings = new Headings(group, header, keyAt);
    above.forEach(headings::reads);
    below.stream().filter(row -> !ReportRows.isRule(row)).findFirst().ifPresent(headings::reads);
    if (headings.name.isEmpty()) {
      return null;
    }
    String first = headings.name;
    Set<String> names = new HashSet<>(Set.of(first));
    below.stream().filter(headings::reads).forEach(row -> names.add(headings.name));
    headings.name = first;
    return names.size() > 1 ? headings : null;
  }

  /** Takes the name from the row if it is a heading. */
  boolean reads(TableRow row) {
    String code = Names.clean(row.cell(keyAt));
    List<String> cells = row.filledCells();
    if (cells.isEmpty()
        || (Names.hasDigit(code) && code.indexOf(' ') < 0 && code.equals(cells.get(0)))) {
      return false;
    }
    // A label may have its value in the next cell.
    boolean isPair = cells.size() == 2 && Names.hasDigit(cells.get(1)) && names(cells.get(0));
    Matcher heading = HEADING.matcher(row.text());
    if (!isPair && !(heading.matches() && names(heading.group(1)))) {
      return false;
    }
    name = isPair ? cells.get(1) : heading.group(2);
    return true;
  }

  private boolean names(String label) {
    return HeaderMatch.of(label, group, HeaderMatch.PARTS) != HeaderMatch.NONE;
  }

  TableRow extend(TableRow header) {
    return header.with(position, group.name(), null);
  }

  TableRow complete(TableRow row) {
    // A surplus value stays one.
    TableRow kept =
        row.width() == position + 1 ? row.with(position + 1, row.cell(position), null) : row;
    return kept.with(position, name, null);
  }
}
