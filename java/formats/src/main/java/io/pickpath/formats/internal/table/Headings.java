package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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

  /** With nothing else on its row and no gap before it, it is taken for the list's. */
  private static final Pattern NUMBERED =
      Pattern.compile("(\\p{L}[\\p{L} ._°º-]{1,29}\\S) (\\d\\d?)");

  private static final Pattern PAGE = Pattern.compile("(?iu).*(page|seite|p[aá]gina)");

  private final Role group;
  private final Predicate<String> isLabel;
  private final int position;
  private final int keyAt;
  private String name = "";
  private String label = "";

  private Headings(Role group, Predicate<String> isLabel, TableRow header, int keyAt) {
    this.isLabel = isLabel;
    this.group = group;
    this.keyAt = keyAt;
    position = header.size();
  }

  /** Returns null unless a heading comes before the first row of data, and another one later. */
  static @Nullable Headings of(
      Role group,
      Predicate<String> isLabel,
      List<TableRow> above,
      TableRow header,
      List<TableRow> below,
      int keyAt) {
    Headings headings = new Headings(group, isLabel, header, keyAt);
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

  /**
   * Names headings whose label is in words that are not known, but stays while its name changes.
   */
  static Optional<InputProblem> likely(
      Role group, List<TableRow> above, TableRow header, List<TableRow> below, int keyAt) {
    Headings any = new Headings(group, text -> !PAGE.matcher(text).matches(), header, keyAt);
    above.forEach(any::reads);
    if (any.label.isEmpty() || of(group, any.label::equals, above, header, below, keyAt) == null) {
      return Optional.empty();
    }
    String message =
        ("no column " + quote(group.name()) + ", so all lines form one. If the headings ")
            + (quote(any.label) + " name each " + group.name() + ", name that as its header.");
    return Optional.of(InputProblem.of(Kind.COLUMN, message).about(group.name(), any.label));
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
    boolean isPair =
        cells.size() == 2 && Names.hasDigit(cells.get(1)) && isLabel.test(cells.get(0));
    Matcher heading = HEADING.matcher(row.text());
    boolean isHeading = heading.matches() || heading.usePattern(NUMBERED).matches();
    if (!isPair && !(isHeading && isLabel.test(heading.group(1)))) {
      return false;
    }
    label = isPair ? cells.get(0) : heading.group(1);
    name = isPair ? cells.get(1) : heading.group(2);
    return true;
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
