package io.pickpath.formats.internal.table;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.MomentParser;
import io.pickpath.formats.internal.cells.NumberParser;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One column in the rows of a {@link Survey}, and what its values look like in any language. */
public final class ColumnValues {
  private static final Pattern COUNT =
      Pattern.compile("(?:0|[1-9]\\d{0,5}|[1-9]\\d?[., ']\\d{3})(?:[.,]0*)?");

  private final String header;
  private final int position;
  private final List<TableRow> rows;

  /** One for each row; empty where it has none. */
  private final List<String> values = new ArrayList<>();

  private final Set<String> distinct = new LinkedHashSet<>();

  ColumnValues(String header, int position, List<TableRow> rows) {
    this.header = header;
    this.position = position;
    this.rows = rows;
    for (TableRow row : rows) {
      String value = row.label(row.origin(position));
      values.add(Damage.isNull(value) || Damage.isPlaceholder(value) ? "" : value);
    }
    distinct.addAll(values);
    distinct.remove("");
  }

  public String header() {
    return header;
  }

  /** Whether the header could mean the role. */
  public boolean isNamedLike(Role role) {
    return HeaderMatch.of(header, role, HeaderMatch.LOOSE) != HeaderMatch.NONE;
  }

  public int position() {
    return position;
  }

  /** Returns a value for each row, empty where it has none. */
  public List<String> values() {
    return values;
  }

  /** Returns the values that are not empty, each once. */
  public Set<String> distinct() {
    return distinct;
  }

  /** Returns the line of the first row whose value passes the test, or 0. */
  public int firstLine(Predicate<String> test) {
    for (int i = 0; i < values.size(); i++) {
      if (test.test(values.get(i))) {
        return rows.get(i).line();
      }
    }
    return 0;
  }

  public boolean isAll(Predicate<String> test) {
    return !distinct.isEmpty() && distinct.stream().allMatch(test);
  }

  public boolean isFull() {
    return !values.contains("");
  }

  /** Returns the value that most rows have, which may be the empty one. */
  public String usual() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return counts.isEmpty()
        ? ""
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  public boolean hasFewValues() {
    return distinct.size() <= Survey.FEW_VALUES;
  }

  /** Whether it has a few values, of which some recur. */
  public boolean isCategories() {
    return distinct.size() > 1 && hasFewValues() && distinct.size() < values.size();
  }

  /** Whether it holds whole numbers that are no ids: short, and without leading zeros. */
  public boolean isCounts() {
    return isAll(value -> COUNT.matcher(value).matches());
  }

  /** Whether it holds counts among fractions, as pieces among metres. Prices all have decimals. */
  boolean isCountsAndFractions() {
    return isAll(NumberParser::isNumber)
        && isFractions()
        && distinct.stream().anyMatch(value -> COUNT.matcher(value).matches());
  }

  /** Whether it holds numbers with fractions, as prices and measures are. */
  public boolean isFractions() {
    return isAll(value -> NumberParser.isNumber(withoutCurrency(value)))
        && !isCounts()
        && !isAll(value -> value.indexOf('.') < 0 && value.indexOf(',') < 0)
        && !isMoments();
  }

  private static String withoutCurrency(String value) {
    return value.replaceAll("\\p{Sc}|^\\p{Lu}{3} | \\p{Lu}{3}$", "").strip();
  }

  /** Whether it holds dates or times. */
  public boolean isMoments() {
    return isAll(MomentParser::isMoment);
  }

  /** Whether it numbers the rows: 1, 2, 3 or 10, 20, 30, perhaps anew for each list. */
  public boolean isLineNumbers() {
    double step = values.isEmpty() ? 0 : number(0);
    int longest = 0;
    for (int i = 0, run = 0; i < values.size(); i++) {
      run = number(i) == step ? 1 : run + 1;
      if (number(i) != run * step) {
        return false;
      }
      longest = Math.max(longest, run);
    }
    return longest > 2;
  }

  /** Returns a row's value as a number, roughly: its decimal mark is guessed. NaN for text. */
  public double number(int row) {
    String value = values.get(row);
    try {
      return NumberParser.isNumber(value) ? new NumberParser('.', true).parse(value) : Double.NaN;
    } catch (InvalidInputException tooLarge) {
      return Double.NaN;
    }
  }

  public static boolean isZero(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c != '0' && (i != 1 || (c != '.' && c != ','))) {
        return false;
      }
    }
    return !value.isEmpty();
  }

  /** Whether its values are parts of the keys, or rows with equal keys exist and agree in it. */
  boolean describes(ColumnValues keys) {
    Map<String, String> valueOfKey = new HashMap<>();
    boolean agrees = true;
    for (int i = 0; i < values.size() && agrees; i++) {
      String first = valueOfKey.putIfAbsent(keys.values.get(i), values.get(i));
      agrees = first == null || first.equals(values.get(i));
    }
    return (agrees && valueOfKey.size() < values.size()) || isPartOf(keys);
  }

  /** Whether each value stands in its row's key, as the aisle B does in the code B-02. */
  public boolean isPartOf(ColumnValues keys) {
    return isFull()
        && !isCounts()
        && IntStream.range(0, values.size())
            .allMatch(i -> keys.values.get(i).contains(values.get(i)));
  }

  /** Whether the values come in runs, or are codes of one form that each stand on several rows. */
  boolean groupsRows() {
    String last = "";
    int runs = 0;
    for (String value : values) {
      if (value.isEmpty() && last.isEmpty()) {
        return false;
      }
      if (!value.isEmpty() && !value.equals(last)) {
        runs++;
        last = value;
      }
    }
    boolean isOneForm =
        isAll(value -> value.length() > 1 && Names.hasDigit(value))
            && distinct.stream().map(Names::shape).distinct().count() == 1;
    return distinct.size() > 1
        && distinct.size() < values.size()
        && (runs == distinct.size() || (isOneForm && 2 * distinct.size() <= values.size()));
  }
}
