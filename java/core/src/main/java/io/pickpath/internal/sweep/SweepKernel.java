package io.pickpath.internal.sweep;

import io.pickpath.Engine;
import io.pickpath.internal.natives.NativeLibrary;
import java.util.ArrayList;
import java.util.List;

/** The code that runs a sweep. All give the same routes; those in C are in the header's order. */
public enum SweepKernel {
  WIDEST,
  SCALAR,
  PORTABLE,
  AVX2,
  AVX512,
  JAVA;

  public static SweepKernel of(Engine engine) {
    return NativeLibrary.runs(engine) ? WIDEST : JAVA;
  }

  /** Those that can run here. */
  public static List<SweepKernel> available() {
    List<SweepKernel> kernels = new ArrayList<>(List.of(JAVA));
    if (NativeLibrary.isAvailable()) {
      kernels.addAll(List.of(values()).subList(0, NativeSweepKernel.widest() + 1));
    }
    return kernels;
  }

  @SuppressWarnings("EnumOrdinal")
  void solve(SweepTables tables, long[] words, long[] lengths, int[] choices) {
    if (this == JAVA) {
      new JavaSweep(tables).solve(words, lengths, choices);
    } else {
      tables.inC().solve(ordinal(), words, lengths, choices);
    }
  }
}
