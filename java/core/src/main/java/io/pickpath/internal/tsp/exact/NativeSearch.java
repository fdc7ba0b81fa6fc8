package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.NativeDeadline;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;
import io.pickpath.spi.DistanceMatrix;

/** Binds the branch and bound of the native library. */
final class NativeSearch {
  static {
    NativeLibrary.bind(NativeSearch.class);
  }

  private NativeSearch() {}

  /** As {@link JavaSearch#run}. */
  static long run(DistanceMatrix matrix, int[] order, long work, Budget budget) {
    long[] cells = matrix.toArray();
    long[] bound = new long[1];
    NativeStatus.check(
        NativeDeadline.call(
            budget.remainingNanos(),
            deadline ->
                pp_exact_solve(cells, cells.length, order, order.length, work, deadline, bound)));
    return bound[0];
  }

  private static native int pp_exact_solve(
      long[] distances,
      int cellCount,
      int[] order,
      int size,
      long maxWork,
      long deadline,
      long[] lowerBound);
}
