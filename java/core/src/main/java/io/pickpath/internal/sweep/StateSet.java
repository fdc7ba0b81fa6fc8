package io.pickpath.internal.sweep;

import java.util.Arrays;

/**
 * The {@link Frontier}s of one layer between two steps. Once sorted they are numbered in rising
 * order, which keeps the successors of neighbouring states close together.
 */
final class StateSet {
  private long[] states = new long[8];
  private int size;

  /** Open addressing; a slot holds a state's number plus one. */
  private int[] slots = new int[2 * states.length];

  /** Every set has these two, reachable or not, so that their numbers are fixed. */
  StateSet() {
    add(Frontier.EMPTY);
    add(Frontier.DONE);
  }

  int size() {
    return size;
  }

  long get(int number) {
    return states[number];
  }

  /** Returns the state's number. */
  int add(long state) {
    int slot = slotOf(state);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    states[size++] = state;
    slots[slot] = size;
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      reindex();
    }
    return size - 1;
  }

  /** Returns the new number for each old one. Nothing can be added until {@link #reindex}. */
  int[] sort() {
    long[] sorted = Arrays.copyOf(states, size);
    Arrays.sort(sorted);
    int[] numbers = new int[size];
    for (int number = 0; number < size; number++) {
      numbers[slots[slotOf(sorted[number])] - 1] = number;
    }
    states = sorted;
    slots = new int[0];
    return numbers;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StateSet set && Arrays.equals(states, set.states);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(states);
  }

  /** Lets {@link #add} find the states of a sorted set. */
  void reindex() {
    slots = new int[4 * Integer.highestOneBit(size)];
    for (int number = 0; number < size; number++) {
      slots[slotOf(states[number])] = number + 1;
    }
  }

  private int slotOf(long state) {
    int mask = slots.length - 1;
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> 32) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && states[slots[slot] - 1] != state) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
