package io.pickpath.internal.tsp.concorde;

import io.pickpath.PickpathException;
import io.pickpath.internal.natives.NativeDeadline;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;

/** Binds the Concorde adapter of the native library. */
final class NativeConcorde {
  private static final int SOLVER_FAILED = -4;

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
        NativeDeadline.call(
            nanos,
            deadline ->
                pp_concorde_solve(
                    triangle,
                    triangle.length,
                    order,
                    order.length,
                    kicks,
                    exact ? 1 : 0,
                    seed,
                    deadline));
    if (status == SOLVER_FAILED) {
      throw new PickpathException(
          "Concorde gave up on this matrix, as it does when long distances overflow its sums; round"
              + " them, or use branch-and-bound");
    }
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
      long deadline);
}
