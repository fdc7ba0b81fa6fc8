package io.pickpath.formats.internal.cells;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Reads one file's numbers, with a decimal point or comma and with or without thousands separators.
 * "1,234" alone could be either, so it is read only once the file's mark is known: from a value
 * that can be read in only one way, or else from the presumed mark.
 */
public final class NumberParser {
  public static final char UNKNOWN = '?';

  private static final int LONGEST = 64;
  private static final int EXACT_DIGITS = 15;
  private static final String GAPS = " '\\x{2019}";
  private static final Pattern WITH_POINT = grammar("\\.", ",");
  private static final Pattern WITH_COMMA = grammar(",", "\\.");
  private static final Pattern DASH = Pattern.compile("[\\x{2010}-\\x{2015}\\x{2212}]");

  private final char presumed;
  private final boolean impliesPoint;
  private char mark = UNKNOWN;

  /**
   * @param presumed the mark to use if no value shows one
   * @param impliesPoint whether, failing that, "1.234" has a decimal point
   */
  public NumberParser(char presumed, boolean impliesPoint) {
    this.presumed = presumed;
    this.impliesPoint = impliesPoint;
  }

  private static Pattern grammar(String mark, String thousands) {
    String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + thousands + GAPS + "]\\d{3})+)";
    return Pattern.compile(
        "[-+]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
  }

  /** Returns the file's mark, or {@link #UNKNOWN} while no value has settled it. */
  public char mark() {
    return mark;
  }

  /** Whether the text is a number under either mark. */
  public static boolean isNumber(String text) {
    String usual = usualForm(text);
    return fits('.', usual) || fits(',', usual);
  }

  /** Takes the file's decimal mark from a value that can be read in only one way. */
  public void learn(String text) {
    if (mark == UNKNOWN && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
      String usual = usualForm(text);
      if (fits('.', usual) != fits(',', usual)) {
        mark = fits('.', usual) ? '.' : ',';
      }
    }
  }

  /**
   * Returns the value, or throws with the end of a sentence that begins with the text. The kind of
   * the problem is VALUE if only this cell is at fault.
   */
  public double parse(String text) {
    double value = parsePlain(text);
    if (Double.isNaN(value)) {
      value = Double.parseDouble(digitsOf(text));
    }
    if (Double.isInfinite(value)) {
      throw refusal(Kind.VALUE, "is too large. Check the value.");
    }
    return value;
  }

  /** The usual case: a few digits and the known mark. One exact division rounds it correctly. */
  private double parsePlain(String text) {
    if (text.isEmpty() || text.length() > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long divisor = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        divisor *= 10;
      } else if (c == mark && mark != UNKNOWN && divisor == 0 && i > 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    return (double) digits / (double) Math.max(divisor, 1);
  }

  private String digitsOf(String text) {
    String usual = usualForm(text);
    learn(usual);
    if (mark == UNKNOWN && fits('.', usual) && (usual.contains(".") || usual.contains(","))) {
      mark = presumed == UNKNOWN && impliesPoint && usual.contains(".") ? '.' : presumed;
      if (mark == UNKNOWN) {
        throw refusal(
            Kind.DECIMAL_MARK,
            "could hold a decimal mark or a thousands separator. Name the decimal mark.");
      }
    }
    char decimal = mark == ',' ? ',' : '.';
    if (fits(decimal, usual)) {
      return withoutSeparators(usual, decimal);
    }
    throw isNumber(usual)
        ? refusal(
            Kind.OTHER,
            "does not fit the decimal mark '" + mark + "' of this file. Use one mark throughout.")
        : refusal(Kind.VALUE, "is not a number. Write digits only, such as 12.5, without a unit.");
  }

  static InvalidInputException refusal(Kind kind, String predicate) {
    return new InvalidInputException(InputProblem.of(kind, predicate), null);
  }

  /**
   * Brings the sign to the front, from "5-" or "(5)", and full-width digits and dashes to ASCII.
   */
  private static String usualForm(String text) {
    String usual = text;
    if (text.chars().anyMatch(c -> c > '~') && text.chars().noneMatch(NumberParser::isRaised)) {
      usual = DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
    }
    int last = usual.length() - 1;
    if (last < 1) {
      return usual;
    }
    if (usual.charAt(last) == '-' || usual.charAt(last) == '+') {
      return usual.charAt(last) + usual.substring(0, last).strip();
    }
    if (usual.charAt(0) == '(' && usual.charAt(last) == ')') {
      return "-" + usual.substring(1, last).strip();
    }
    return usual.startsWith("- ") ? "-" + usual.substring(1).strip() : usual;
  }

  /** Normalising would make 102 of 10², and 11/2 of 1½. */
  private static boolean isRaised(int c) {
    return Character.getType(c) == Character.OTHER_NUMBER;
  }

  private static boolean fits(char decimal, String text) {
    return text.length() <= LONGEST
        && (decimal == ',' ? WITH_COMMA : WITH_POINT).matcher(text).matches();
  }

  private static String withoutSeparators(String text, char decimal) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == decimal) {
        plain.append('.');
      } else if ((c >= '0' && c <= '9') || "+-eE".indexOf(c) >= 0) {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
