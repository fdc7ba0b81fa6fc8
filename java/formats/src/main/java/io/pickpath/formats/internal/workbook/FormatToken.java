package io.pickpath.formats.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of a number format's code (ECMA-376 part 1, 18.8.31). */
record FormatToken(Role role, String text) {
  enum Role {
    LITERAL,
    /** One of 0, # and ?. */
    DIGIT,
    /** One of . , % / and the exponents E+ and E-. Their meaning depends on their neighbours. */
    SIGN,
    /** A part of a date or time, in lower case, such as yyyy, [h] or am/pm. */
    MOMENT,
    GENERAL,
    TEXT,
    CONDITION
  }

  private static final Pattern PIECE =
      Pattern.compile(
          "(?is)\"[^\"]*\"?|\\[[^]]*]?|[\\\\_*].?|general|am/pm|a/p|e[-+]|y+|m+|d+|h+|s+|.");

  /** Returns the tokens of each section of a code. */
  static List<List<FormatToken>> sections(String code) {
    List<List<FormatToken>> sections = new ArrayList<>();
    sections.add(new ArrayList<>());
    for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
      if (piece.group().equals(";")) {
        sections.add(new ArrayList<>());
      } else {
        sections.get(sections.size() - 1).add(of(piece.group()));
      }
    }
    return sections;
  }

  private static FormatToken of(String piece) {
    String lower = piece.toLowerCase(Locale.ROOT);
    return switch (lower.charAt(0)) {
      case '"' -> literal(piece.replace("\"", ""));
      case '\\' -> literal(piece.substring(1));
      // These only align the cell.
      case '_', '*' -> literal("");
      case '[' -> bracketed(piece, lower);
      case '0', '#', '?' -> new FormatToken(Role.DIGIT, piece);
      case '.', ',', '%', '/' -> new FormatToken(Role.SIGN, piece);
      case '@' -> new FormatToken(Role.TEXT, piece);
      case 'y', 'm', 'd', 'h', 's' -> new FormatToken(Role.MOMENT, lower);
      case 'a' -> piece.length() > 1 ? new FormatToken(Role.MOMENT, lower) : literal(piece);
      case 'e' -> piece.length() > 1 ? new FormatToken(Role.SIGN, piece) : literal(piece);
      case 'g' -> piece.length() > 1 ? new FormatToken(Role.GENERAL, piece) : literal(piece);
      default -> literal(piece);
    };
  }

  /** An elapsed time, a condition, or a currency with its locale. Colours show nothing. */
  private static FormatToken bracketed(String piece, String lower) {
    if (lower.matches("\\[(h+|m+|s+)]")) {
      return new FormatToken(Role.MOMENT, lower);
    }
    if (lower.matches("\\[(<|<=|>|>=|=|<>)-?\\d+(\\.\\d+)?]")) {
      return new FormatToken(Role.CONDITION, piece.substring(1, piece.length() - 1));
    }
    return literal(piece.startsWith("[$") ? piece.substring(2).replaceFirst("[-\\]].*", "") : "");
  }

  private static FormatToken literal(String text) {
    return new FormatToken(Role.LITERAL, text);
  }

  boolean isSign(String sign) {
    return role == Role.SIGN && text.equals(sign);
  }

  boolean isExponent() {
    return role == Role.SIGN && text.length() == 2;
  }

  static boolean has(List<FormatToken> tokens, Role role) {
    for (FormatToken token : tokens) {
      if (token.role == role) {
        return true;
      }
    }
    return false;
  }
}
