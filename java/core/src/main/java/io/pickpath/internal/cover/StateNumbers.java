package io.pickpath.internal.cover;

import java.util.Arrays;

/** Numbers the states of one layer in the order in which they turn up. */
final class StateNumbers {
  private long[] states = new long[16];

  /** Open addressing; a state's number plus one. */
  private int[] table = new int[4 * states.length];

  private int size;

  int size() {
    return size;
  }

  int numberOf(long state) {
    int slot = slotOf(state);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    states[size++] = state;
    table[slot] = size;
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      table = new int[4 * states.length];
      for (int number = 0; number < size; number++) {
        table[slotOf(states[number])] = number + 1;
      }
    }
    return size - 1;
  }

  /** Returns the states and forgets them. */
  long[] drain() {
    long[] drained = Arrays.copyOf(states, size);
    Arrays.fill(table, 0);
    size = 0;
    return drained;
  }

  private int slotOf(long state) {
    int mask = table.length - 1;
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (table[slot] != 0 && states[table[slot] - 1] != state) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
