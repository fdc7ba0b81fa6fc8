package io.pickpath.internal.sweep;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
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

  /** By width, on a floor without bridges or stairs. */
  private static final int[] PLANAR_STATES = {2, 3, 7, 25, 113, 569, 3_033, 16_769, 95_201};

  /** By width: the arcs of the largest step that any floor can have, for tours and open routes. */
  private static final int[][] MOST_STEP_ARCS = {
    {12, 18, 42, 150, 710, 3_900, 24_600, 172_000, 1_320_000},
    {110, 150, 400, 1_700, 9_500, 62_000, 460_000, 3_800_000}
  };

  private static final AtomicReferenceArray<@Nullable Schedule> STRIPS =
      new AtomicReferenceArray<>(MAX_WIDTH + 1);

  private final StepKind[] kinds;
  private final boolean repeats;
  private final int width;
  private final long states;
  private final long[] mostArcs = new long[2];
  private final AtomicReferenceArray<@Nullable Built> built = new AtomicReferenceArray<>(2);

  private record Built(@Nullable SweepTables tables) {}

  private Schedule(StepKind[] kinds, int[] widths, boolean repeats) {
    this.kinds = kinds;
    this.repeats = repeats;
    int widest = 0;
    long sum = 0;
    for (int before : widths) {
      widest = Math.max(widest, before);
      sum += PLANAR_STATES[Math.min(before, MAX_WIDTH)];
      mostArcs[0] += MOST_STEP_ARCS[0][Math.min(before, MAX_WIDTH)];
      mostArcs[1] += MOST_STEP_ARCS[1][Math.min(before, MAX_OPEN_WIDTH)];
    }
    width = widest;
    states = sum;
  }

  /** For chains in this order. A junction is open from its first chain to its last. */
  static Schedule of(int junctions, int[] tails, int[] heads) {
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
      kinds[step] = new StepKind(slotOf[ends[0]], slotOf[ends[1]], opens, closes, count == 1);
    }
    return new Schedule(kinds, widths, false);
  }

  /**
   * For a grid of so many rows and any number of columns: in each column first the chains that lead
   * into it, then those between its rows. All floors share these.
   */
  static Schedule strip(int rows) {
    Schedule known = STRIPS.get(rows);
    if (known != null) {
      return known;
    }
    StepKind[] kinds = new StepKind[2 * rows - 1];
    for (int row = 0; row < rows; row++) {
      kinds[row] = new StepKind(row, row, Choice.HEAD, Choice.TAIL, false);
      if (row + 1 < rows) {
        kinds[rows + row] = new StepKind(row, row + 1, 0, 0, false);
      }
    }
    int[] widths = new int[kinds.length];
    Arrays.fill(widths, rows);
    STRIPS.compareAndSet(rows, null, new Schedule(kinds, widths, true));
    return strip(rows);
  }

  static int maxWidth(boolean isOpen) {
    return isOpen ? MAX_OPEN_WIDTH : MAX_WIDTH;
  }

  /** The most junctions that are open between two steps. */
  int width() {
    return width;
  }

  /** About how many states a tour has in so many steps, without building them. */
  long states(int steps) {
    return repeats ? (long) steps * PLANAR_STATES[width] : states;
  }

  /** Whether {@link #tables} is known to succeed without trying. */
  boolean surelyFits(boolean isOpen) {
    return width <= maxWidth(isOpen) && (repeats || mostArcs[index(isOpen)] <= MOST_ARCS);
  }

  /** At most how many arcs {@link #tables} would have to build now. */
  long arcsToBuild(boolean isOpen) {
    return built.get(index(isOpen)) != null ? 0 : Math.min(MOST_ARCS, mostArcs[index(isOpen)]);
  }

  /** Null if the frontier is too wide, or the tables would be too large. */
  @Nullable SweepTables tables(boolean isOpen) {
    Built known = built.get(index(isOpen));
    return (known != null ? known : buildOnce(isOpen)).tables();
  }

  private synchronized Built buildOnce(boolean isOpen) {
    Built known = built.get(index(isOpen));
    if (known == null) {
      TableBuilder builder = new TableBuilder(isOpen ? Transitions.MAX_LAYERS : 1);
      known = new Built(width > maxWidth(isOpen) ? null : builder.build(kinds, repeats, MOST_ARCS));
      built.set(index(isOpen), known);
    }
    return known;
  }

  private static int index(boolean isOpen) {
    return isOpen ? 1 : 0;
  }
}
