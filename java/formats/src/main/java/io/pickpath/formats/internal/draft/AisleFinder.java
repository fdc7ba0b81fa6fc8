package io.pickpath.formats.internal.draft;

import io.pickpath.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which racks face one aisle. Where every other gap has one size, the racks stand in pairs,
 * and either those gaps are the aisles or the others are. Three signs vote on that: facing bins
 * have alike codes, the outer racks face inwards, and an aisle is wider than two racks back to
 * back. Where the gaps are nearly all alike, or follow no such pattern, the codes decide, or else
 * the depot, which often heads an aisle.
 */
public final class AisleFinder {
  /** What the first two racks do; the others alternate from there. */
  public enum Start {
    FACING,
    BACK_TO_BACK,
    /** Bins are given on the centre line of their aisle. */
    CENTRED
  }

  /** An aisle's centre line, and the racks that are picked from it. */
  record Guess(double position, int firstRack, int lastRack) {}

  private static final double SAME_SIZE = 0.06;
  private static final double SLIGHT = 1.25;
  private static final double CLEAR_LIKENESS = 0.5;

  private final ParallelRacks racks;
  private final double[] gaps;
  private final double[] likeness;

  /** Across the aisles; on a storey without the depot NaN, which is near nothing. */
  private final double depot;

  AisleFinder(ParallelRacks racks, @Nullable Point depot) {
    this.depot = depot == null ? Double.NaN : racks.alongX ? depot.y() : depot.x();
    this.racks = racks;
    gaps = BinLines.gaps(racks.positions);
    likeness = IntStream.range(0, gaps.length).mapToDouble(racks::likenessAcross).toArray();
  }

  List<Guess> aisles(@Nullable Start given) {
    IntPredicate isAisle =
        given == null
            ? guessAisleGaps()
            : given == Start.CENTRED ? null : gap -> (gap % 2 == 0) == (given == Start.FACING);
    List<Guess> aisles = new ArrayList<>();
    double[] at = racks.positions;
    double half = isAisle == null ? 0 : BinLines.median(select(gaps, isAisle)) / 2;
    for (int rack = 0; rack < at.length; rack++) {
      boolean opensUp =
          isAisle != null
              && (rack < gaps.length ? isAisle.test(rack) : rack > 0 && !isAisle.test(rack - 1));
      if (opensUp && rack < gaps.length) {
        aisles.add(new Guess((at[rack] + at[rack + 1]) / 2, rack, rack + 1));
        rack++;
      } else {
        boolean opensDown = isAisle != null && (rack > 0 ? isAisle.test(rack - 1) : !opensUp);
        double offset = opensUp == opensDown ? 0 : opensUp ? half : -half;
        aisles.add(new Guess(at[rack] + offset, rack, rack));
      }
    }
    return CentreLines.settle(aisles, at, half);
  }

  /**
   * Follows the bins' aisle names. An outer rack with a name of its own, beside aisles with two,
   * faces outwards.
   */
  List<Guess> aisles(NamedAisles names) {
    double[] at = racks.positions;
    double half = BinLines.median(select(gaps, names::share)) / 2;
    List<Guess> aisles = new ArrayList<>();
    for (int first = 0, last = 0; first < at.length; first = ++last) {
      while (last < gaps.length && names.share(last)) {
        last++;
      }
      double offset = first < last ? 0 : first == 0 ? -half : last == gaps.length ? half : 0;
      aisles.add(new Guess((at[first] + at[last]) / 2 + offset, first, last));
    }
    return CentreLines.settle(aisles, at, half);
  }

  /** Whether any sign says that the racks stand in pairs. */
  boolean isPaired() {
    return guessAisleGaps() != null;
  }

  private @Nullable IntPredicate guessAisleGaps() {
    IntPredicate regular = everyOtherGap();
    if (isUneven(regular)) {
      IntPredicate byCodes = byCodesAlone();
      if (byCodes != null) {
        return byCodes;
      }
    }
    if (regular == null || isSlight(regular)) {
      boolean depotHeadsALine = Arrays.stream(racks.positions).anyMatch(this::isAtDepot);
      // At zero, the depot and a rack may both just stand at the plan's origin.
      IntPredicate byCodes = depotHeadsALine && depot != 0 ? null : byCodesAlone();
      if (byCodes != null) {
        return byCodes;
      }
      if (regular == null || depotHeadsALine) {
        return byDepotAlone();
      }
    }
    double moreAlike = mean(select(likeness, regular)) - mean(select(likeness, regular.negate()));
    double wider =
        BinLines.median(select(gaps, regular)) - BinLines.median(select(gaps, regular.negate()));
    int outer = (regular.test(0) ? 1 : -1) + (regular.test(gaps.length - 1) ? 1 : -1);
    // Any two signs outvote the third. One against one, the codes weigh most and the width least.
    double vote =
        (Math.abs(moreAlike) > CLEAR_LIKENESS ? 1.2 * Math.signum(moreAlike) : 0)
            + 0.55 * outer
            + Math.signum(wider);
    return vote > 0 ? regular : regular.negate();
  }

  /** Whether the gaps differ widely, and no one size comes every other time throughout. */
  private boolean isUneven(@Nullable IntPredicate regular) {
    DoubleSummaryStatistics sizes = Arrays.stream(gaps).summaryStatistics();
    return sizes.getMax() > SLIGHT * sizes.getMin()
        && (regular == null
            || IntStream.range(1, gaps.length)
                .anyMatch(gap -> regular.test(gap) == regular.test(gap - 1)));
  }

  /** The most common size of gap among those that hardly ever come twice in a row. */
  private @Nullable IntPredicate everyOtherGap() {
    IntPredicate best = null;
    long most = Math.max(1, (long) (0.4 * gaps.length) - 1);
    for (double size : Arrays.stream(gaps).distinct().sorted().toArray()) {
      IntPredicate matches = gap -> Math.abs(gaps[gap] - size) <= SAME_SIZE * size;
      long count = IntStream.range(0, gaps.length).filter(matches).count();
      long inARow =
          IntStream.range(1, gaps.length)
              .filter(gap -> matches.test(gap) && matches.test(gap - 1))
              .count();
      long alternate =
          IntStream.range(2, gaps.length)
              .filter(gap -> matches.test(gap) && matches.test(gap - 2))
              .count();
      if (count > most && 4 * inARow <= count && 4 * alternate >= 3 * (count - 1)) {
        best = matches;
        most = count;
      }
    }
    return best;
  }

  private @Nullable IntPredicate byCodesAlone() {
    for (int parity = 0; parity < 2 && gaps.length > 2; parity++) {
      int first = parity;
      long zigzags =
          IntStream.range(1, gaps.length)
              .filter(
                  gap ->
                      (likeness[gap] - likeness[gap - 1]) * (gap % 2 == first ? 1 : -1)
                          > CLEAR_LIKENESS)
              .count();
      if (zigzags >= 0.8 * (gaps.length - 1)) {
        return gap -> gap % 2 == first;
      }
    }
    return null;
  }

  private boolean isSlight(IntPredicate regular) {
    double ratio =
        BinLines.median(select(gaps, regular)) / BinLines.median(select(gaps, regular.negate()));
    return ratio < SLIGHT && ratio > 1 / SLIGHT;
  }

  /** A depot in the very middle of the floor may as well stand between two aisles. */
  private @Nullable IntPredicate byDepotAlone() {
    for (int gap = 0; gap < gaps.length; gap++) {
      if (isAtDepot(racks.positions[gap] + gaps[gap] / 2) && 2 * gap + 1 != gaps.length) {
        int parity = gap % 2;
        return other -> other % 2 == parity;
      }
    }
    return null;
  }

  private boolean isAtDepot(double position) {
    return Math.abs(position - depot) < SAME_SIZE * BinLines.median(gaps);
  }

  private static double[] select(double[] values, IntPredicate wanted) {
    return IntStream.range(0, values.length).filter(wanted).mapToDouble(i -> values[i]).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }
}
