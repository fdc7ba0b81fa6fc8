package io.pickpath.formats.internal.cells;

import static io.pickpath.formats.internal.cells.NumberParser.refusal;
import static io.pickpath.formats.internal.cells.TimeText.SECONDS_A_DAY;

import io.pickpath.InputProblem.Kind;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates of one column. 01/02/2024 is read only once the order of day and month is known.
 */
final class DateText {
  private static final int MONTHS = 12;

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

  static final Pattern DATE =
      Pattern.compile(
          "(?:\\p{L}+\\.?,? )??(\\d{1,4}|\\p{L}{3,})([-./ ])[ ]?(\\d\\d?|\\p{L}{3,})"
              + "[-./, ]{1,2}(\\d{1,4})\\.?");

  /** As in 2027-03, 03/2027, 03.2027 or Mar 2027, which is how expiry is often printed. */
  static final Pattern MONTH =
      Pattern.compile(
          "((?:19|2[01])\\d\\d)[-/](\\d\\d?)|(0?[1-9]|1[0-2]|\\p{L}{3,})[-./"
              + " ]((?:19|2[01])\\d\\d)");

  /** The order of the short forms, if the column's dates have one of those. */
  @Nullable DateOrder shortOrder;

  /** Whether a date gave only its month and year. */
  boolean holdsMonths;

  private @Nullable Boolean dayFirst;

  DateText(@Nullable DateOrder named) {
    if (named != null && named != DateOrder.YEAR_FIRST) {
      dayFirst = named == DateOrder.DAY_FIRST;
    }
  }

  /** Takes the order of day and month from a date that can be read in only one way. */
  void learnDayFirst(String text) {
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

  /** Returns the first moment of a day or month, in seconds since 1970. */
  double midnight(String text) {
    Matcher month = MONTH.matcher(text);
    if (month.matches()) {
      holdsMonths = true;
      boolean yearFirst = month.group(1) != null;
      return midnight(month.group(yearFirst ? 1 : 4), month.group(yearFirst ? 2 : 3), "1");
    }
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

  static double midnight(String year, String month, String day) {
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
