package io.pickpath.internal.tsp.lk;

import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.NativeDeadline;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;

/** Binds the Lin-Kernighan of the native library. */
final class NativeChain {
  /** After C has stopped, JNA still copies the matrix back and frees it. */
  private static final long RETURN_NANOS_PER_CELL = 2;

  static {
    NativeLibrary.bind(NativeChain.class);
  }

  private NativeChain() {}

  static int[] solve(int size, long[] costs, long seed, long work, Budget budget) {
    long nanos = budget.remainingNanos() - RETURN_NANOS_PER_CELL * costs.length;
    int[] order = new int[size];
    NativeStatus.check(
        NativeDeadline.call(
            nanos,
            deadline -> pp_lk_solve(costs, costs.length, seed, work, deadline, order, size)));
    return order;
  }

  private static native int pp_lk_solve(
      long[] matrix, int cellCount, long seed, long work, long budget, int[] order, int size);
}
