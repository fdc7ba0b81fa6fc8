package io.pickpath.internal.tsp.subset;

import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;

/** Binds the subset dynamic programme of the native library. */
final class NativeSubsetKernel {
  static {
    NativeLibrary.bind(NativeSubsetKernel.class);
  }

  private NativeSubsetKernel() {}

  static void solve(long[] matrices, int[] sizes, int[] orders) {
    NativeStatus.check(
        pp_subset_solve(matrices, matrices.length, sizes, sizes.length, orders, orders.length));
  }

  private static native int pp_subset_solve(
      long[] matrices, int cellCount, int[] sizes, int count, int[] orders, int nodeCount);
}
