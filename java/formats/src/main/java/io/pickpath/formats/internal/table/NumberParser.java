package io.pickpath.formats.internal.table;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import java.util.regex.Pattern;

/**
 * Reads one file's numbers, with a decimal point or comma and with or without thousands separators.
 * "1,234" alone could be either, so it is read only once another value has shown the file's mark.
 */
final class NumberParser {
  static final char UNKNOWN = '?';

  private static final int LONGEST = 64;
  private static final String GAPS = " '\\x{a0}\\x{202f}\\x{2009}\\x{2019}";
  private static final Pattern WITH_POINT = grammar("\\.", ",");
  private static final Pattern WITH_COMMA = grammar(",", "\\.");

  private final boolean impliesPoint;
  private char mark;

  NumberParser(char mark, boolean impliesPoint) {
    this.mark = mark;
    this.impliesPoint = impliesPoint;
  }

  private static Pattern grammar(String mark, String thousands) {
    String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + thousands + GAPS + "]\\d{3})+)";
    return Pattern.compile(
        "[-+\\x{2212}]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
  }

  boolean knowsMark() {
    return mark != UNKNOWN;
  }

  /** Takes the file's decimal mark from a value that can be read in only one way. */
  void learn(String text) {
    if (mark == UNKNOWN && fits('.', text) != fits(',', text)) {
      mark = fits('.', text) ? '.' : ',';
    }
  }

  /** Returns the value, or throws with the end of a sentence that begins with the text. */
  double parse(String text) {
    learn(text);
    if (mark == UNKNOWN && fits('.', text)) {
      if (impliesPoint && text.indexOf('.') >= 0) {
        mark = '.';
      } else if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
        throw new InvalidInputException(
            InputProblem.of(
                Kind.DECIMAL_MARK,
                "could hold a decimal mark or a thousands separator. Name the decimal mark."),
            null);
      }
    }
    char decimal = mark == ',' ? ',' : '.';
    if (!fits(decimal, text)) {
      throw new InvalidInputException(
          fits(decimal == ',' ? '.' : ',', text)
              ? "does not fit the decimal mark '"
                  + mark
                  + "' of this file. Use one mark throughout."
              : "is not a number. Write digits only, such as 12.5, without a unit.");
    }
    double value = Double.parseDouble(plain(text, decimal));
    if (Double.isInfinite(value)) {
      throw new InvalidInputException("is too large. Check the value.");
    }
    return value;
  }

  private static boolean fits(char decimal, String text) {
    return text.length() <= LONGEST
        && (isPlain(decimal, text)
            || (decimal == ',' ? WITH_COMMA : WITH_POINT).matcher(text).matches());
  }

  /** The usual case, digits and at most one mark, told without a regular expression. */
  private static boolean isPlain(char decimal, String text) {
    int markAt = text.indexOf(decimal, 1);
    for (int i = 0; i < text.length(); i++) {
      if (i != markAt && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static String plain(String text, char decimal) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == decimal) {
        plain.append('.');
      } else if (c == 0x2212) {
        plain.append('-');
      } else if ((c >= '0' && c <= '9') || "+-eE".indexOf(c) >= 0) {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
