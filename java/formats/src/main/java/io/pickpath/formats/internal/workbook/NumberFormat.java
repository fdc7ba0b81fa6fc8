package io.pickpath.formats.internal.workbook;

import static java.util.Map.entry;

import io.pickpath.formats.internal.cells.StoredValue;
import io.pickpath.formats.internal.workbook.FormatToken.Role;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;

/** A cell's number format, which turns what a workbook stores into the text that its user sees. */
final class NumberFormat {
  static final NumberFormat GENERAL = new NumberFormat("General", false);

  /** A date whose look depends on the computer that shows it. It comes out as 2024-03-01. */
  static final NumberFormat LOCAL_DATE = new NumberFormat("yyyy-mm-dd", true);

  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final double FIRST_INEXACT = 1e15;
  private static final int LONGEST_CODE = 255;
  private static final Map<Integer, String> BUILT_IN =
      Map.ofEntries(
          entry(1, "0"),
          entry(2, "0.00"),
          entry(3, "#,##0"),
          entry(4, "#,##0.00"),
          entry(9, "0%"),
          entry(10, "0.00%"),
          entry(11, "0.00E+00"),
          entry(12, "# ?/?"),
          entry(13, "# ??/??"),
          entry(15, "d-mmm-yy"),
          entry(16, "d-mmm"),
          entry(17, "mmm-yy"),
          entry(18, "h:mm AM/PM"),
          entry(19, "h:mm:ss AM/PM"),
          entry(20, "h:mm"),
          entry(21, "h:mm:ss"),
          entry(37, "#,##0;(#,##0)"),
          entry(38, "#,##0;(#,##0)"),
          entry(39, "#,##0.00;(#,##0.00)"),
          entry(40, "#,##0.00;(#,##0.00)"),
          entry(45, "mm:ss"),
          entry(46, "[h]:mm:ss"),
          entry(47, "mm:ss.0"),
          entry(48, "##0.0E+0"));

  private final List<List<FormatToken>> sections;
  private final List<FormatToken> forText;
  private final boolean isLocalDate;

  private NumberFormat(String code, boolean isLocalDate) {
    this.isLocalDate = isLocalDate;
    List<List<FormatToken>> all = FormatToken.sections(code);
    List<FormatToken> last = all.get(all.size() - 1);
    boolean endsWithText = FormatToken.has(last, Role.TEXT);
    forText = endsWithText ? last : List.of();
    sections = all.subList(0, Math.min(3, all.size() - (endsWithText ? 1 : 0)));
  }

  static NumberFormat of(String code) {
    return code.isEmpty() || code.length() > LONGEST_CODE || code.equalsIgnoreCase("General")
        ? GENERAL
        : new NumberFormat(code, false);
  }

  static NumberFormat builtIn(int id) {
    boolean eastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return id == 14 || id == 22 || eastAsianDate ? LOCAL_DATE : of(BUILT_IN.getOrDefault(id, ""));
  }

  /** Shows a text, which a format such as {@code "A-"@} adds to. */
  String text(String text) {
    if (forText.size() < 2 || text.isEmpty()) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    forText.forEach(token -> shown.append(token.role() == Role.TEXT ? text : token.text()));
    return shown.toString();
  }

  /** Shows a number as the file spells it; anything else stays as it is. */
  SheetCell number(String stored, boolean datesFrom1904) {
    double value;
    try {
      value = Double.parseDouble(stored);
    } catch (NumberFormatException e) {
      return SheetCell.of(stored);
    }
    if (!Double.isFinite(value)) {
      return SheetCell.of(stored);
    }
    int chosen = sectionFor(value);
    List<FormatToken> section = chosen < 0 ? List.of() : sections.get(chosen);
    if (FormatToken.has(section, Role.MOMENT) && MomentMask.covers(value)) {
      return new MomentMask(section, datesFrom1904).show(value, isLocalDate);
    }
    boolean inFull = Math.abs(value) >= FIRST_INEXACT && stored.matches("-?\\d+(\\.0*)?");
    BigDecimal exact =
        inFull ? new BigDecimal(stored) : BigDecimal.valueOf(value).round(SHOWN_DIGITS);
    String general = exact.stripTrailingZeros().toPlainString();
    String shown = general;
    String code = general;
    if (this != GENERAL && !FormatToken.has(section, Role.MOMENT)) {
      // A section for negative numbers alone brings its own sign.
      String sign = value < 0 && (chosen == 0 || isConditional()) ? "-" : "";
      DigitMask mask = new DigitMask(section);
      String digits = mask.show(exact.abs(), true).strip();
      // A format that hides the value must not make a pick vanish.
      if (!digits.isEmpty()) {
        shown = sign + digits;
        code = mask.hasExponent() ? general : sign + mask.show(exact.abs(), false).strip();
      }
    }
    boolean shortened = Math.abs(value) >= FIRST_INEXACT && !inFull;
    StoredValue.Type type = shortened ? StoredValue.Type.SHORTENED_NUMBER : StoredValue.Type.NUMBER;
    return new SheetCell(shown, new StoredValue(type, value, code));
  }

  private boolean isConditional() {
    return !sections.isEmpty() && FormatToken.has(sections.get(0), Role.CONDITION);
  }

  /** Returns the index of the section that applies, or -1. */
  private int sectionFor(double value) {
    if (!isConditional()) {
      int wanted = value > 0 ? 0 : value < 0 ? 1 : 2;
      return wanted < sections.size() ? wanted : Math.min(0, sections.size() - 1);
    }
    for (int i = 0; i < sections.size(); i++) {
      if (sections.get(i).stream().allMatch(token -> admits(token, value))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean admits(FormatToken token, double value) {
    if (token.role() != Role.CONDITION) {
      return true;
    }
    double bound = Double.parseDouble(token.text().replaceAll("[<>=]", ""));
    return token.text().contains(value < bound ? "<" : value > bound ? ">" : "=");
  }
}
