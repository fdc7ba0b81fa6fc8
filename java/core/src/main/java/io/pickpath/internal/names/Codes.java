package io.pickpath.internal.names;

import java.util.Locale;

/** The differences between spellings of a code that exports introduce and that mean nothing. */
public final class Codes {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Codes() {}

  /** Without padding, which includes the no-break spaces that spreadsheets write. */
  public static String strip(String code) {
    int from = 0;
    int to = code.length();
    while (from < to && isPadding(code.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(code.charAt(to - 1))) {
      to--;
    }
    return code.substring(from, to);
  }

  /** Without padding and in upper case. */
  public static String fold(String code) {
    return strip(code).toUpperCase(Locale.ROOT);
  }

  /** Without padding and leading zeros, and in upper case. */
  public static String plain(String code) {
    return fold(unpadNumbers(code));
  }

  public static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == BYTE_ORDER_MARK));
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Each number in the text without its leading zeros: "A01" becomes "A1". */
  public static String unpadNumbers(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    boolean inNumber = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (inNumber || c != '0' || i + 1 == text.length() || !isDigit(text.charAt(i + 1))) {
        plain.append(c);
        inNumber = isDigit(c);
      }
    }
    return plain.toString();
  }
}
