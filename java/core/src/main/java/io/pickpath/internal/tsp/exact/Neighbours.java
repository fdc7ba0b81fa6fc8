package io.pickpath.internal.tsp.exact;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** The nodes nearest to a node. */
final class Neighbours {
  private Neighbours() {}

  /**
   * Those nearer than a limit. Ties go to the nodes that follow it, so that equal distances make a
   * ring and not a star.
   */
  static int[] nearest(int size, int node, IntToLongFunction distance, int wanted, long limit) {
    int[] nearest = new int[wanted + 1];
    long[] lengths = new long[wanted + 1];
    int count = 0;
    for (int offset = 1; offset < size; offset++) {
      int other = node + offset < size ? node + offset : node + offset - size;
      long length = distance.applyAsLong(other);
      if (length >= (count < wanted ? limit : lengths[wanted - 1])) {
        continue;
      }
      int at = count;
      for (; at > 0 && lengths[at - 1] > length; at--) {
        nearest[at] = nearest[at - 1];
        lengths[at] = lengths[at - 1];
      }
      nearest[at] = other;
      lengths[at] = length;
      count = Math.min(count + 1, wanted);
    }
    return Arrays.copyOf(nearest, count);
  }
}
