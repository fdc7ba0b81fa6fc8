package io.pickpath.internal.matrix;

import static io.pickpath.internal.matrix.PathProblem.TERMINAL;

import io.pickpath.internal.Budget;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.tsp.subset.SubsetDp;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The subset dynamic programme of Held and Karp (1962), run on one phase after another. Exact. For
 * phases of m visits each it takes the sum of O(2^m m^2) time, so a long list with many priorities
 * is easy, and keeps one byte for each of the 2^m m states.
 */
public final class PhaseDp {
  private static final int LARGEST_PHASE = 16;
  private static final double MOST_NANOS = 1e9;
  private static final int SUBSETS_PER_CLOCK_READING = 256;

  private final PathProblem problem;
  private final int[] members;
  private final int[] starts;

  /** Of each visit: the shortest path that finishes its phase there. */
  private final long[] finishing;

  /** Of each visit: the last visit of the phase before, on the best path that begins with it. */
  private final int[] enteredFrom;

  /** Of each phase, subset and last member: the member before it. */
  private final byte[][] before;

  private PhaseDp(PathProblem problem) {
    this.problem = problem;
    members = Phases.order(problem.phases());
    starts = Phases.starts(problem.phases());
    finishing = new long[members.length];
    enteredFrom = new int[members.length];
    before = new byte[starts.length - 1][];
  }

  /**
   * A repeatable estimate of the time that it takes; infinite for one phase, or past its memory.
   */
  public static double estimatedNanos(PathProblem problem) {
    if (problem.lastPhase() <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    int[] starts = Phases.starts(problem.phases());
    double nanos = 0;
    for (int phase = 0; phase + 1 < starts.length; phase++) {
      int size = starts[phase + 1] - starts[phase];
      nanos += Math.scalb((double) size * size, size);
      if (size > LARGEST_PHASE || nanos > MOST_NANOS) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return nanos;
  }

  /** The best order of the visits, or null if the deadline passes first. */
  public static @Nullable Ordering solve(PathProblem problem, Budget budget) {
    PhaseDp dp = new PhaseDp(problem);
    for (int phase = 0; phase < dp.before.length; phase++) {
      if (!dp.cross(phase, budget)) {
        return null;
      }
    }
    return Ordering.optimal(problem.visits().lines(dp.traceBack()), SubsetDp.NAME);
  }

  private boolean cross(int phase, Budget budget) {
    int[] visits = Arrays.copyOfRange(members, starts[phase], starts[phase + 1]);
    int size = visits.length;
    long[] walkInto = new long[size * size];
    long[] best = new long[size * (1 << size)];
    byte[] previous = new byte[best.length];
    for (int last = 0; last < size; last++) {
      int from = bestWayInto(visits[last], phase);
      enteredFrom[visits[last]] = from;
      best[(size << last) + last] =
          (from == TERMINAL ? 0 : finishing[from]) + problem.walk(from, visits[last]);
      for (int other = 0; other < size; other++) {
        walkInto[last * size + other] = problem.walk(visits[other], visits[last]);
      }
    }
    for (int subset = 1; subset < 1 << size; subset++) {
      if (subset % SUBSETS_PER_CLOCK_READING == 0 && budget.isOutOfTime()) {
        return false;
      }
      for (int ends = Integer.bitCount(subset) > 1 ? subset : 0; ends != 0; ends &= ends - 1) {
        int last = Integer.numberOfTrailingZeros(ends);
        int rest = subset ^ (1 << last);
        long least = Long.MAX_VALUE;
        for (int others = rest; others != 0; others &= others - 1) {
          int other = Integer.numberOfTrailingZeros(others);
          long length = best[rest * size + other] + walkInto[last * size + other];
          if (length < least) {
            least = length;
            previous[subset * size + last] = (byte) other;
          }
        }
        best[subset * size + last] = least;
      }
    }
    for (int last = 0; last < size; last++) {
      finishing[visits[last]] = best[best.length - size + last];
    }
    before[phase] = previous;
    return true;
  }

  /** The best visit at which to finish the phase before this one, on the way to a target. */
  private int bestWayInto(int target, int phase) {
    int best = TERMINAL;
    long least = Long.MAX_VALUE;
    for (int i = starts[Math.max(0, phase - 1)]; i < starts[phase]; i++) {
      long length = finishing[members[i]] + problem.walk(members[i], target);
      if (length < least) {
        least = length;
        best = members[i];
      }
    }
    return best;
  }

  private int[] traceBack() {
    int[] order = new int[members.length];
    int visit = bestWayInto(TERMINAL, before.length);
    for (int phase = before.length - 1; phase >= 0; phase--) {
      int first = starts[phase];
      int size = starts[phase + 1] - first;
      int last = Arrays.binarySearch(members, first, first + size, visit) - first;
      int subset = (1 << size) - 1;
      for (int i = first + size - 1; i >= first; i--) {
        order[i] = members[first + last];
        int earlier = before[phase][subset * size + last];
        subset ^= 1 << last;
        last = earlier;
      }
      visit = enteredFrom[order[first]];
    }
    return order;
  }
}
