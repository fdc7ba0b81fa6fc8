package io.pickpath.internal.tsp.exact;

/** Small array routines, each with the same result as its twin in C, bit for bit. */
final class Vectors {
  private Vectors() {}

  static void addMultiple(double[] to, double[] from, double factor, int count) {
    for (int i = 0; i < count; i++) {
      to[i] += factor * from[i];
    }
  }

  /** Four running sums, so that the additions need not wait for each other. */
  static double dot(double[] a, double[] b, int offsetInB, int count) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      sum0 += a[i] * b[offsetInB + i];
      sum1 += a[i + 1] * b[offsetInB + i + 1];
      sum2 += a[i + 2] * b[offsetInB + i + 2];
      sum3 += a[i + 3] * b[offsetInB + i + 3];
    }
    double sum = (sum0 + sum1) + (sum2 + sum3);
    for (; i < count; i++) {
      sum += a[i] * b[offsetInB + i];
    }
    return sum;
  }

  /** Rounds to a multiple of 2^-20, to shed the noise that would otherwise decide ties. */
  static double denoised(double value) {
    return value + 0x1.8p32 - 0x1.8p32;
  }

  /** The numbers 0 to {@code count - 1} by rising key, with ties kept in place. */
  static int[] sortedBy(double[] key, int count) {
    int[] order = new int[count];
    for (int item = 0; item < count; item++) {
      int at = item;
      for (; at > 0 && key[order[at - 1]] > key[item]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = item;
    }
    return order;
  }

  static boolean bit(long[] bits, int index) {
    return (bits[index >> 6] >>> index & 1) != 0;
  }

  static void flip(long[] bits, int index) {
    bits[index >> 6] ^= 1L << index;
  }

  static void or(long[] to, long[] from) {
    for (int word = 0; word < to.length; word++) {
      to[word] |= from[word];
    }
  }

  static int bitCount(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }
}
