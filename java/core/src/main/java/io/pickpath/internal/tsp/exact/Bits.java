package io.pickpath.internal.tsp.exact;

/** Sets as runs of words in one array; {@code at} is where a set's words begin. */
final class Bits {
  private Bits() {}

  static boolean has(long[] bits, int at, int index) {
    return ((bits[at + (index >> 6)] >>> index) & 1) != 0;
  }

  static void flip(long[] bits, int at, int index) {
    bits[at + (index >> 6)] ^= 1L << index;
  }

  /** Adds one set to another, modulo 2. */
  static void add(long[] to, int toAt, long[] from, int fromAt, int words) {
    for (int word = 0; word < words; word++) {
      to[toAt + word] ^= from[fromAt + word];
    }
  }

  /** The first member among those left of a word. */
  static int first(int word, long rest) {
    return Long.SIZE * word + Long.numberOfTrailingZeros(rest);
  }
}
