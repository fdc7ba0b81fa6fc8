package io.pickpath.internal.sweep;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The {@link Transitions} of each step of a program. Immutable and thread-safe. */
final class SweepTables {
  final Choices choices;

  private final Transitions[] steps;
  private final int layers;
  private final int[] mostStates;
  private final Lock packing = new ReentrantLock();
  private volatile @Nullable NativeTables inC;

  SweepTables(Choices choices, Transitions[] steps, int layers) {
    this.choices = choices;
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
  int layers() {
    return layers;
  }

  int groupCount() {
    return choices.groupCount(layers > 1);
  }

  Transitions step(int step) {
    return steps[step < steps.length ? step : step % steps.length];
  }

  /** The most states that the layer has between any two steps. */
  int mostStates(int layer) {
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

  private NativeTables pack(int block) {
    Cancellation.lock(packing);
    try {
      NativeTables known = inC;
      if (known == null || known.block() != block) {
        known = new NativeTables(this, block);
        inC = known;
      }
      return known;
    } finally {
      packing.unlock();
    }
  }
}
