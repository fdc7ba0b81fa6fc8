package io.pickpath.app.internal.sheets;

import com.google.zxing.oned.Code128Writer;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.Markup;
import java.util.Optional;
import java.util.regex.Pattern;

/** Code 128 as SVG, at a fixed size on paper: a barcode that is shrunk to fit does not scan. */
final class Barcode {
  /** A hundredth of an inch, which is whole dots at 200, 300 and 600 dpi. */
  private static final double MODULE_MM = 0.254;

  private static final int QUIET_MODULES = 10;

  /** About 20 characters or 40 digits, which leaves a row room for its text. */
  private static final int MOST_MODULES = 280;

  private static final Pattern ENCODABLE = Pattern.compile("[ -~]{1,80}");

  private Barcode() {}

  /** Empty for a text that is too long or not plain ASCII. */
  static Optional<String> svg(String text) {
    if (!ENCODABLE.matcher(text).matches()) {
      return Optional.empty();
    }
    boolean[] isDark = new Code128Writer().encode(text);
    int modules = isDark.length + 2 * QUIET_MODULES;
    if (modules > MOST_MODULES) {
      return Optional.empty();
    }
    StringBuilder bars = new StringBuilder();
    for (int from = 0, to = 1; from < isDark.length; to++) {
      if (to == isDark.length || isDark[to] != isDark[from]) {
        if (isDark[from]) {
          bars.append("M" + (QUIET_MODULES + from) + " 0v1h" + (to - from) + "V0");
        }
        from = to;
      }
    }
    return Optional.of(
        ("<svg class=\"barcode\" role=\"img\" aria-label=\"" + Markup.escape(text) + "\"")
            + (" width=\"" + Decimals.format(modules * MODULE_MM) + "mm\" viewBox=\"0 0 " + modules)
            + (" 1\" preserveAspectRatio=\"none\"><path d=\"" + bars + "\"/></svg>"));
  }
}
