package io.pickpath.formats.internal.layout;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Notices locations that were never surveyed and so stand at 0, 0. The shelves of a rack share a
 * point too, so the origin is suspect only if it holds more locations than any other point.
 */
final class Piles {
  private static final int MOST_NAMED = 5;

  private final LongStream.Builder elsewhere = LongStream.builder();
  private final List<String> named = new ArrayList<>();
  private int atOrigin;
  private int firstLine;

  void note(String code, double x, double y, int line) {
    if (x != 0 || y != 0) {
      elsewhere.add(
          (long) Float.floatToIntBits((float) x) << Integer.SIZE ^ Float.floatToIntBits((float) y));
    } else if (atOrigin++ < MOST_NAMED) {
      firstLine = named.isEmpty() ? line : firstLine;
      named.add(code);
    }
  }

  void warn(Source file, Consumer<InputProblem> warnings) {
    if (atOrigin > 1 && atOrigin > largestPile(elsewhere.build().sorted().toArray())) {
      warnings.accept(
          Messages.problem(
              file,
              firstLine,
              (atOrigin + " locations lie at 0, 0, more than at any other point: ")
                  + (Messages.quoteAll(named) + (atOrigin > MOST_NAMED ? ", ..." : "."))
                  + " If they were never surveyed, routes to them are wrong: give their places, or"
                  + " leave those cells empty."));
    }
  }

  private static int largestPile(long[] sorted) {
    int largest = 0;
    for (int i = 0, first = 0; i < sorted.length; i++) {
      first = sorted[i] == sorted[first] ? first : i;
      largest = Math.max(largest, i - first + 1);
    }
    return largest;
  }
}
