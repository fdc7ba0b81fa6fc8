package io.pickpath.study.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A table's cell.
 *
 * @param value the number shown, or NaN
 * @param style the cell's classes in the style sheet
 */
record Cell(String text, double value, String style) {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  static Cell label(String text) {
    return new Cell(text, Double.NaN, "label");
  }

  static Cell count(long count) {
    return number("%,.0f", (double) count);
  }

  static Cell length(double length) {
    return number("%,.1f", length);
  }

  static Cell percent(double percent) {
    return number("%.2f%%", percent);
  }

  static Cell hours(double hours) {
    return hours > 0 && hours < 1 ? rounded(hours, "") : number("%,.2f", hours);
  }

  /** Three significant digits, for times and their ratios, which span many magnitudes. */
  static Cell rounded(double value, String unit) {
    if (!Double.isFinite(value)) {
      return missing();
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(THREE_DIGITS);
    int decimals = digits.scale() + THREE_DIGITS.getPrecision() - digits.precision();
    return new Cell(digits.setScale(decimals).toPlainString() + unit, value, "");
  }

  static Cell missing() {
    return new Cell("-", Double.NaN, "");
  }

  private static Cell number(String format, double value) {
    return Double.isFinite(value)
        ? new Cell(String.format(Locale.ROOT, format, value), value, "")
        : missing();
  }

  Cell marked(String mark) {
    return Double.isNaN(value) ? this : new Cell(text + mark, value, style);
  }

  Cell styled(String added) {
    return new Cell(text, value, (style + " " + added).strip());
  }
}
