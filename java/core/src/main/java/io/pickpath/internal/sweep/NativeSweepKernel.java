package io.pickpath.internal.sweep;

import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;

/** Binds the sweep of the native library. */
final class NativeSweepKernel {
  static {
    NativeLibrary.bind(NativeSweepKernel.class);
  }

  @SuppressWarnings("EnumOrdinal")
  static final SweepKernel WIDEST = SweepKernel.values()[pp_sweep_widest_kernel()];

  private NativeSweepKernel() {}

  static void seal(long tables, int size) {
    NativeStatus.check(pp_sweep_seal_tables(tables, size));
  }

  static void solve(NativeTables tables, int kernel, long[] words, long[] lengths, byte[] choices) {
    try {
      NativeStatus.check(
          pp_sweep_solve(
              tables.address(),
              tables.size(),
              kernel,
              words,
              words.length,
              lengths,
              lengths.length,
              choices,
              choices.length));
    } finally {
      NativeLibrary.keepAlive(tables);
    }
  }

  static void margins(NativeTables tables, int kernel, long[] words, long[] margins) {
    try {
      NativeStatus.check(
          pp_sweep_margins(
              tables.address(),
              tables.size(),
              kernel,
              words,
              words.length,
              margins,
              margins.length));
    } finally {
      NativeLibrary.keepAlive(tables);
    }
  }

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
      int choiceCount);

  private static native int pp_sweep_margins(
      long tables,
      int tableSize,
      int kernel,
      long[] problem,
      int wordCount,
      long[] margins,
      int marginCount);
}
