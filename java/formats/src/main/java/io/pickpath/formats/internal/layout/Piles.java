package io.pickpath.formats.internal.layout;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Notices locations that were never surveyed and so stand at a default: 0, 0 or -1, -1. The shelves
 * of a rack share a point too, so such a pile is suspect only if it is the largest, or stands in no
 * line with the other racks.
 */
final class Piles {
  private static final int MOST_NAMED = 5;

  private static final class Pile {
    final List<String> named = new ArrayList<>();
    int size;
    int firstLine;
  }

  private final LongStream.Builder elsewhere = LongStream.builder();
  private final Map<Integer, Pile> atDefault = new TreeMap<>();

  void note(String code, double x, double y, int line) {
    if (x != y || (x != 0 && x != -1)) {
      elsewhere.add((long) bits(x) << Integer.SIZE | Integer.toUnsignedLong(bits(y)));
      return;
    }
    Pile pile = atDefault.computeIfAbsent((int) x, first -> new Pile());
    if (pile.size++ < MOST_NAMED) {
      pile.firstLine = pile.named.isEmpty() ? line : pile.firstLine;
      pile.named.add(code);
    }
  }

  private static int bits(double coordinate) {
    return Float.floatToIntBits((float) coordinate + 0f);
  }

  void warn(Source file, Consumer<InputProblem> warnings) {
    if (atDefault.isEmpty()) {
      return;
    }
    long[] others = elsewhere.build().sorted().toArray();
    atDefault.forEach(
        (at, pile) -> {
          if (pile.size > 1 && (pile.size > largestPile(others) || standsApart(at, others))) {
            String message =
                (pile.size + " locations lie at " + at + ", " + at + ", unlike any rack: ")
                    + (Messages.quoteAll(pile.named) + (pile.size > MOST_NAMED ? ", ..." : "."))
                    + " If they were never surveyed, routes to them are wrong: give their places,"
                    + " or leave those cells empty.";
            warnings.accept(Messages.problem(file, pile.firstLine, message));
          }
        });
  }

  private static boolean standsApart(int at, long[] others) {
    int[] xs = Arrays.stream(others).mapToInt(point -> (int) (point >> Integer.SIZE)).toArray();
    int[] ys = Arrays.stream(others).mapToInt(point -> (int) point).toArray();
    return varies(xs) && varies(ys) && !(holds(xs, bits(at)) && holds(ys, bits(at)));
  }

  private static boolean varies(int[] values) {
    return Arrays.stream(values).anyMatch(value -> value != values[0]);
  }

  private static boolean holds(int[] values, int sought) {
    return Arrays.stream(values).anyMatch(value -> value == sought);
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
