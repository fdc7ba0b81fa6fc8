package io.pickpath.internal.sweep;

import io.pickpath.Engine;
import io.pickpath.internal.natives.NativeLibrary;
import java.util.ArrayList;
import java.util.List;

/** The code that runs a sweep. All give the same routes; those in C are in the header's order. */
@SuppressWarnings("EnumOrdinal")
public enum SweepKernel {
  WIDEST(0, 1),
  SCALAR(0, 5),
  PORTABLE(0, 5),
  AVX2(8, 3),
  AVX512(16, 1),
  JAVA(0, 12);

  /** How many states it takes at once for a single list; 0 if it takes them one by one. */
  private final int block;

  private final int slowdown;

  SweepKernel(int block, int slowdown) {
    this.block = block;
    this.slowdown = slowdown;
  }

  public static SweepKernel of(Engine engine) {
    return NativeLibrary.runs(engine) ? WIDEST : JAVA;
  }

  /** Those that can run here. */
  public static List<SweepKernel> available() {
    List<SweepKernel> kernels = new ArrayList<>(List.of(JAVA));
    if (NativeLibrary.isAvailable()) {
      kernels.addAll(List.of(values()).subList(0, NativeSweepKernel.WIDEST.ordinal() + 1));
    }
    return kernels;
  }

  /** How many times as long as AVX-512 it takes for one list on a wide floor. */
  int slowdown() {
    return actual().slowdown;
  }

  void prepare(SweepTables tables) {
    if (this != JAVA) {
      tables.inC(actual().block);
      return;
    }
    for (int step = 0; step < tables.period(); step++) {
      for (int layer = 0; layer < tables.layers(); layer++) {
        for (int group = 0; group < tables.step(step).groups(layer); group++) {
          tables.step(step).lists(layer, group);
        }
      }
    }
  }

  /**
   * As {@code pp_sweep_solve}: with no room for choices, it finds the lengths alone. If the
   * estimate is long, an interrupt ends it as in {@link Cancellation}.
   */
  void solve(SweepTables tables, long[] words, long[] lengths, byte[] choices, long nanos) {
    if (this == JAVA) {
      new JavaSweep(tables).solve(words, lengths, choices);
    } else {
      NativeSweepKernel.solve(
          tables.inC(actual().block), ordinal(), words, lengths, choices, isLong(nanos));
    }
  }

  /** As {@code pp_sweep_margins}. */
  void margins(SweepTables tables, long[] words, long[] margins, long nanos) {
    if (this == JAVA) {
      new JavaSweep(tables).margins(words, margins);
    } else {
      NativeSweepKernel.margins(
          tables.inC(actual().block), ordinal(), words, margins, isLong(nanos));
    }
  }

  private boolean isLong(long nanos) {
    return nanos * slowdown() > Cancellation.SHORT_NANOS;
  }

  private SweepKernel actual() {
    return this == WIDEST ? NativeSweepKernel.WIDEST : this;
  }
}
