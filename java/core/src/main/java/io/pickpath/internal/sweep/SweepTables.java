package io.pickpath.internal.sweep;

import org.jspecify.annotations.Nullable;

/** The {@link Transitions} of each step of a program. Immutable and thread-safe. */
public final class SweepTables {
  private final Transitions[] steps;
  private final int layers;
  private final int[] mostStates;
  private volatile @Nullable NativeTables inC;

  SweepTables(Transitions[] steps, int layers) {
    this.steps = steps;
    this.layers = layers;
    mostStates = new int[layers];
    for (Transitions step : steps) {
      for (int layer = 0; layer < layers; layer++) {
        int states = Math.max(step.states(layer), step.nextStates(layer));
        mostStates[layer] = Math.max(mostStates[layer], states);
      }
    }
  }

  /** 1 for closed tours, 3 for open routes. */
  public int layers() {
    return layers;
  }

  public Transitions step(int step) {
    return steps[step < steps.length ? step : step % steps.length];
  }

  /** The most states that the layer has between any two steps. */
  public int mostStates(int layer) {
    return mostStates[layer];
  }

  /** After so many steps the tables begin again; only those of a strip are used beyond. */
  int period() {
    return steps.length;
  }

  /** These tables in native memory, packed for vectors of so many states. */
  NativeTables inC(int block) {
    NativeTables known = inC;
    return known != null && known.block() == block ? known : pack(block);
  }

  private synchronized NativeTables pack(int block) {
    NativeTables known = inC;
    if (known == null || known.block() != block) {
      known = new NativeTables(this, block);
      inC = known;
    }
    return known;
  }
}
