package io.pickpath.formats.internal.cells;

import java.util.Optional;
import java.util.regex.Pattern;

/** The dates that databases and spreadsheets write where they mean "no date" or "never". */
final class DatePlaceholders {
  private static final int SHORTEST = "0-0-0".length();
  private static final String PART = "(?:\\d\\d?|\\p{L}{3,})";
  private static final String GAP = "[-./, ]{1,2}";
  private static final String TIME = "(?:[ T,].*)?";

  /** The first days of their calendars, and a spreadsheet's day zero. */
  private static final Pattern NONE =
      Pattern.compile(
          inYear("(?:000[01]|1753|1899|1900)") + "|(?:0+[-./]0*[01]|0?1[-./]0+)[-./]0+" + TIME);

  private static final Pattern NEVER = Pattern.compile(inYear("9999"));

  private static final Pattern NONE_IN_DIGITS =
      Pattern.compile(
          "0+([.,]0+)?|(00010101|17530101|1900010[01]|1899123[01]|0?101(0001|1753|1900))0*");
  private static final Pattern NEVER_IN_DIGITS =
      Pattern.compile("(99991231|31129999|12319999|99999999)(\\d{4}|\\d{6})?");

  private DatePlaceholders() {}

  private static String inYear(String year) {
    return "(?:" + year + GAP + PART + GAP + PART + "|" + PART + GAP + PART + GAP + year + ")"
        + TIME;
  }

  /**
   * Returns NaN for "no date", infinity for "never", and nothing for any other text. Bare digits
   * are a placeholder only {@code amongDates}.
   */
  static Optional<Double> meaning(String text, boolean amongDates) {
    // Spares nearly every real date the regular expressions.
    boolean startsWithYear =
        text.length() > 2 && text.startsWith("20") && Character.isDigit(text.charAt(2));
    if (startsWithYear || (text.length() < SHORTEST && !amongDates)) {
      return Optional.empty();
    }
    if (NONE.matcher(text).matches() || (amongDates && NONE_IN_DIGITS.matcher(text).matches())) {
      return Optional.of(Double.NaN);
    }
    boolean isNever =
        NEVER.matcher(text).matches() || (amongDates && NEVER_IN_DIGITS.matcher(text).matches());
    return isNever ? Optional.of(Double.POSITIVE_INFINITY) : Optional.empty();
  }
}
