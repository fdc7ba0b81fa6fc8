package io.pickpath.internal.tsp.exact;

import io.pickpath.spi.DistanceMatrix;
import java.util.Arrays;

/** The best tour so far, and the cost that another must keep under to beat it. */
final class Incumbent {
  static final long NO_BOUND = -(1L << 61);

  final DistanceMatrix matrix;
  final CostScale scale;
  final int[] order;

  /** All tours shorter than the first are shorter by a multiple of this. */
  final long step;

  long length;

  /** No tour that costs more than this beats the best. */
  long cutoff;

  /** Improves the order in place. */
  Incumbent(DistanceMatrix matrix, int[] order, long step) {
    this.matrix = matrix;
    this.order = order;
    long first = matrix.tourLength(order);
    scale = new CostScale(first);
    this.step = Math.min(step, first + 1);
    setLength(first);
  }

  long cost(int tail, int head) {
    return scale.costOf(matrix.distance(tail, head));
  }

  /** The least length that a tour can have if none that beats the best costs less than this. */
  long lengthBound(long costBound) {
    if (costBound > cutoff) {
      return length;
    }
    long least = scale.leastLength(costBound);
    return least == 0 ? 0 : least + (length - least) % step;
  }

  /** Keeps the edges that are mostly used, or only those fixed, if they make a shorter tour. */
  void offer(Relaxation lp, boolean onlyFixed) {
    int[] neighbours = new int[2 * order.length];
    Arrays.fill(neighbours, -1);
    for (int column = 0; column < lp.columns; column++) {
      int tail = lp.tail[column];
      int head = lp.head[column];
      double use = onlyFixed ? lp.lower[lp.variable(column)] : lp.valueOf(column);
      if (use > 0.5 + Relaxation.EPSILON
          && !(link(neighbours, tail, head) && (lp.directed || link(neighbours, head, tail)))) {
        return;
      }
    }
    int[] tour = new int[order.length];
    for (int i = 0, node = 0; i < tour.length; i++) {
      int previous = i == 0 ? -1 : tour[i - 1];
      int next = neighbours[2 * node + (neighbours[2 * node] == previous ? 1 : 0)];
      if (next < 0) {
        return;
      }
      tour[i] = node;
      Arrays.fill(neighbours, 2 * node, 2 * node + 2, -1);
      node = next;
    }
    if (matrix.tourLength(tour) < length) {
      System.arraycopy(tour, 0, order, 0, tour.length);
      setLength(matrix.tourLength(tour));
    }
  }

  private static boolean link(int[] neighbours, int node, int other) {
    if (neighbours[2 * node + 1] >= 0) {
      return false;
    }
    neighbours[2 * node + (neighbours[2 * node] >= 0 ? 1 : 0)] = other;
    return true;
  }

  private void setLength(long shorter) {
    length = shorter;
    cutoff = shorter < step ? NO_BOUND : scale.costOf(shorter - step);
  }
}
