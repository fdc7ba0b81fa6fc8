package io.pickpath.internal.sweep;

import java.util.Arrays;

/** Every {@link Frontier} that a sweep over some rows can reach, numbered in rising order. */
final class FrontierSet {
  private long[] states = new long[64];
  private int size;

  /** Open addressing; a slot holds a state's number plus one. */
  private int[] slots = new int[2 * states.length];

  FrontierSet(int rows, boolean withEnds) {
    add(Frontier.EMPTY);
    for (int next = 0; next < size; next++) {
      long state = states[next];
      for (int row = 0; row < rows; row++) {
        add(Frontier.flip(state, row));
        add(withEnds ? Frontier.end(state, row) : Frontier.NONE);
      }
      for (int block = 0; block + 1 < rows; block++) {
        add(Frontier.once(state, block));
      }
    }
    Arrays.sort(states, 0, size);
    reindex();
  }

  int size() {
    return size;
  }

  long get(int number) {
    return states[number];
  }

  /** The state's number; {@link #size} for {@link Frontier#NONE}. */
  int numberOf(long state) {
    return state == Frontier.NONE ? size : slots[slotOf(state)] - 1;
  }

  private void add(long state) {
    if (numberOf(state) >= 0) {
      return;
    }
    states[size++] = state;
    slots[slotOf(state)] = size;
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      reindex();
    }
  }

  private void reindex() {
    slots = new int[2 * states.length];
    for (int number = 0; number < size; number++) {
      slots[slotOf(states[number])] = number + 1;
    }
  }

  private int slotOf(long state) {
    int mask = slots.length - 1;
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (slots[slot] != 0 && states[slots[slot] - 1] != state) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
