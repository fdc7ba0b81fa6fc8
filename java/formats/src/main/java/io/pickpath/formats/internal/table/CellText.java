package io.pickpath.formats.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what a workbook stores in a cell into the text that its user sees there. */
final class CellText {
  private static final Pattern ESCAPE = Pattern.compile("_x(?!0000)(\\p{XDigit}{4})_");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LONGEST_FORMAT = 255;
  private static final int LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;

  private CellText() {}

  /** A number format, as far as it changes what a code or a carried value says. */
  record Format(boolean date, String digitMask) {
    static final Format GENERAL = new Format(false, "");

    static Format of(int id, String code) {
      if (code.isEmpty() || code.length() > LONGEST_FORMAT) {
        return new Format((id >= 14 && id <= 22) || (id >= 45 && id <= 47), "");
      }
      String bare = LITERALS.matcher(code).replaceAll("");
      String mask = code.replace("\\", "").replace("\"", "");
      return new Format(bare.matches("(?is).*[dmyhs].*"), mask.matches("0[-0 ]*") ? mask : "");
    }
  }

  /** Undoes the _x000D_ form in which workbooks store control characters. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
  }

  /** Shows 7 under the format 000 as "007", and a date as "2024-03-01". */
  static String number(double value, Format format, boolean datesFrom1904) {
    if (format.date() && value >= 0 && value <= LAST_DAY) {
      return date(value, datesFrom1904);
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    if (!whole) {
      return BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }
    String digits = Long.toString((long) value);
    return value < 0 || format.digitMask().isEmpty() ? digits : masked(digits, format.digitMask());
  }

  private static String masked(String digits, String mask) {
    char[] shown = mask.toCharArray();
    int left = digits.length();
    for (int i = shown.length - 1; i >= 0 && left > 0; i--) {
      if (shown[i] == '0') {
        shown[i] = digits.charAt(--left);
      }
    }
    return digits.substring(0, left) + new String(shown);
  }

  private static String date(double days, boolean from1904) {
    LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    long seconds = Math.round(days * SECONDS_A_DAY);
    LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
    if (seconds < SECONDS_A_DAY) {
      return moment.toLocalTime().toString();
    }
    return (seconds % SECONDS_A_DAY == 0 ? moment.toLocalDate() : moment).toString();
  }
}
