package io.pickpath.internal.codes;

import io.pickpath.internal.codes.CodePattern.Kind;
import io.pickpath.internal.codes.CodePattern.Part;
import io.pickpath.internal.names.Codes;

/**
 * Finds every way in which one folded code fits a pattern, by backtracking. The number of steps is
 * capped, so that no pattern and code can take long.
 */
final class CodeReader {
  /** Told of each way in which the code fits. */
  interface Readings {
    /** The aisle that this part of a code names, or a negative number. */
    int aisle(String text);

    boolean wantsLevel();

    /** The level is empty if the code has none. */
    void accept(int aisle, int bay, String level);
  }

  private static final int MOST_STEPS = 10_000;
  private static final int MOST_BAY_DIGITS = 9;

  private final Part[] parts;
  private final String code;
  private final Readings readings;
  private int steps;
  private String level = "";

  private CodeReader(Part[] parts, String code, Readings readings) {
    this.parts = parts;
    this.code = code;
    this.readings = readings;
  }

  /** Returns false if it gave up before all readings were found. */
  static boolean read(Part[] parts, String code, int fixedAisle, Readings readings) {
    CodeReader reader = new CodeReader(parts, code, readings);
    reader.match(0, 0, fixedAisle, 0);
    return reader.steps <= MOST_STEPS;
  }

  private void match(int index, int at, int aisle, int bay) {
    if (++steps > MOST_STEPS) {
      return;
    }
    if (index == parts.length) {
      if (at == code.length()) {
        readings.accept(aisle, bay, level);
      }
      return;
    }
    Part part = parts[index];
    if (part.kind() == Kind.LITERAL) {
      int end = endOfLiteral(part.text(), at);
      if (end >= 0) {
        match(index + 1, end, aisle, bay);
      }
      // An optional field takes the separator before it along when it is absent.
      if (index + 1 < parts.length && parts[index + 1].optional() && index > 0) {
        match(index + 2, at, aisle, bay);
      }
      return;
    }
    if (part.optional()) {
      match(index + 1, at, aisle, bay);
    }
    int longest = part.width() == 0 ? code.length() : Math.min(code.length(), at + part.width());
    for (int end = at + 1; end <= longest && takes(part.kind(), code.charAt(end - 1)); end++) {
      if ((part.width() == 0 || end - at == part.width()) && mayEndAt(index, end)) {
        matchField(index, at, end, aisle, bay);
      }
    }
  }

  private void matchField(int index, int at, int end, int aisle, int bay) {
    Kind kind = parts[index].kind();
    if (kind == Kind.AISLE) {
      int named = ++steps > MOST_STEPS ? -1 : readings.aisle(code.substring(at, end));
      if (named >= 0) {
        match(index + 1, end, named, bay);
      }
    } else if (kind == Kind.LEVEL && readings.wantsLevel()) {
      String before = level;
      level = code.substring(at, end);
      match(index + 1, end, aisle, bay);
      level = before;
    } else if (kind != Kind.BAY) {
      match(index + 1, end, aisle, bay);
    } else if (end - at <= MOST_BAY_DIGITS) {
      match(index + 1, end, aisle, Integer.parseInt(code, at, end, 10));
    }
  }

  private static boolean takes(Kind kind, char c) {
    return kind == Kind.AISLE
        || (kind == Kind.BAY ? Codes.isDigit(c) : Character.isLetterOrDigit(c));
  }

  /** Two fields of free width never share a run of digits: in 006A the bay is 006, not 00. */
  private boolean mayEndAt(int index, int end) {
    if (index + 1 == parts.length) {
      return end == code.length();
    }
    Part next = parts[index + 1];
    if (next.kind() == Kind.LITERAL) {
      return endOfLiteral(next.text(), end) >= 0
          || (index + 2 < parts.length && parts[index + 2].optional());
    }
    boolean splitsNumber =
        end < code.length()
            && Codes.isDigit(code.charAt(end - 1))
            && Codes.isDigit(code.charAt(end));
    return !splitsNumber || parts[index].width() > 0 || next.width() > 0;
  }

  /** A space in the pattern stands for any run of padding. Negative if the text is not there. */
  private int endOfLiteral(String text, int from) {
    int at = from;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ' ') {
        if (at == code.length() || code.charAt(at++) != text.charAt(i)) {
          return -1;
        }
      } else if (i == 0 || text.charAt(i - 1) != ' ') {
        int start = at;
        while (at < code.length() && Codes.isPadding(code.charAt(at))) {
          at++;
        }
        if (at == start) {
          return -1;
        }
      }
    }
    return at;
  }
}
