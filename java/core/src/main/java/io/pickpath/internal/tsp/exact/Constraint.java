package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/**
 * One constraint of the relaxation: its edges plus its slack equal its right-hand side.
 *
 * <p>A cut is one mask per node: bit 0 counts the edges that leave the node, bit 1 those that enter
 * it, and each higher bit is a set whose inner edges count. An edge's coefficient is half the
 * count, rounded down.
 */
final class Constraint {
  static final long LEAVING = 1;
  static final long ENTERING = 2;
  static final int FIRST_SET_BIT = 2;

  /** One set taken twice. */
  static final long SUBTOUR_MASK = 12;

  private static final int COEFFICIENT_BITS = 6;

  enum Kind {
    DEGREE,
    EMPTY,
    SUBTOUR,
    PARITY
  }

  final Kind kind;
  final int rhs;
  final long[] masks;
  int idle;

  /** The columns with their coefficients, as packed by {@link #entry}. */
  int[] entries = new int[16];

  int length;

  Constraint(Kind kind, int rhs, long... masks) {
    this.kind = kind;
    this.rhs = rhs;
    this.masks = masks;
  }

  static int entry(int index, int coefficient) {
    return index << COEFFICIENT_BITS | coefficient;
  }

  static int indexOf(int entry) {
    return entry >> COEFFICIENT_BITS;
  }

  static int coefficientOf(int entry) {
    return entry & ((1 << COEFFICIENT_BITS) - 1);
  }

  int coefficient(int tail, int head) {
    return Long.bitCount((masks[tail] | ENTERING) & (masks[head] | LEAVING)) >> 1;
  }

  void append(int column, int coefficient) {
    if (length == entries.length) {
      entries = Arrays.copyOf(entries, 2 * length);
    }
    entries[length++] = entry(column, coefficient);
  }

  /** Adds a multiple of this row to the values of the columns, which start at the offset. */
  void addTo(double[] values, int offset, double factor) {
    int[] packed = entries;
    for (int i = 0, end = length; i < end; i++) {
      values[offset + indexOf(packed[i])] += factor * coefficientOf(packed[i]);
    }
  }

  /** Gives the columns new numbers, and drops those whose number is negative. */
  void renumber(int[] numbers) {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      int column = numbers[indexOf(entries[i])];
      if (column >= 0) {
        entries[kept++] = entry(column, coefficientOf(entries[i]));
      }
    }
    length = kept;
  }
}
