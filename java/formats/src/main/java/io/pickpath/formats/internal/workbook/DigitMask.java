package io.pickpath.formats.internal.workbook;

import io.pickpath.formats.internal.workbook.FormatToken.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;

/** Shows a number, without its sign, under one section of a format such as {@code "A-"00.0}. */
final class DigitMask {
  private static final int MOST_FRACTION_DIGITS = 4;

  private final List<FormatToken> tokens;

  /** Each is the number of tokens if there is none. */
  private final int exponentAt;

  private final int pointAt;
  private final int slashAt;

  DigitMask(List<FormatToken> tokens) {
    this.tokens = tokens;
    exponentAt = first(FormatToken::isExponent);
    pointAt = Math.min(first(token -> token.isSign(".")), exponentAt);
    slashAt = first(token -> token.isSign("/"));
  }

  private int first(Predicate<FormatToken> test) {
    int at = 0;
    while (at < tokens.size() && !test.test(tokens.get(at))) {
      at++;
    }
    return at;
  }

  boolean hasExponent() {
    return exponentAt < tokens.size();
  }

  String show(BigDecimal number, boolean withThousands) {
    if (!FormatToken.has(tokens, Role.DIGIT)) {
      StringBuilder shown = new StringBuilder();
      for (FormatToken token : tokens) {
        boolean general = token.role() == Role.GENERAL;
        shown.append(general ? number.stripTrailingZeros().toPlainString() : literal(token));
      }
      return shown.toString();
    }
    if (slashAt > 0 && slashAt + 1 < tokens.size() && isDigit(slashAt - 1) && isFraction()) {
      return fraction(number.doubleValue());
    }
    BigDecimal scaled = number.scaleByPowerOfTen(scaling());
    int decimals = digits(pointAt, exponentAt);
    int exponent = hasExponent() ? exponent(scaled, decimals) : 0;
    String plain =
        scaled.movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    String whole = decimals == 0 ? plain : plain.substring(0, plain.length() - decimals - 1);
    String shown =
        whole(whole.equals("0") ? "" : whole, 0, pointAt, withThousands && groupsThousands())
            + decimals(plain.substring(plain.length() - decimals));
    if (!hasExponent()) {
      return shown;
    }
    String mark = tokens.get(exponentAt).text();
    String sign = exponent < 0 ? "-" : mark.endsWith("+") ? "+" : "";
    String power = whole(String.valueOf(Math.abs(exponent)), exponentAt + 1, tokens.size(), false);
    return shown + mark.charAt(0) + sign + power;
  }

  /** A per cent sign multiplies by 100; a comma after the last digit divides by 1,000. */
  private int scaling() {
    int power = 0;
    for (int i = 0; i < exponentAt; i++) {
      if (tokens.get(i).isSign("%")) {
        power += 2;
      } else if (tokens.get(i).isSign(",") && digits(i, i < pointAt ? pointAt : exponentAt) == 0) {
        power -= 3;
      }
    }
    return power;
  }

  private boolean groupsThousands() {
    for (int i = 1; i + 1 < pointAt; i++) {
      if (tokens.get(i).isSign(",") && isDigit(i - 1) && isDigit(i + 1)) {
        return true;
      }
    }
    return false;
  }

  private int exponent(BigDecimal number, int decimals) {
    if (number.signum() == 0) {
      return 0;
    }
    int step = Math.max(1, digits(0, pointAt));
    int exponent = Math.floorDiv(number.precision() - number.scale() - 1, step) * step;
    BigDecimal rounded = number.movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_UP);
    return rounded.precision() - rounded.scale() > step ? exponent + step : exponent;
  }

  /** Fills the places from the right; the leftmost takes all digits that remain. */
  private String whole(String digits, int from, int to, boolean grouped) {
    StringBuilder reversed = new StringBuilder();
    int left = digits.length();
    int places = digits(from, to);
    int written = 0;
    for (int i = to - 1; i >= from; i--) {
      if (!isDigit(i)) {
        reversed.append(new StringBuilder(literal(tokens.get(i))).reverse());
        continue;
      }
      int count = --places == 0 ? left : Math.min(left, 1);
      String part = count == 0 ? padding(i) : digits.substring(left - count, left);
      left -= count;
      for (int at = part.length() - 1; at >= 0; at--, written++) {
        reversed.append(grouped && written > 0 && written % 3 == 0 ? "," : "");
        reversed.append(part.charAt(at));
      }
    }
    return reversed.reverse() + digits.substring(0, left);
  }

  private String decimals(String digits) {
    StringBuilder shown = new StringBuilder();
    int significant = digits.length();
    while (significant > 0 && digits.charAt(significant - 1) == '0') {
      significant--;
    }
    for (int i = pointAt, next = 0; i < exponentAt; i++) {
      if (isDigit(i)) {
        shown.append(next < significant ? digits.substring(next, next + 1) : padding(i));
        next++;
      } else {
        shown.append(literal(tokens.get(i)));
      }
    }
    return shown.toString();
  }

  /** In {@code 00/00} the slash only divides a code. */
  private boolean isFraction() {
    return tokens.get(slashAt + 1).text().matches("[?#1-9]");
  }

  private String fraction(double number) {
    int numeratorAt = slashAt;
    while (numeratorAt > 0 && isDigit(numeratorAt - 1)) {
      numeratorAt--;
    }
    StringBuilder below = new StringBuilder();
    int end = slashAt + 1;
    while (end < tokens.size()
        && below.length() < MOST_FRACTION_DIGITS
        && tokens.get(end).text().matches("[?#0-9]")) {
      below.append(tokens.get(end++).text());
    }
    long denominator = denominator(number, below.toString());
    long numerator = Math.round(number * (double) denominator);
    long whole = digits(0, numeratorAt) > 0 ? numerator / denominator : 0;
    numerator -= whole * denominator;
    String units = whole > 0 || numerator == 0 ? Long.toString(whole) : "";
    return whole(units, 0, numeratorAt, false)
        + (numerator == 0 ? "" : numerator + "/" + denominator)
        + whole("", end, tokens.size(), false);
  }

  /** Returns the stated denominator, or the best one that fits the places. */
  private static long denominator(double number, String places) {
    if (places.matches("[1-9]\\d*")) {
      return Long.parseLong(places);
    }
    int best = 1;
    for (int tried = 2; tried < Math.pow(10, places.length()); tried++) {
      best = miss(number, tried) < miss(number, best) - 1e-12 ? tried : best;
    }
    return best;
  }

  private static double miss(double number, int denominator) {
    return Math.abs(number - Math.rint(number * denominator) / denominator);
  }

  private String padding(int at) {
    return tokens.get(at).text().equals("0") ? "0" : "";
  }

  private static String literal(FormatToken token) {
    return token.role() == Role.CONDITION || token.isSign(",") ? "" : token.text();
  }

  private boolean isDigit(int at) {
    return tokens.get(at).role() == Role.DIGIT;
  }

  private int digits(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += isDigit(i) ? 1 : 0;
    }
    return count;
  }
}
