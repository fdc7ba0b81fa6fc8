package io.pickpath.internal.tsp.lk;

import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;

/** Binds the Lin-Kernighan of the native library. */
final class NativeChain {
  static {
    NativeLibrary.bind(NativeChain.class);
  }

  private NativeChain() {}

  static int[] solve(int size, long[] costs, long seed, long work, long timeLimitNanos) {
    int[] order = new int[size];
    NativeStatus.check(pp_lk_solve(costs, costs.length, seed, work, timeLimitNanos, order, size));
    return order;
  }

  private static native int pp_lk_solve(
      long[] matrix, int cellCount, long seed, long work, long timeLimit, int[] order, int size);
}
