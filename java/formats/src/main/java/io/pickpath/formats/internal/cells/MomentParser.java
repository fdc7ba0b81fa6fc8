package io.pickpath.formats.internal.cells;

import static io.pickpath.formats.internal.cells.NumberParser.refusal;

import io.pickpath.InputProblem.Kind;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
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

  /** Two-digit years up to this one lie in the 2000s. */
  private static final int LAST_SHORT_YEAR = 69;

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

  /** How SAP and MySQL write that there is no date. */
  private static final Pattern NO_DATE = Pattern.compile("0+[-./]0+[-./]0+( [0:]+)?");

  private final NumberParser numbers;
  private @Nullable Boolean dayFirst;
  private @Nullable Sort sort;

  /** Leave {@code dayFirst} null to have it found from the values. */
  public MomentParser(NumberParser numbers, @Nullable Boolean dayFirst) {
    this.numbers = numbers;
    this.dayFirst = dayFirst;
  }

  public static boolean isNoDate(String text) {
    return text.startsWith("00") && NO_DATE.matcher(text).matches();
  }

  /** Takes the order of day and month from a date that can be read in only one way. */
  public void learn(String text) {
    if (MONTH.matcher(text).matches()) {
      return;
    }
    numbers.learn(text);
    if (dayFirst != null || text.length() > LONGEST) {
      return;
    }
    Matcher date = DATE.matcher(TIME.matcher(text).replaceFirst(""));
    if (date.matches() && isShortNumber(date.group(1)) && isShortNumber(date.group(3))) {
      boolean firstIsDay = Integer.parseInt(date.group(1)) > MONTHS;
      if (firstIsDay != (Integer.parseInt(date.group(3)) > MONTHS)) {
        dayFirst = firstIsDay;
      }
    }
  }

  /** Returns the value of a worksheet's number, date or time. */
  public double of(StoredValue stored) {
    boolean isDate = stored.type() == StoredValue.Type.DATE;
    return sorted(
        stored.isNumber() ? Sort.NUMBER : isDate ? Sort.DATE : Sort.TIME, stored.number());
  }

  /** Returns the value, or throws as {@link NumberParser#parse} does. */
  public double parse(String text) {
    Matcher month = MONTH.matcher(text);
    if (NumberParser.isNumber(text) && (sort == Sort.NUMBER || !month.matches())) {
      return sorted(Sort.NUMBER, numbers.parse(text));
    }
    try {
      if (text.length() > LONGEST) {
        throw new DateTimeException(text);
      }
      if (month.matches()) {
        boolean yearFirst = month.group(1) != null;
        return sorted(
            Sort.DATE,
            midnight(month.group(yearFirst ? 1 : 4), month.group(yearFirst ? 2 : 3), "1"));
      }
      learn(text);
      Matcher time = TIME.matcher(text);
      if (!time.find()) {
        return sorted(Sort.DATE, midnight(text));
      }
      if (time.start() == 0) {
        return sorted(Sort.TIME, seconds(time));
      }
      double moment = midnight(text.substring(0, time.start())) + seconds(time);
      return sorted(time.group(5) == null ? Sort.DATE : Sort.INSTANT, moment);
    } catch (DateTimeException e) {
      throw refusal(
          Kind.VALUE,
          "is not a number, a date or a time. Write one such as 3, 2024-03-01, 2024-03-01 14:30 or"
              + " 14:30.");
    }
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
    int fullYear = Integer.parseInt(year);
    if (year.length() <= 2) {
      fullYear += fullYear <= LAST_SHORT_YEAR ? 2000 : 1900;
    }
    LocalDate date = LocalDate.of(fullYear, month(month), Integer.parseInt(day));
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
