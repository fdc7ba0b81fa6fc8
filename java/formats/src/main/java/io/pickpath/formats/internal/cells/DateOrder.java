package io.pickpath.formats.internal.cells;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The order of a date's parts, for the short forms that do not show it. */
public enum DateOrder {
  YEAR_FIRST,
  DAY_FIRST,
  MONTH_FIRST;

  /** Two-digit years up to this one lie in the 2000s. */
  private static final int LAST_SHORT_YEAR = 69;

  private static final Pattern SHORT = Pattern.compile("(\\d\\d?)[-./](\\d\\d?)[-./](\\d\\d?)");
  private static final Pattern DIGITS = Pattern.compile("\\d{5,8}");
  static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\d\\d?)[-./](\\d\\d)");

  /** Reads 20470331, 310347, 47-03-31 or 03.47; null if the text is no such date in this order. */
  @Nullable LocalDate read(String text) {
    Matcher parts = SHORT.matcher(text);
    if (parts.matches()) {
      return read(parts.group(1), parts.group(2), parts.group(3));
    }
    if (parts.usePattern(MONTH_AND_YEAR).matches()) {
      return this == MONTH_FIRST ? read(parts.group(1), "1", parts.group(2)) : null;
    }
    if (!DIGITS.matcher(text).matches()) {
      return null;
    }
    // A spreadsheet drops the leading zero.
    String digits = text.length() % 2 == 0 ? text : "0" + text;
    int second = this == YEAR_FIRST ? digits.length() - 4 : 2;
    return read(
        digits.substring(0, second),
        digits.substring(second, second + 2),
        digits.substring(second + 2));
  }

  private @Nullable LocalDate read(String first, String second, String third) {
    int year = year(this == YEAR_FIRST ? first : third);
    int month = Integer.parseInt(this == MONTH_FIRST ? first : second);
    int day = Integer.parseInt(this == YEAR_FIRST ? third : this == DAY_FIRST ? first : second);
    boolean exists =
        year > 1900
            && year < 2200
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return exists ? LocalDate.of(year, month, day) : null;
  }

  static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
  }
}
