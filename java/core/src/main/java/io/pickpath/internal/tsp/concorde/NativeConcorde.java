package io.pickpath.internal.tsp.concorde;

import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;

/** Binds the Concorde adapter of the native library. */
final class NativeConcorde {
  static {
    NativeLibrary.bind(NativeConcorde.class);
  }

  private NativeConcorde() {}

  static boolean isLinked() {
    return pp_concorde_linked() == 1;
  }

  /** Improves the order in place, and returns whether it is proven shortest. */
  static boolean solve(
      int[] triangle, int[] order, int kicks, boolean exact, int seed, long nanos) {
    int status =
        pp_concorde_solve(
            triangle, triangle.length, order, order.length, kicks, exact ? 1 : 0, seed, nanos);
    return NativeStatus.check(status) == 1;
  }

  private static native int pp_concorde_linked();

  private static native int pp_concorde_solve(
      int[] distances,
      int count,
      int[] order,
      int size,
      int kicks,
      int exact,
      int seed,
      long timeLimitNanos);
}
