package io.pickpath.internal.sweep;

import io.pickpath.internal.natives.NativeDeadline;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/** Binds the sweep of the native library. */
final class NativeSweepKernel {
  private static final long NO_DEADLINE = 0;
  private static final int STOPPED = 1;

  static {
    NativeLibrary.bind(NativeSweepKernel.class);
  }

  @SuppressWarnings("EnumOrdinal")
  static final SweepKernel WIDEST = SweepKernel.values()[pp_sweep_widest_kernel()];

  private NativeSweepKernel() {}

  /** As {@code pp_sweep_pack}. */
  static int[] pack(int[] arcs, int fan, int targets, int block, boolean isInverse) {
    int[] words = {};
    int size = arcs.length + (isInverse ? targets : 0) + 4 * block;
    while (size > words.length) {
      words = new int[size];
      size = pp_sweep_pack(arcs, arcs.length, fan, targets, block, isInverse ? 1 : 0, words, size);
    }
    return Arrays.copyOf(words, NativeStatus.check(size));
  }

  static void seal(long tables, int size) {
    NativeStatus.check(pp_sweep_seal_tables(tables, size));
  }

  static void solve(
      NativeTables tables,
      int kernel,
      long[] words,
      long[] lengths,
      byte[] choices,
      boolean isLong) {
    check(
        isLong
            ? NativeDeadline.call(
                Long.MAX_VALUE,
                deadline -> solve(tables, kernel, words, lengths, choices, deadline))
            : solve(tables, kernel, words, lengths, choices, NO_DEADLINE));
  }

  static void margins(
      NativeTables tables, int kernel, long[] words, long[] margins, boolean isLong) {
    check(
        isLong
            ? NativeDeadline.call(
                Long.MAX_VALUE, deadline -> margins(tables, kernel, words, margins, deadline))
            : margins(tables, kernel, words, margins, NO_DEADLINE));
  }

  private static int solve(
      NativeTables tables,
      int kernel,
      long[] words,
      long[] lengths,
      byte[] choices,
      long deadline) {
    try {
      return pp_sweep_solve(
          tables.address(),
          tables.size(),
          kernel,
          words,
          words.length,
          lengths,
          lengths.length,
          choices,
          choices.length,
          deadline);
    } finally {
      NativeLibrary.keepAlive(tables);
    }
  }

  private static int margins(
      NativeTables tables, int kernel, long[] words, long[] margins, long deadline) {
    try {
      return pp_sweep_margins(
          tables.address(),
          tables.size(),
          kernel,
          words,
          words.length,
          margins,
          margins.length,
          deadline);
    } finally {
      NativeLibrary.keepAlive(tables);
    }
  }

  private static void check(int status) {
    if (NativeStatus.check(status) == STOPPED) {
      throw new CancellationException();
    }
  }

  private static native int pp_sweep_pack(
      int[] arcs,
      int arcCount,
      int fan,
      int targets,
      int block,
      int isInverse,
      int[] shuffles,
      int capacity);

  private static native int pp_sweep_seal_tables(long tables, int size);

  private static native int pp_sweep_widest_kernel();

  private static native int pp_sweep_solve(
      long tables,
      int tableSize,
      int kernel,
      long[] problems,
      int wordCount,
      long[] lengths,
      int count,
      byte[] choices,
      int choiceCount,
      long deadline);

  private static native int pp_sweep_margins(
      long tables,
      int tableSize,
      int kernel,
      long[] problem,
      int wordCount,
      long[] margins,
      int marginCount,
      long deadline);
}
