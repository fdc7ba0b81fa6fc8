package io.pickpath.internal.carts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Puts an order's lines into few totes: bin packing with one or two limits. A line is never split.
 *
 * <p>A depth-first search places the largest line first, each into the first tote with room, so its
 * first answer is that of first fit decreasing. It then backtracks for fewer totes, until the sum
 * of the lines proves that there are none or its steps run out. Those suffice for the fewest totes
 * up to about a dozen lines. Time is O(lines × totes) beyond the bounded search.
 */
final class TotePacking {
  private static final int MOST_STEPS = 200_000;

  private final long[][] sizes;
  private final long[] capacities;
  private final int[] largestFirst;
  private final long[][] filled;

  private TotePacking(long[][] sizes, long[] capacities) {
    this.sizes = sizes;
    this.capacities = capacities;
    int lines = sizes[0].length;
    largestFirst =
        IntStream.range(0, lines)
            .boxed()
            .sorted(Comparator.comparingDouble(line -> -share(line)))
            .mapToInt(Integer::intValue)
            .toArray();
    filled = new long[capacities.length][lines];
  }

  /**
   * The tote of each line, numbered from 0 as the lines first use them.
   *
   * @param sizes by limit, then by line; none is above its capacity
   */
  static int[] pack(long[][] sizes, long[] capacities) {
    int least = leastTotes(sizes, capacities);
    if (least == 1 && fitOneTote(sizes, capacities)) {
      return new int[sizes[0].length];
    }
    return numberedByFirstUse(new TotePacking(sizes, capacities).search(least));
  }

  private static int leastTotes(long[][] sizes, long[] capacities) {
    int least = 1;
    for (int limit = 0; limit < capacities.length; limit++) {
      double totes = 0;
      for (long size : sizes[limit]) {
        totes += size / (double) capacities[limit];
      }
      least = Math.max(least, (int) Math.ceil(totes - 1e-9));
    }
    return least;
  }

  private static boolean fitOneTote(long[][] sizes, long[] capacities) {
    for (int limit = 0; limit < capacities.length; limit++) {
      if (Arrays.stream(sizes[limit]).sum() > capacities[limit]) {
        return false;
      }
    }
    return true;
  }

  private int[] search(int least) {
    int lines = largestFirst.length;
    int[] toteOfLine = new int[lines];
    Arrays.fill(toteOfLine, -1);
    int[] best = toteOfLine;
    int fewest = lines + 1;
    int[] opened = new int[lines + 1];
    long steps = 0;
    for (int depth = 0; depth >= 0 && fewest > least && steps < MOST_STEPS; ) {
      int line = largestFirst[depth];
      int tote = toteOfLine[line];
      if (tote >= 0) {
        fill(tote, line, -1);
      }
      int last = opened[depth] < fewest ? Math.min(opened[depth], fewest - 2) : -1;
      do {
        tote++;
        steps += fewest <= lines ? 1 : 0;
      } while (tote <= last && !fits(tote, line));
      if (tote > last) {
        toteOfLine[line] = -1;
        depth--;
        continue;
      }
      toteOfLine[line] = tote;
      fill(tote, line, 1);
      opened[depth + 1] = Math.max(opened[depth], tote + 1);
      if (depth + 1 < lines) {
        depth++;
      } else {
        fewest = opened[lines];
        best = toteOfLine.clone();
      }
    }
    return best;
  }

  private double share(int line) {
    double share = 0;
    for (int limit = 0; limit < capacities.length; limit++) {
      share += sizes[limit][line] / (double) capacities[limit];
    }
    return share;
  }

  private boolean fits(int tote, int line) {
    for (int limit = 0; limit < capacities.length; limit++) {
      if (filled[limit][tote] + sizes[limit][line] > capacities[limit]) {
        return false;
      }
    }
    return true;
  }

  private void fill(int tote, int line, int sign) {
    for (int limit = 0; limit < capacities.length; limit++) {
      filled[limit][tote] += sign * sizes[limit][line];
    }
  }

  private static int[] numberedByFirstUse(int[] toteOfLine) {
    int[] numbers = new int[toteOfLine.length];
    int used = 0;
    for (int line = 0; line < toteOfLine.length; line++) {
      if (numbers[toteOfLine[line]] == 0) {
        numbers[toteOfLine[line]] = ++used;
      }
      toteOfLine[line] = numbers[toteOfLine[line]] - 1;
    }
    return toteOfLine;
  }
}
