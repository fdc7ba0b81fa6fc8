package io.pickpath.formats.internal.draft;

import java.util.Arrays;

/** The parallel lines on which bins stand, along one axis. A surveyor's scatter is averaged out. */
final class BinLines {
  /** Scatter is at least this many times finer than the gaps between lines. */
  private static final double SCATTER_RATIO = 3;

  /**
   * Close values count as scatter only if a line has this many, since two close values may be racks
   * back to back.
   */
  private static final double LEAST_VALUES_A_LINE = 2.5;

  final double[] positions;
  private final double[] starts;

  private BinLines(double[] sorted, double tolerance) {
    double[] means = new double[sorted.length];
    double[] firsts = new double[sorted.length];
    int count = 0;
    for (int from = 0, to = 1; from < sorted.length; from = to++) {
      while (to < sorted.length && sorted[to] - sorted[to - 1] <= tolerance) {
        to++;
      }
      firsts[count] = sorted[from];
      means[count++] = Arrays.stream(sorted, from, to).average().orElseThrow();
    }
    positions = Arrays.copyOf(means, count);
    starts = Arrays.copyOf(firsts, count);
  }

  /** Scatter is also finer than the lines of the other axis; else these are racks in two halls. */
  static BinLines of(double[] coordinates, double[] otherAxis) {
    double otherGap = median(gaps(of(otherAxis, Double.MAX_VALUE).positions));
    return of(coordinates, otherGap > 0 ? otherGap / 2 : Double.MAX_VALUE);
  }

  private static BinLines of(double[] coordinates, double mostScatter) {
    double[] values = Arrays.stream(coordinates).distinct().sorted().toArray();
    double[] gaps = gaps(values);
    Arrays.sort(gaps);
    // The finest tolerance that will do, since a coarser one would merge racks back to back.
    for (int i = 0; i + 1 < gaps.length && gaps[i] <= mostScatter; i++) {
      if (gaps[i + 1] >= SCATTER_RATIO * gaps[i]) {
        BinLines merged = new BinLines(values, gaps[i]);
        if (values.length >= LEAST_VALUES_A_LINE * merged.count()
            && merged.halfWidth() < gaps[i + 1] / 4) {
          return merged;
        }
      }
    }
    return new BinLines(values, 0);
  }

  int count() {
    return positions.length;
  }

  int indexOf(double coordinate) {
    int found = Arrays.binarySearch(starts, coordinate);
    return found >= 0 ? found : -found - 2;
  }

  static double[] gaps(double[] sorted) {
    double[] gaps = new double[Math.max(0, sorted.length - 1)];
    Arrays.setAll(gaps, i -> sorted[i + 1] - sorted[i]);
    return gaps;
  }

  /** The lower median, or zero of nothing. */
  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }

  private double halfWidth() {
    double widest = 0;
    for (int i = 0; i < positions.length; i++) {
      widest = Math.max(widest, positions[i] - starts[i]);
    }
    return widest;
  }
}
