package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.NumberParser;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells notes and totals from data: by their words, or by how they differ from the other rows. */
final class Remarks {
  /** What a console shows before its answer. */
  static final Pattern PROMPT =
      Pattern.compile("(?i)(?:SQL|mysql|sqlite|\\d+)>.*|\\w+=[#>].*|select .* from .*");

  private static final String PAGE =
      "(?:page|seite|página|pagina):? \\d+(?: ?(?:of|von|sur|de|van|/) ?\\d+)?";
  private static final Pattern REMARK =
      Pattern.compile(
          ("(?iu)[-*= ]*(?:" + PAGE + "|end of (?:report|list|file|data)|ende der liste")
              + "|continued.*)[-*=. ]*|(?:completion time|time(?: taken)?|elapsed|run time): .*"
              + "|(?:printed|generated|exported|created|gedruckt|erstellt)"
              + "(?::| (?:by|on|at|from|am|von)\\b| \\d).*|(?:#|--|//) .*|"
              + PROMPT.pattern());
  private static final Pattern PAGE_TITLE = Pattern.compile("(?iu).* " + PAGE + "|- \\d+ -|©.*");
  private static final Pattern MARK = Pattern.compile("[^\\p{L}\\d]{5,}|EOF|\\d{1,3}/\\d{1,3}");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)\\*+|(?:\\*+ ?)?(?:(?:grand |sub-?|gesamt|zwischen|end|sous-)?"
              + "(?:sum|summe|ergebnis|totaal|total[es]?)|gesamt|合计|总计|合計):?"
              + "|(?:grand |sub-?)?(?:totals?|summe)(?::.*| [\\d.,]+| (?:for|of) .*| .*:.*)");

  /** "Zone A Total", but also an item such as "Total Care". */
  private static final Pattern NAMED_TOTAL =
      Pattern.compile("(?iu)(?:(?:grand |sub-?)?totals?|summe) (.*)|(.*) (?:total|ergebnis)");

  private static final Pattern LABEL = Pattern.compile("\\p{L}:(?:\\s|$)");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** So many words more than any value of its column make a sentence. */
  private static final int MORE_WORDS = 4;

  private static final int WORDS_OF_A_CODE = 3;

  /** What the rows of data are like in one column. */
  private record Profile(int mostWords, boolean hasLabels, boolean isAlwaysText) {}

  private final TableRow header;
  private final int key;
  private final int[] codes;
  private final List<TableRow> sample;
  private final boolean keysAreNumbers;
  private final Map<Integer, Profile> profiles = new HashMap<>();

  /**
   * @param key the position of the column that a row of data has filled
   * @param codes those of all columns that hold a name or a code
   */
  Remarks(TableRow header, int key, int[] codes, List<TableRow> sample) {
    this.header = header;
    this.key = key;
    this.codes = codes;
    this.sample = sample;
    keysAreNumbers = sample.isEmpty() || isDigits(sample.get(0).cell(key));
  }

  /** Whether the key could be the count in a row of totals. */
  boolean mayBeCount(String code) {
    return !keysAreNumbers && isDigits(code);
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '9' || (text.charAt(i) < '0' && text.charAt(i) != ' ')) {
        return false;
      }
    }
    return true;
  }

  boolean isRemark(TableRow row) {
    List<String> cells = row.filledCells();
    return isTotal(row, cells)
        || (cells.size() == 1 && isNote(row, cells.get(0)))
        || ((cells.size() == 1 || !Names.hasDigit(row.cell(key)))
            && REMARK.matcher(row.text()).matches());
  }

  private boolean isTotal(TableRow row, List<String> cells) {
    String code = Names.clean(row.cell(key));
    String label = (code.isEmpty() || isCount(code)) && !cells.isEmpty() ? cells.get(0) : code;
    // A lone star beside a list's name may stand for a bin that is not chosen yet.
    boolean mayBeLine = label.matches("\\*+") && !label.equals(cells.get(0));
    if (TOTAL.matcher(label).matches()) {
      return !mayBeLine;
    }
    if (!label.equals(code) && !code.isEmpty() && label.equalsIgnoreCase("trailer")) {
      return true;
    }
    Matcher named = NAMED_TOTAL.matcher(label);
    if (named.matches()) {
      String name = named.group(named.group(1) != null ? 1 : 2);
      return !label.equals(code) || lacksText(row) || sumsUp(row, name);
    }
    return code.isEmpty() && isBareSum(row, cells);
  }

  /** Whether the key is a number, and no more than the rows that it could count. */
  private boolean isCount(String code) {
    return mayBeCount(code)
        && NumberParser.isNumber(code)
        && (sample.size() >= DataRows.LOOK_AHEAD / 2
            || Double.parseDouble(code.replace(" ", "")) <= sample.size());
  }

  /**
   * Whether the row totals those that hold the name: it lacks a value of theirs, or has their sum.
   */
  private boolean sumsUp(TableRow total, String name) {
    List<TableRow> rows = sample.stream().filter(row -> row.cleanCells().contains(name)).toList();
    boolean hasNumber = false;
    for (int at = 0; at < header.width() && !rows.isEmpty(); at++) {
      ColumnValues parts = new ColumnValues("", at, rows);
      ColumnValues own = new ColumnValues("", at, List.of(total));
      if (at != key && parts.isFull() && !own.isFull()) {
        return true;
      }
      double sum = IntStream.range(0, rows.size()).mapToDouble(parts::number).sum();
      if (at != key && !holdsCodes(at) && !Double.isNaN(sum)) {
        hasNumber = true;
        // Two lines may ask for as much, so one row shows no sum.
        if (rows.size() > 1 && Math.abs(sum - own.number(0)) < 1e-6 && !hasOtherCode(total, rows)) {
          return true;
        }
      }
    }
    return !rows.isEmpty() && !hasNumber && total.filledCells().size() == 1;
  }

  private boolean hasOtherCode(TableRow total, List<TableRow> rows) {
    return IntStream.of(codes)
        .anyMatch(
            at -> at != key && rows.stream().noneMatch(row -> row.cell(at).equals(total.cell(at))));
  }

  private boolean holdsCodes(int position) {
    return IntStream.of(codes).anyMatch(at -> at == position);
  }

  /** Whether the row holds only numbers. A line that lacks just its bin would still have text. */
  private boolean isBareSum(TableRow row, List<String> cells) {
    return IntStream.of(codes).allMatch(at -> Names.isBlank(row.cell(at)))
        && !cells.isEmpty()
        && cells.stream().allMatch(NumberParser::isNumber)
        && lacksText(row);
  }

  private boolean lacksText(TableRow row) {
    return IntStream.range(0, header.width())
        .anyMatch(at -> at != key && Names.isBlank(row.cell(at)) && profile(at).isAlwaysText);
  }

  /** Whether a row's only text is unlike the values of its column. */
  private boolean isNote(TableRow row, String text) {
    if (isLineInOnePiece(text)) {
      return false;
    }
    int position = row.width() - 1;
    Profile profile = profile(position);
    if (profile.mostWords == 0 || (position == key && profile.mostWords > WORDS_OF_A_CODE)) {
      return PAGE_TITLE.matcher(text).matches() || (position != key && words(text) > MORE_WORDS);
    }
    if (PAGE_TITLE.matcher(text).matches()
        || words(text) >= profile.mostWords + MORE_WORDS
        || (!profile.hasLabels && LABEL.matcher(text).find())) {
      return true;
    }
    boolean isPhrase = profile.mostWords == 1 && words(text) > (row.size() == 1 ? 1 : 2);
    return position != key && (isPhrase || (row.size() == 1 && MARK.matcher(text).matches()));
  }

  /** A line whose text overran its column: it begins as other lines do, and ends in a code. */
  private boolean isLineInOnePiece(String text) {
    String[] words = SPACES.split(text, -1);
    String last = words[words.length - 1];
    return Names.hasDigit(words[0])
        && Names.hasDigit(last)
        && !isDigits(last)
        && sample.stream()
            .anyMatch(row -> row.width() > 1 && Names.clean(row.cell(0)).equals(words[0]));
  }

  private Profile profile(int position) {
    return profiles.computeIfAbsent(position, this::learn);
  }

  private Profile learn(int position) {
    boolean holdsCodes = holdsCodes(position);
    List<TableRow> full = sample.stream().filter(row -> row.filledCells().size() > 1).toList();
    List<TableRow> coded = full.stream().filter(row -> Names.hasDigit(row.cell(key))).toList();
    // Where keys are words, such as the names of items, nothing shows which rows are data.
    List<String> values =
        2 * coded.size() > full.size()
            ? coded.stream().map(row -> Names.clean(row.cell(position))).toList()
            : List.of();
    return new Profile(
        values.stream().mapToInt(Remarks::words).max().orElse(0),
        values.stream().anyMatch(value -> LABEL.matcher(value).find()),
        values.size() > 1
            && values.stream()
                .noneMatch(v -> v.isEmpty() || (!holdsCodes && NumberParser.isNumber(v))));
  }

  private static int words(String text) {
    return text.isEmpty() ? 0 : SPACES.split(text, -1).length;
  }
}
