package io.pickpath.formats.tsp;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.spi.DistanceMatrix;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Turns the latest word of a file into a number, or says why it is none. */
final class Numbers {
  /** In thousandths it is still a valid distance of a matrix. */
  static final long MAX_WEIGHT = 1_000_000_000_000L;

  private static final int SAFE_DIGITS = 12;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?");

  /** In thousandths. Less than this is the noise of a program that printed binary fractions. */
  private static final double NOISE = 1e-6;

  private final Words words;
  private final Consumer<String> warnings;
  private boolean warned;

  Numbers(Words words, Consumer<String> warnings) {
    this.words = words;
    this.warnings = warnings;
  }

  int nodeCount(String word) {
    return count(word, "the number of nodes", 1, DistanceMatrix.MAX_SIZE);
  }

  int count(String word, String what, int least, int most) {
    long count = digits(word);
    if (count < least || count > most) {
      throw words.error(
          what + " is " + quote(word) + ". Use a whole number from " + least + " to " + most + ".");
    }
    return (int) count;
  }

  double decimal(String word, String what) {
    if (!DECIMAL.matcher(word).matches()) {
      String remedy =
          word.contains(",")
              ? "Use a point for decimals and spaces between values."
              : "Write one such as 12 or 12.5.";
      throw words.error(what + " is " + quote(word) + ", which is not a number. " + remedy);
    }
    return Double.parseDouble(word);
  }

  /** Returns the weight in thousandths. */
  long weight(String word) {
    long whole = digits(word);
    if (whole >= 0) {
      return whole * TspInstance.THOUSANDTHS;
    }
    double weight = decimal(word, "a weight");
    if (weight < 0 || weight > MAX_WEIGHT) {
      throw words.error("the weight " + quote(word) + " is out of range. Use 0 to 10^12.");
    }
    double exact = weight * TspInstance.THOUSANDTHS;
    long rounded = Math.round(exact);
    if (!warned && Math.abs(exact - (double) rounded) > NOISE + 2 * Math.ulp(exact)) {
      warned = true;
      warnings.accept(
          words.locate(
              quote(word)
                  + " and any later such weights are rounded to 3 decimals. Use a smaller unit to"
                  + " keep more."));
    }
    return rounded;
  }

  void warn(String message) {
    warnings.accept(words.locate(message));
  }

  /** The value of a short run of digits, and otherwise -1. */
  private static long digits(String word) {
    if (word.isEmpty() || word.length() > SAFE_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c < '0' || c > '9') {
        return -1;
      }
      value = 10 * value + (c - '0');
    }
    return value;
  }
}
