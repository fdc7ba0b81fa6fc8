package io.pickpath.internal.sweep;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * How the frontier changes from step to step of a program. It tells the width and the work at once,
 * and builds the tables when they are first wanted. Thread-safe.
 */
final class Schedule {
  static final int MAX_WIDTH = 8;

  /** An open route has some twelve times the arcs of a tour. */
  static final int MAX_OPEN_WIDTH = 7;

  /** For one set of tables: 48 MB on the heap. */
  static final long MOST_ARCS = 12_000_000;

  /**
   * In a tour's widest step, for a modulus above 2. These also keep within the frontier's slots.
   */
  private static final long MOST_REFINED_STATES = 40_000;

  private static final long MOST_OPEN_REFINED_STATES = 4_000;

  /** By width: the arcs of the largest step that any floor can have, for tours and open routes. */
  private static final int[][] MOST_STEP_ARCS = {
    {12, 18, 42, 150, 710, 3_900, 24_600, 172_000, 1_320_000},
    {110, 150, 400, 1_700, 9_500, 62_000, 460_000, 3_800_000}
  };

  private static final AtomicReferenceArray<@Nullable Schedule> STRIPS =
      new AtomicReferenceArray<>(MAX_WIDTH + 1);

  final Choices choices;

  private final StepKind[] kinds;

  /** By step: the junctions that are open before it. */
  private final int[] widths;

  private final boolean repeats;
  private final int width;
  private final long widestStep;
  private final long states;
  private final long[] mostArcs = new long[2];
  private final AtomicReferenceArray<@Nullable Built> built = new AtomicReferenceArray<>(2);
  private final Lock building = new ReentrantLock();
  private volatile @Nullable Schedule refined;

  private record Built(@Nullable SweepTables tables) {}

  private Schedule(Choices choices, StepKind[] kinds, int[] widths, boolean repeats) {
    this.choices = choices;
    this.kinds = kinds;
    this.widths = widths;
    this.repeats = repeats;
    long[] planar = planarStates(choices.modulus());
    long[] byParity = planarStates(2);
    int widest = 0;
    long sum = 0;
    for (int step = 0; step < widths.length; step++) {
      int before = widths[step];
      widest = Math.max(widest, before);
      int counted = Math.min(before, MAX_WIDTH);
      sum += planar[counted];
      long factor = planar[counted] * (choices.modulus() + 2) / (4 * byParity[counted]);
      factor = repeats && step >= 2 ? 0 : factor;
      mostArcs[0] += factor * MOST_STEP_ARCS[0][counted];
      mostArcs[1] += factor * MOST_STEP_ARCS[1][Math.min(before, MAX_OPEN_WIDTH)];
    }
    width = widest;
    widestStep = planar[Math.min(width, MAX_WIDTH)];
    states = sum;
  }

  /**
   * By width: the states on a floor without bridges or stairs. So many of the junctions are used,
   * in parts that do not cross (Narayana's numbers), and each part's surpluses add up to nothing.
   */
  private static long[] planarStates(int modulus) {
    long[] states = new long[MAX_WIDTH + 1];
    for (int width = 0; width <= MAX_WIDTH; width++) {
      states[width] = 2;
      for (int used = 1; used <= width; used++) {
        long surpluses = 1;
        for (int parts = used; parts > 0; parts--, surpluses *= modulus) {
          long partitions = binomial(used, parts) * binomial(used, parts - 1) / used;
          states[width] += binomial(width, used) * partitions * surpluses;
        }
      }
    }
    return states;
  }

  private static long binomial(int n, int k) {
    return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
  }

  /** For chains in this order. A junction is open from its first chain to its last. */
  static Schedule of(int junctions, int[] tails, int[] heads, Traffic[] traffic) {
    int[] last = new int[junctions];
    for (int step = 0; step < tails.length; step++) {
      last[tails[step]] = step;
      last[heads[step]] = step;
    }
    int[] slotOf = new int[junctions];
    Arrays.fill(slotOf, -1);
    StepKind[] kinds = new StepKind[tails.length];
    int[] widths = new int[tails.length];
    long taken = 0;
    for (int step = 0; step < tails.length; step++) {
      widths[step] = Long.bitCount(taken);
      int[] ends = {tails[step], heads[step]};
      int count = ends[0] == ends[1] ? 1 : 2;
      int opens = 0;
      int closes = 0;
      long freed = 0;
      for (int end = 0; end < count; end++) {
        opens |= slotOf[ends[end]] < 0 ? 1 << end : 0;
        closes |= last[ends[end]] == step ? 1 << end : 0;
        freed |= ((closes & ~opens) >> end & 1L) << slotOf[ends[end]];
      }
      taken &= ~freed;
      for (int end = 0; end < count; end++) {
        if ((opens >> end & 1) != 0) {
          boolean stays = (closes >> end & 1) == 0;
          slotOf[ends[end]] = stays ? Long.numberOfTrailingZeros(freed != 0 ? freed : ~taken) : 0;
          taken |= stays ? 1L << slotOf[ends[end]] : 0;
        }
      }
      kinds[step] =
          new StepKind(slotOf[ends[0]], slotOf[ends[1]], opens, closes, count == 1, traffic[step]);
    }
    return new Schedule(Choices.PARITY, kinds, widths, false);
  }

  /**
   * For a grid of so many rows and any number of columns. All floors share these. Each junction in
   * turn takes the chain that leads into its column, and then that from the row before. The slots
   * rotate so that the newest junction has the first, which makes two tables serve all steps.
   */
  static Schedule strip(int rows) {
    Schedule known = STRIPS.get(rows);
    if (known != null) {
      return known;
    }
    StepKind[] kinds = new StepKind[2 * rows - 1];
    Arrays.fill(kinds, new StepKind(1, 0, 0, 0, false, Traffic.TWO_WAY));
    for (int row = 0; row < rows; row++) {
      kinds[stepAlong(row)] =
          new StepKind(rows - 1, rows - 1, Choice.HEAD, Choice.TAIL, false, Traffic.TWO_WAY);
    }
    int[] widths = new int[kinds.length];
    Arrays.fill(widths, rows);
    STRIPS.compareAndSet(rows, null, new Schedule(Choices.PARITY, kinds, widths, true));
    return strip(rows);
  }

  /** In a column of a strip, the step that leads into it along a row. */
  static int stepAlong(int row) {
    return Math.max(0, 2 * row - 1);
  }

  /** Likewise the step from a row to the next. */
  static int stepAcross(int row) {
    return 2 * row + 2;
  }

  static int maxWidth(boolean isOpen) {
    return isOpen ? MAX_OPEN_WIDTH : MAX_WIDTH;
  }

  /** The most junctions that are open between two steps. */
  int width() {
    return width;
  }

  /** The same with twice the modulus; null if a step would then have too many states. */
  @Nullable Schedule refined(boolean isOpen) {
    if (choices.modulus() == Choices.MAX_MODULUS || width > MAX_WIDTH) {
      return null;
    }
    Schedule known = refined;
    Schedule finer = known != null ? known : refineOnce();
    return finer.widestStep <= (isOpen ? MOST_OPEN_REFINED_STATES : MOST_REFINED_STATES)
        ? finer
        : null;
  }

  private synchronized Schedule refineOnce() {
    Schedule known = refined;
    if (known == null) {
      known = new Schedule(Choices.modulo(2 * choices.modulus()), kinds, widths, repeats);
      refined = known;
    }
    return known;
  }

  /**
   * About how many states a tour has in so many steps, without building them. A state counts for
   * more if a larger modulus gives it more arcs.
   */
  long work(int steps) {
    return (repeats ? steps * widestStep : states) * (choices.modulus() + 2) / 4;
  }

  /** Whether {@link #tables} is known to succeed without trying. */
  boolean surelyFits(boolean isOpen) {
    return width <= maxWidth(isOpen) && (repeats || mostArcs[index(isOpen)] <= MOST_ARCS);
  }

  /** At most how many arcs {@link #tables} would have to build now. */
  long arcsToBuild(boolean isOpen) {
    return built.get(index(isOpen)) != null ? 0 : Math.min(MOST_ARCS, mostArcs[index(isOpen)]);
  }

  /** Builds them. False if there are none, or the thread was interrupted. */
  boolean hasTables(boolean isOpen) {
    try {
      return tables(isOpen) != null;
    } catch (CancellationException interrupted) {
      return false;
    }
  }

  /** Null if the frontier is too wide, or the tables would be too large. */
  @Nullable SweepTables tables(boolean isOpen) {
    Built known = built.get(index(isOpen));
    return (known != null ? known : buildOnce(isOpen)).tables();
  }

  private Built buildOnce(boolean isOpen) {
    Cancellation.lock(building);
    try {
      Built known = built.get(index(isOpen));
      if (known == null) {
        TableBuilder builder = new TableBuilder(choices, isOpen ? Transitions.MAX_LAYERS : 1);
        boolean fits = width <= maxWidth(isOpen);
        known =
            new Built(
                !fits
                    ? null
                    : repeats ? builder.buildStrip(kinds, width) : builder.build(kinds, MOST_ARCS));
        built.set(index(isOpen), known);
      }
      return known;
    } finally {
      building.unlock();
    }
  }

  private static int index(boolean isOpen) {
    return isOpen ? 1 : 0;
  }
}
