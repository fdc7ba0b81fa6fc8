package io.pickpath.formats.internal.cells;

import static io.pickpath.formats.internal.cells.NumberParser.refusal;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of numbers, dates or times as values that sort: seconds since 1970 for a date,
 * seconds for a time of day. 01/02/2024 is read only once the order of day and month is known.
 */
public final class MomentParser {
  /** Values of two sorts cannot be compared. */
  private enum Sort {
    NUMBER("a number"),
    TIME("a time without a date"),
    DATE("a date without a time zone"),
    INSTANT("a date with a time zone");

    final String phrase;

    Sort(String phrase) {
      this.phrase = phrase;
    }
  }

  private static final int MONTHS = 12;
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LONGEST = 64;

  /** English, then German, French, Spanish and Dutch where they differ. */
  private static final List<String> MONTH_NAMES =
      List.of(
          "jan.*|jän.*|ene.*",
          "feb.*|fév.*",
          "m[aä]r.*|mrz|mrt|maart",
          "apr.*|avr.*|abr.*",
          "ma[iy]o?|mei",
          "jun.*|juin",
          "jul.*|juil.*",
          "aug.*|août|ago.*",
          "sep.*",
          "o[ck]t.*",
          "nov.*",
          "d[eé][cz].*|dic.*");

  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|[ T,]+)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?(?:\\h?([AP])\\.?M\\.?)?"
              + " ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE =
      Pattern.compile(
          "(?:\\p{L}+\\.?,? )??(\\d{1,4}|\\p{L}{3,})([-./ ])[ ]?(\\d\\d?|\\p{L}{3,})"
              + "[-./, ]{1,2}(\\d{1,4})\\.?");

  /** As in 2027-03, 03/2027, 03.2027 or Mar 2027, which is how expiry is often printed. */
  private static final Pattern MONTH =
      Pattern.compile(
          "((?:19|2[01])\\d\\d)[-/](\\d\\d?)|(0?[1-9]|1[0-2]|\\p{L}{3,})[-./"
              + " ]((?:19|2[01])\\d\\d)");

  /** As in 08:00-12:00. After a T, or after a date and with an earlier end, it is a time zone. */
  private static final Pattern WINDOW =
      Pattern.compile("(.*[ ,])??(\\d\\d?:\\d\\d)( ?[-–] ?)(\\d\\d?:\\d\\d)");

  /** As in 20240301143000. */
  private static final Pattern STAMP =
      Pattern.compile("((?:19|2[01])\\d{6})([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d)?");

  private static final double FIRST_DAY = midnight("1901", "1", "1");
  private static final double NEVER = midnight("9999", "1", "1");

  private final NumberParser numbers;
  private final @Nullable DateOrder named;
  private final boolean takesEnd;
  private @Nullable Boolean dayFirst;
  private @Nullable DateOrder shortOrder;
  private @Nullable Sort sort;
  private boolean holdsDates;
  private boolean holdsMonths;

  /**
   * @param named null to have the order found from the values
   * @param takesEnd whether a window stands for its end, and not its start
   */
  public MomentParser(NumberParser numbers, @Nullable DateOrder named, boolean takesEnd) {
    this.numbers = numbers;
    this.named = named;
    this.takesEnd = takesEnd;
    if (named != null && named != DateOrder.YEAR_FIRST) {
      dayFirst = named == DateOrder.DAY_FIRST;
    }
  }

  /** Whether the text is a date or a time, and no mere number. */
  public static boolean isMoment(String text) {
    for (DateOrder order : DateOrder.values()) {
      MomentParser parser = new MomentParser(new NumberParser('.', true), order, false);
      parser.shortOrder = text.length() > 6 ? order : null;
      parser.holdsDates = true;
      try {
        parser.parse(text, null);
        if (parser.sort != Sort.NUMBER) {
          return true;
        }
      } catch (InvalidInputException inThisOrder) {
        // Another order may fit.
      }
    }
    return false;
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
    lineOfText
        .keySet()
        .removeIf(
            text -> DatePlaceholders.isNone(text, true) || DatePlaceholders.isNever(text, true));
    Map<String, String> textOfDate = new LinkedHashMap<>();
    for (String text : lineOfText.keySet()) {
      String date = withoutTime(text);
      learnDayFirst(date);
      holdsDates |=
          DATE.matcher(date).matches()
              || (MONTH.matcher(date).matches() && !NumberParser.isNumber(date));
      textOfDate.putIfAbsent(date, text);
    }
    ShortDates found = ShortDates.among(List.copyOf(textOfDate.keySet()), named);
    shortOrder = found.order();
    holdsDates |=
        shortOrder != null
            || (!textOfDate.isEmpty()
                && textOfDate.keySet().stream().allMatch(MONTH.asMatchPredicate()));
    for (Map.Entry<String, Integer> value : lineOfText.entrySet()) {
      String doubt =
          window(value.getKey()) == null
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
    if (!holdsDates && !MONTH.matcher(text).matches()) {
      numbers.learn(text);
    }
  }

  private static String withoutTime(String text) {
    Matcher stamp = STAMP.matcher(text);
    Matcher window = window(text);
    return stamp.matches()
        ? stamp.group(1)
        : TIME.matcher(window == null ? text : text.substring(0, window.end(2))).replaceFirst("");
  }

  /** Takes the order of day and month from a date that can be read in only one way. */
  private void learnDayFirst(String text) {
    Matcher date = DATE.matcher(text);
    if (dayFirst == null
        && date.matches()
        && isShortNumber(date.group(1))
        && isShortNumber(date.group(3))) {
      boolean firstIsDay = Integer.parseInt(date.group(1)) > MONTHS;
      if (firstIsDay != (Integer.parseInt(date.group(3)) > MONTHS)) {
        dayFirst = firstIsDay;
      }
    }
  }

  private static @Nullable Matcher window(String text) {
    Matcher window = WINDOW.matcher(text);
    return window.matches()
            && (window.group(1) == null || !window.group(3).equals("-") || !endsNextDay(window))
        ? window
        : null;
  }

  private static boolean endsNextDay(Matcher window) {
    return Integer.parseInt(window.group(4).replace(":", ""))
        < Integer.parseInt(window.group(2).replace(":", ""));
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
    if (stored != null && (shortOrder == null || !stored.isNumber())) {
      return sorted(stored.isNumber() ? Sort.NUMBER : Sort.TIME, stored.number());
    }
    try {
      if (text.length() > LONGEST) {
        throw new DateTimeException(text);
      }
      return DatePlaceholders.isNone(text, holdsDates)
          ? Double.NaN
          : DatePlaceholders.isNever(text, holdsDates) ? Double.POSITIVE_INFINITY : parse(text);
    } catch (DateTimeException e) {
      throw refusal(
          Kind.VALUE,
          "is not a number, a date or a time. Write one such as 3, 2024-03-01, 2024-03-01 14:30 or"
              + " 14:30.");
    }
  }

  private double parse(String text) {
    Matcher month = MONTH.matcher(text);
    if (shortOrder == null
        && NumberParser.isNumber(text)
        && (sort == Sort.NUMBER || !month.matches())) {
      return sorted(Sort.NUMBER, numbers.parse(text));
    }
    if (month.matches()) {
      holdsMonths = true;
      boolean yearFirst = month.group(1) != null;
      return sorted(
          Sort.DATE, midnight(month.group(yearFirst ? 1 : 4), month.group(yearFirst ? 2 : 3), "1"));
    }
    Matcher window = window(text);
    if (window != null) {
      double moment = parse(text.substring(0, window.start(2)) + window.group(takesEnd ? 4 : 2));
      return moment + (takesEnd && endsNextDay(window) ? SECONDS_A_DAY : 0);
    }
    Matcher stamp = STAMP.matcher(text);
    if (stamp.matches()) {
      return parse(stamp.replaceFirst(stamp.group(4) == null ? "$1 $2:$3" : "$1 $2:$3:$4"));
    }
    Matcher time = TIME.matcher(text);
    if (!time.find()) {
      return sorted(Sort.DATE, midnight(text));
    }
    if (time.start() == 0) {
      return sorted(Sort.TIME, seconds(time));
    }
    double moment = midnight(text.substring(0, time.start())) + seconds(time);
    return sorted(time.group(5) == null ? Sort.DATE : Sort.INSTANT, moment);
  }

  /** Returns the seconds that one of its dates covers, a day or a month; 0 if it has no dates. */
  public double dateSpan() {
    return sort == Sort.DATE || sort == Sort.INSTANT ? SECONDS_A_DAY * (holdsMonths ? 31.0 : 1) : 0;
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

  private static double seconds(Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    int minute = Integer.parseInt(time.group(2));
    double second = time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
    if (time.group(4) != null && hour <= MONTHS) {
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
    }
    boolean endOfDay = hour == 24 && minute == 0 && second == 0;
    int whole = endOfDay ? SECONDS_A_DAY : LocalTime.of(hour, minute, (int) second).toSecondOfDay();
    String zone = time.group(5);
    boolean hasOffset = zone != null && !Character.isLetter(zone.charAt(0));
    return whole + second % 1 - (hasOffset ? ZoneOffset.of(zone).getTotalSeconds() : 0);
  }

  private double midnight(String text) {
    LocalDate inShort = shortOrder == null ? null : shortOrder.read(text);
    if (inShort != null) {
      holdsMonths |= DateOrder.MONTH_AND_YEAR.matcher(text).matches();
      return (double) (inShort.toEpochDay() * SECONDS_A_DAY);
    }
    learnDayFirst(text);
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      throw new DateTimeException(text);
    }
    String first = date.group(1);
    String second = date.group(3);
    String third = date.group(4);
    if (isNumber(first) && first.length() > 2) {
      return midnight(first, second, third);
    }
    boolean startsWithDay =
        isNumber(first) && (!isNumber(second) || isDayFirst(first, second, date.group(2)));
    return startsWithDay ? midnight(third, second, first) : midnight(third, first, second);
  }

  private boolean isDayFirst(String first, String second, String separator) {
    if (dayFirst != null) {
      return dayFirst;
    }
    // No country puts the month first between points.
    if (separator.equals(".") || Integer.parseInt(first) == Integer.parseInt(second)) {
      return true;
    }
    throw refusal(
        Kind.DATE_ORDER,
        "could have its day or its month first. Write dates as 2024-03-01, or name the order.");
  }

  private static double midnight(String year, String month, String day) {
    if (!isNumber(day)) {
      throw new DateTimeException(day);
    }

    LocalDate date = LocalDate.of(DateOrder.year(year), month(month), Integer.parseInt(day));
    return (double) (date.toEpochDay() * SECONDS_A_DAY);
  }

  private static int month(String text) {
    if (isNumber(text)) {
      return Integer.parseInt(text);
    }
    for (int month = 0; month < MONTHS; month++) {
      if (text.toLowerCase(Locale.ROOT).matches(MONTH_NAMES.get(month))) {
        return month + 1;
      }
    }
    throw new DateTimeException(text);
  }

  private static boolean isNumber(String part) {
    return part.charAt(0) <= '9';
  }

  private static boolean isShortNumber(String part) {
    return isNumber(part) && part.length() <= 2;
  }
}
