package io.pickpath.internal.sweep;

import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Binds the C sweep to one set of tables, kept off the heap since JNA copies arrays each call. */
final class NativeSweepKernel {
  static {
    NativeLibrary.bind(NativeSweepKernel.class);
  }

  private final ByteBuffer tables;
  private final long address;
  private final int size;

  NativeSweepKernel(int[] words) {
    size = words.length;
    tables = ByteBuffer.allocateDirect(size * Integer.BYTES).order(ByteOrder.nativeOrder());
    tables.asIntBuffer().put(words);
    address = NativeLibrary.address(tables);
    NativeStatus.check(pp_sweep_seal_tables(address, size));
  }

  static int widest() {
    return pp_sweep_widest_kernel();
  }

  void solve(int kernel, long[] words, long[] lengths, int[] choices) {
    try {
      NativeStatus.check(
          pp_sweep_solve(
              address,
              size,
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
      int[] choices,
      int choiceCount);
}
