package io.pickpath.internal.tsp.exact;

import io.pickpath.spi.DistanceMatrix;
import java.util.Arrays;

/** The nodes nearest to a node. */
final class Neighbours {
  private Neighbours() {}

  /** Ties go to the nodes that follow it, so that equal distances make a ring and not a star. */
  static int[] nearest(DistanceMatrix matrix, int node, boolean outwards, int wanted) {
    int size = matrix.size();
    int[] nearest = new int[wanted + 1];
    long[] lengths = new long[wanted + 1];
    int count = 0;
    for (int offset = 1; offset < size; offset++) {
      int other = node + offset < size ? node + offset : node + offset - size;
      long length = outwards ? matrix.distance(node, other) : matrix.distance(other, node);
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
