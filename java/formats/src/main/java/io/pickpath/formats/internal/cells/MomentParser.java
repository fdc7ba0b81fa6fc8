package io.pickpath.formats.internal.cells;

import static io.pickpath.formats.internal.cells.NumberParser.refusal;
import static io.pickpath.formats.internal.cells.TimeText.SECONDS_A_DAY;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of numbers, dates or times as values that sort: seconds since 1970 for a date,
 * seconds for a time of day.
 */
public final class MomentParser {
  /** Values of two sorts cannot be compared. */
  public enum Sort {
    NUMBER("a number"),
    TIME("a time without a date"),
    DATE("a date without a time zone"),
    INSTANT("a date with a time zone");

    final String phrase;

    Sort(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }

    public boolean hasDate() {
      return this == DATE || this == INSTANT;
    }
  }

  private static final int MOST_REMEMBERED = 1 << 12;
  private static final int LONGEST = 64;

  private static final double FIRST_DAY = DateText.midnight("1901", "1", "1");
  private static final double NEVER = DateText.midnight("9999", "1", "1");

  private final NumberParser numbers;
  private final @Nullable DateOrder named;
  private final boolean takesEnd;
  private final DateText dates;

  /** A long file has the same dates over and over. */
  private final Map<String, Double> remembered = new HashMap<>();

  private @Nullable Sort sort;
  private boolean holdsDates;

  /**
   * @param named null to have the order found from the values
   * @param takesEnd whether a window stands for its end, and not its start
   */
  public MomentParser(NumberParser numbers, @Nullable DateOrder named, boolean takesEnd) {
    this.numbers = numbers;
    this.named = named;
    this.takesEnd = takesEnd;
    dates = new DateText(named);
  }

  /** Whether the text is a date or a time, and no mere number. */
  public static boolean isMoment(String text) {
    return !readings(text).isEmpty();
  }

  /** Returns the moment at which a date or time is over, in each order that fits the text. */
  public static List<Double> readings(String text) {
    List<Double> readings = new ArrayList<>();
    for (DateOrder order : DateOrder.values()) {
      MomentParser parser = new MomentParser(new NumberParser('.', true), order, false);
      parser.dates.shortOrder = text.length() > 6 ? order : null;
      parser.holdsDates = true;
      try {
        double moment = parser.parse(text, null);
        if (parser.sort != Sort.NUMBER) {
          readings.add(moment + parser.dateSpan());
        }
      } catch (InvalidInputException inThisOrder) {
        // Another order may fit.
      }
    }
    return readings;
  }

  /** Learns the form of a column's dates from its first rows, and returns what stays in doubt. */
  public Optional<InputProblem> learn(List<TableRow> rows, int position) {
    Map<String, Integer> lineOfText = new LinkedHashMap<>();
    for (TableRow row : rows) {
      StoredValue stored = row.stored(position);
      String text = row.label(position);
      if (stored != null && stored.isMoment()) {
        holdsDates |= stored.type() == StoredValue.Type.DATE;
      } else if (!text.isEmpty() && text.length() <= LONGEST && !Damage.isNull(text)) {
        lineOfText.putIfAbsent(text, row.line());
      }
    }
    lineOfText.keySet().removeIf(text -> DatePlaceholders.meaning(text, true).isPresent());
    Map<String, String> textOfDate = new LinkedHashMap<>();
    for (String text : lineOfText.keySet()) {
      String date = TimeText.withoutTime(text);
      dates.learnDayFirst(date);
      holdsDates |=
          DateText.DATE.matcher(date).matches()
              || (DateText.MONTH.matcher(date).matches() && !NumberParser.isNumber(date));
      textOfDate.putIfAbsent(date, text);
    }
    ShortDates found = ShortDates.among(List.copyOf(textOfDate.keySet()), named);
    dates.shortOrder = found.order();
    holdsDates |=
        dates.shortOrder != null
            || (!textOfDate.isEmpty()
                && textOfDate.keySet().stream().allMatch(d -> DateText.MONTH.matcher(d).matches()));
    for (Map.Entry<String, Integer> value : lineOfText.entrySet()) {
      String doubt =
          TimeText.window(value.getKey()) == null
              ? found.doubt()
              : "is read as a window, of which the " + (takesEnd ? "end" : "start") + " counts.";
      if (!doubt.isEmpty()) {
        Kind kind = doubt.equals(found.doubt()) ? Kind.DATE_ORDER : Kind.OTHER;
        return Optional.of(
            InputProblem.of(kind, quote(value.getKey()) + " " + doubt).at("", value.getValue()));
      }
    }
    return Optional.empty();
  }

  /** Lets a number show the file's decimal mark. The point in a date such as 03.2027 is none. */
  public void learnMark(String text) {
    if (!holdsDates && !DateText.MONTH.matcher(text).matches()) {
      numbers.learn(text);
    }
  }

  /**
   * Returns a cell's value: NaN for "no date", and infinity for "never". Throws as {@link
   * NumberParser#parse} does.
   */
  public double parse(String text, @Nullable StoredValue stored) {
    if (stored != null && stored.type() == StoredValue.Type.DATE) {
      double moment = stored.number();
      return moment < FIRST_DAY
          ? Double.NaN
          : moment >= NEVER ? Double.POSITIVE_INFINITY : sorted(Sort.DATE, moment);
    }
    if (stored != null && holdsDates && stored.number() <= 0) {
      return Double.NaN;
    }
    if (stored != null && (dates.shortOrder == null || !stored.isNumber())) {
      return sorted(stored.isNumber() ? Sort.NUMBER : Sort.TIME, stored.number());
    }
    try {
      if (text.length() > LONGEST) {
        throw new DateTimeException(text);
      }
      Double value = remembered.get(text);
      if (value == null) {
        value = DatePlaceholders.meaning(text, holdsDates).orElseGet(() -> parse(text));
        if (remembered.size() < MOST_REMEMBERED) {
          remembered.put(text, value);
        }
      }
      return value;
    } catch (DateTimeException e) {
      throw refusal(
          Kind.VALUE,
          "is not a number, a date or a time. Write one such as 3, 2024-03-01, 2024-03-01 14:30 or"
              + " 14:30.");
    }
  }

  private double parse(String text) {

    if (dates.shortOrder == null
        && NumberParser.isNumber(text)
        && (sort == Sort.NUMBER || !DateText.MONTH.matcher(text).matches())) {
      return sorted(Sort.NUMBER, numbers.parse(text));
    }

    Matcher window = TimeText.window(text);
    if (window != null) {
      double moment = parse(text.substring(0, window.start(2)) + window.group(takesEnd ? 4 : 2));
      return moment + (takesEnd && TimeText.endsNextDay(window) ? SECONDS_A_DAY : 0);
    }
    Matcher stamp = TimeText.STAMP.matcher(text);
    if (stamp.matches()) {
      return parse(stamp.replaceFirst(stamp.group(4) == null ? "$1 $2:$3" : "$1 $2:$3:$4"));
    }
    Matcher time = TimeText.TIME.matcher(text);
    if (!time.find()) {
      return sorted(Sort.DATE, dates.midnight(text));
    }
    if (time.start() == 0) {
      return sorted(Sort.TIME, TimeText.seconds(time));
    }
    double moment = dates.midnight(text.substring(0, time.start())) + TimeText.seconds(time);
    return sorted(time.group(5) == null ? Sort.DATE : Sort.INSTANT, moment);
  }

  /** Returns the seconds that one of its dates covers, a day or a month; 0 if it has no dates. */
  public double dateSpan() {
    return sort == Sort.DATE || sort == Sort.INSTANT
        ? SECONDS_A_DAY * (dates.holdsMonths ? 31.0 : 1)
        : 0;
  }

  /** Returns what its values are; null before the first. */
  public @Nullable Sort sort() {
    return sort;
  }

  /** Returns one of its values as people write it. */
  public String show(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "no date" : "never";
    }
    if (sort == Sort.NUMBER) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    LocalDateTime moment = LocalDateTime.ofEpochSecond((long) value, 0, ZoneOffset.UTC);
    return sort == Sort.TIME
        ? moment.toLocalTime().toString()
        : moment.toString().replace('T', ' ').replaceFirst(" 00:00$", "")
            + (sort == Sort.INSTANT ? " UTC" : "");
  }

  private double sorted(Sort found, double value) {
    if (sort != null && sort != found) {
      throw refusal(
          Kind.OTHER,
          ("is " + found.phrase + ", but an earlier row has " + sort.phrase)
              + ", and the two cannot be compared. Use one kind throughout the column.");
    }
    sort = found;
    return value;
  }
}
