package io.pickpath.formats.internal.cells;

import java.util.regex.Pattern;

/** Puts in and takes out the apostrophe that keeps a spreadsheet from evaluating text. */
public final class Formulas {
  private static final String STARTS = "=+\\-@＝＋－＠";
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile(" *[-+](?:[\\d.,]*+(?<=\\d)(?:[eE][-+]?\\d+)?)? *");

  /**
   * A spreadsheet that splits at semicolons or tabs ignores our quotes, so a cell may also begin
   * after one of those, or after a line break.
   */
  private static final String CELL_START = "(?:^|(?<=[;\\t\\r\\n]))";

  private static final String FORMULA = "(?=[\\p{Z}\"]*+[" + STARTS + "])";
  private static final Pattern BARE = Pattern.compile(CELL_START + FORMULA);
  private static final Pattern GUARDED = Pattern.compile(CELL_START + "'" + FORMULA);

  private Formulas() {}

  /** Returns the text with an apostrophe wherever a formula could begin. Signed numbers stay. */
  public static String guard(String text) {
    return mayHoldFormula(text) && !SIGNED_NUMBER.matcher(text).matches()
        ? BARE.matcher(text).replaceAll("'")
        : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String text) {
    return text.indexOf('\'') < 0 ? text : GUARDED.matcher(text).replaceAll("");
  }

  /** Spares nearly every value the regular expressions. */
  private static boolean mayHoldFormula(String text) {
    if (text.isEmpty()) {
      return false;
    }
    if (!Character.isLetterOrDigit(text.charAt(0))) {
      return true;
    }
    for (int i = 1; i < text.length(); i++) {
      if (text.charAt(i) == ';' || text.charAt(i) < ' ') {
        return true;
      }
    }
    return false;
  }
}
