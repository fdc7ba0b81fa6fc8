package io.pickpath.internal.tsp.exact;

/** The dense loops of the simplex method. They give the same bits as those in C. */
final class Vectors {
  /** Lines are padded with zeros to whole blocks of this many slots. */
  static final int BLOCK = 8;

  private Vectors() {}

  static int padded(int slots) {
    return (slots + BLOCK - 1) / BLOCK * BLOCK;
  }

  static void addMultiple(double[] to, double[] from, double factor, int start, int end) {
    for (int i = start; i < end; i++) {
      to[i] += factor * from[i];
    }
  }

  /**
   * A running sum for each place in a block, so that the additions need not wait for each other.
   */
  static double squaredNorm(double[] line, double[] weights, int slots) {
    double a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
    for (int i = 0; i < slots; i += BLOCK) {
      a += line[i] * line[i] * weights[i];
      b += line[i + 1] * line[i + 1] * weights[i + 1];
      c += line[i + 2] * line[i + 2] * weights[i + 2];
      d += line[i + 3] * line[i + 3] * weights[i + 3];
      e += line[i + 4] * line[i + 4] * weights[i + 4];
      f += line[i + 5] * line[i + 5] * weights[i + 5];
      g += line[i + 6] * line[i + 6] * weights[i + 6];
      h += line[i + 7] * line[i + 7] * weights[i + 7];
    }
    return ((a + e) + (c + g)) + ((b + f) + (d + h));
  }
}
