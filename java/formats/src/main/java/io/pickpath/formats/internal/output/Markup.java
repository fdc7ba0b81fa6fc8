package io.pickpath.formats.internal.output;

/** Keeps users' text as text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Returns the text as it must stand in an element or in a quoted attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        default -> safe.appendCodePoint(isAllowedInXml(c) ? c : 0xfffd);
      }
    }
    return safe.toString();
  }

  private static boolean isAllowedInXml(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c < 0xd800 || (c >= 0xe000 && c <= 0xfffd) || c >= 0x10000;
  }
}
