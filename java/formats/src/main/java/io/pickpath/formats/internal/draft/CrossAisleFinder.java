package io.pickpath.formats.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the cross aisles: before and behind the racks, wherever all racks have a gap, and wherever
 * more neighbouring racks have a gap or end together than missing bins could explain.
 */
final class CrossAisleFinder {
  /** A cross aisle's centre line, and the racks that it passes. */
  record Guess(double position, int firstRack, int lastRack) {}

  /** A step between bays of at least this many pitches leaves room to walk through. */
  private static final double LEAST_STEP = 1.5;

  private static final int LEAST_RACKS = 3;
  private static final double MOST_CHANCE = 0.01;

  private final ParallelRacks racks;
  private final double[][] bays;
  private final double pitch;
  private final List<Guess> found = new ArrayList<>();

  /** From the last bay to the centre line of a cross aisle. */
  private double margin;

  private CrossAisleFinder(ParallelRacks racks) {
    this.racks = racks;
    bays = new double[racks.count()][];
    Arrays.setAll(bays, racks::baysOf);
    pitch = racks.bayPitch > 0 ? racks.bayPitch : 1;
  }

  /**
   * By rising position. A depot that stands just before or behind the racks is on one; a depot of
   * NaN is elsewhere.
   */
  static List<Guess> find(ParallelRacks racks, double depot) {
    CrossAisleFinder finder = new CrossAisleFinder(racks);
    finder.throughAll(depot);
    finder.throughSome();
    finder.found.sort(Comparator.comparingDouble(Guess::position));
    return finder.found;
  }

  private void throughAll(double depot) {
    double[] all = racks.bays;
    double[] steps = BinLines.gaps(all);
    for (int i = 0; i < steps.length; i++) {
      if (isWide(steps[i])) {
        // A lone bay between two wide steps stands in the cross aisle, or bridges it.
        boolean isBridged = i + 1 < steps.length && isWide(steps[i + 1]);
        addThroughAll(isBridged ? all[++i] : (all[i] + all[i + 1]) / 2);
      }
    }
    double first = all[0];
    double last = all[all.length - 1];
    double outside = Math.max(first - depot, depot - last);
    double usual =
        Math.max(pitch, BinLines.median(Arrays.stream(steps).filter(this::isWide).toArray()) / 2);
    boolean depotIsOnOne = outside > 0 && outside <= Math.max(2 * usual, 1.5 * racks.wideGap());
    margin = depotIsOnOne ? outside : usual;
    boolean hasMiddle = !found.isEmpty();
    addThroughAll(first - (hasMiddle && depot > last ? usual : margin));
    addThroughAll(last + (hasMiddle && depot < first ? usual : margin));
    margin = hasMiddle ? usual : margin;
  }

  private void addThroughAll(double position) {
    found.add(new Guess(position, 0, racks.count() - 1));
  }

  private void throughSome() {
    double[][] candidates = new double[bays.length][];
    Arrays.setAll(candidates, this::gapsAndEnds);
    long holes =
        Arrays.stream(candidates).flatMapToDouble(Arrays::stream).filter(this::isNew).count();
    double holeRate = Math.min(1, 2.0 * holes / racks.size());
    for (int rack = 0; rack < bays.length; rack++) {
      for (double position : candidates[rack]) {
        int end = rack;
        while (end < bays.length && distance(candidates[end], position) < pitch / 2) {
          end++;
        }
        int support = end - rack;
        if (support >= LEAST_RACKS
            && Math.pow(holeRate, support) * racks.size() < MOST_CHANCE
            && isNew(position)) {
          found.add(
              new Guess(
                  position, farthestClear(rack, -1, position), farthestClear(rack, 1, position)));
        }
      }
    }
  }

  private double[] gapsAndEnds(int rack) {
    double[] own = bays[rack];
    double[] positions = new double[own.length + 1];
    int count = 0;
    positions[count++] = own[0] - margin;
    for (int i = 1; i < own.length; i++) {
      if (isWide(own[i] - own[i - 1])) {
        positions[count++] = (own[i - 1] + own[i]) / 2;
      }
    }
    positions[count++] = own[own.length - 1] + margin;
    return Arrays.copyOf(positions, count);
  }

  private int farthestClear(int from, int step, double position) {
    int rack = from;
    while (rack + step >= 0
        && rack + step < bays.length
        && isWide(2 * distance(bays[rack + step], position))) {
      rack += step;
    }
    return rack;
  }

  private boolean isNew(double position) {
    return found.stream().allMatch(known -> Math.abs(known.position() - position) > 2 * margin);
  }

  private boolean isWide(double step) {
    return step >= LEAST_STEP * pitch;
  }

  private static double distance(double[] sorted, double position) {
    int found = Arrays.binarySearch(sorted, position);
    int above = Math.min(sorted.length - 1, found >= 0 ? found : -found - 1);
    return Math.min(
        Math.abs(sorted[above] - position), Math.abs(sorted[Math.max(0, above - 1)] - position));
  }
}
