package io.pickpath.formats.internal.cells;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises what spreadsheets and databases leave in a cell in place of its value. */
public final class Damage {
  public static final String KEEP_AS_TEXT =
      "Export the file again, and do not save it from a spreadsheet unless that column is text.";

  private static final Set<String> NULLS = Set.of("null", "(null)", "<null>", "[null]", "\\n");
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "-", "--", "---", "–", "—", "?", "n/a", "n.a.", "na", "<na>", "nan", "none", "nil", "tbd",
          "tba");

  /**
   * Excel translates its error values; most end in a mark, and those for "not available" do not.
   */
  private static final Pattern ERROR =
      Pattern.compile("#[¡¿]?[\\p{Lu}/_ ]{2,16}0?[!?]|#(N/[ABD]|NV|Н/Д|SAKNAS)|#{3,}|Err:\\d{3}");

  private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d\\d");
  private static final String DAY = "(0?[1-9]|[12]\\d|3[01])";
  private static final String YEAR = "(19|20)\\d\\d";
  private static final String MONTH =
      "(jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])";
  private static final Pattern DATE =
      Pattern.compile(
          ("(" + YEAR + "[-/](0[1-9]|1[0-2])[-/]" + DAY)
              + ("|" + DAY + "[-./]" + DAY + "[-./]" + YEAR)
              + ("|" + DAY + "(-|\\. ?)" + MONTH + "(-\\d{2,4})?")
              + ("|" + MONTH + "[- ]\\d\\d)([ T]0?0:00(:00)?)?"),
          Pattern.CASE_INSENSITIVE);

  private Damage() {}

  /** Whether this is how a database writes that there is no value. */
  public static boolean isNull(String text) {
    int length = text.length();
    boolean mayBe =
        length == 2
            ? text.charAt(0) == '\\'
            : (length == 4 || length == 6) && (text.charAt(length / 2) | ' ') == 'l';
    return mayBe && NULLS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a person or a program wrote this for a value that is not known. */
  public static boolean isPlaceholder(String text) {
    return (text.length() <= 4 && PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT)))
        || isError(text);
  }

  /** Whether this is a spreadsheet's error value, such as #N/A. */
  public static boolean isError(String text) {
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR.matcher(text).matches();
  }

  /** Whether this is a long number as a spreadsheet shortens it, such as 3.40123E+17. */
  public static boolean isScientific(String text) {
    return text.length() > 4
        && text.charAt(text.length() - 3) == '+'
        && SCIENTIFIC.matcher(text).matches();
  }

  /** Whether this is what a spreadsheet makes of a code such as 1-2-3 or 4-11. */
  public static boolean looksLikeDate(String text) {
    if (text.length() < 5) {
      return false;
    }
    // Spares ordinary codes the regular expression: a date has a month's name or a year.
    boolean mayBe =
        text.charAt(0) > '9'
            ? text.charAt(1) > '9' && text.charAt(2) > '9' && text.charAt(3) < '0'
            : text.charAt(4) > '9' || text.contains("20") || text.contains("19");
    return mayBe && DATE.matcher(text).matches();
  }

  /** Returns a sentence, with a space before it, on how a code was spoilt; or nothing. */
  public static String explain(String code) {
    if (looksLikeDate(code)) {
      return " A spreadsheet may have turned the code into a date. " + KEEP_AS_TEXT;
    }
    if (isScientific(code)) {
      return " A spreadsheet has turned the code into scientific notation. " + KEEP_AS_TEXT;
    }
    return isError(code) ? " This is a spreadsheet's error value: mend its formula." : "";
  }
}
