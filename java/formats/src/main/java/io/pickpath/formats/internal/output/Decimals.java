package io.pickpath.formats.internal.output;

import java.math.BigDecimal;

/** Writes numbers the same way in every locale, never with an exponent. */
public final class Decimals {
  static final double EXACT_THOUSANDTHS = 1e15;

  private Decimals() {}

  /** Returns the value to a thousandth, without trailing zeros: "84.5", "12". */
  public static String format(double value) {
    if (Math.abs(value) >= EXACT_THOUSANDTHS) {
      return BigDecimal.valueOf(value).toPlainString();
    }
    long thousandths = Math.round(Math.abs(value) * 1000);
    StringBuilder text = new StringBuilder(value < 0 && thousandths > 0 ? "-" : "");
    text.append(thousandths / 1000);
    int fraction = (int) (thousandths % 1000);
    if (fraction > 0) {
      text.append('.');
    }
    for (int unit = 100; fraction > 0; fraction %= unit, unit /= 10) {
      text.append(fraction / unit);
    }
    return text.toString();
  }

  /** Returns a quantity with all its digits: "0.0005", "12". */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns the value to a tenth, for pixels and percentages. */
  public static String tenths(double value) {
    return format(Math.round(value * 10) / 10.0);
  }

  /** Returns a time for people to read: "42.5 s", "4 min 32 s", "3 h 12 min". */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return tenths(seconds) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /** Returns how {@code seconds} compare with {@code baseline}: "23.5% less time". */
  public static String timeSaving(double seconds, double baseline) {
    if (seconds == baseline || baseline == 0) {
      return seconds == baseline ? "the same time" : "more time";
    }
    String percent = tenths(100 * Math.abs(baseline - seconds) / baseline);
    return percent + (seconds < baseline ? "% less time" : "% more time");
  }

  /** Returns how {@code length} compares with {@code baseline}: "23.5% shorter". */
  public static String saving(double length, double baseline) {
    if (length == baseline) {
      return "the same length";
    }
    if (baseline == 0) {
      return "longer";
    }
    String percent = tenths(100 * Math.abs(baseline - length) / baseline);
    return percent + (length < baseline ? "% shorter" : "% longer");
  }
}
