package io.pickpath.internal.sweep;

import java.util.Arrays;

/**
 * The {@link Frontier}s of one layer between two steps. Once sorted they are numbered in rising
 * order, which keeps the successors of neighbouring states close together.
 */
final class StateSet {
  private static final int DIGIT_BITS = 10;
  private static final int DIGITS = 1 << DIGIT_BITS;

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

  /** Returns the new number for each old one. Nothing can be added afterwards. */
  int[] sort() {
    long[] sorted = sorted();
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

  /** Lists a state that is not in the set. It has no number until {@link #sortAppended}. */
  void append(long state) {
    states = size < states.length ? states : Arrays.copyOf(states, 2 * size);
    states[size++] = state;
  }

  /** Afterwards {@link #add} finds the states of the set, but takes no others. */
  void sortAppended() {
    states = sorted();
    reindex();
  }

  /** A radix sort, which unlike the library's is quick before the JVM has compiled it well. */
  private long[] sorted() {
    long[] from = Arrays.copyOf(states, size);
    if (size < DIGITS / 4) {
      Arrays.sort(from);
      return from;
    }
    long[] to = new long[size];
    for (int shift = 0; shift < Frontier.STATE_BITS; shift += DIGIT_BITS) {
      int[] starts = new int[DIGITS + 1];
      for (long state : from) {
        starts[((int) (state >>> shift) & (DIGITS - 1)) + 1]++;
      }
      if (starts[1] == size) {
        continue;
      }
      for (int digit = 1; digit < DIGITS; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (long state : from) {
        to[starts[(int) (state >>> shift) & (DIGITS - 1)]++] = state;
      }
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  private void reindex() {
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
