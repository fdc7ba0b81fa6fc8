package io.pickpath.internal.tsp.exact;

/** Ranking by floating-point keys, with ties broken as in C. */
final class Keys {
  private Keys() {}

  /** Rounds to a multiple of 2^-20, to shed the noise that would otherwise decide ties. */
  static double denoised(double value) {
    return value + 0x1.8p32 - 0x1.8p32;
  }

  /** The numbers below {@code count} by rising key, with ties in place. */
  static int[] order(double[] key, int count) {
    int[] from = new int[count];
    int[] to = new int[count];
    for (int item = 0; item < count; item++) {
      from[item] = item;
    }
    for (int run = 1; run < count; run *= 2) {
      for (int start = 0; start < count; start += 2 * run) {
        int middle = Math.min(start + run, count);
        int end = Math.min(middle + run, count);
        for (int at = start, left = start, right = middle; at < end; at++) {
          boolean takesRight =
              left == middle || (right < end && key[from[right]] < key[from[left]]);
          to[at] = takesRight ? from[right++] : from[left++];
        }
      }
      int[] sorted = to;
      to = from;
      from = sorted;
    }
    return from;
  }
}
