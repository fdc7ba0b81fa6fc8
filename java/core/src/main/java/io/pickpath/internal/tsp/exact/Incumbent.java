package io.pickpath.internal.tsp.exact;

import io.pickpath.spi.DistanceMatrix;

/** The best tour so far, and the cost that another must keep under to beat it. */
final class Incumbent {
  static final long NO_BOUND = -(1L << 61);

  final DistanceMatrix matrix;
  final CostScale scale;
  final int[] order;
  long length;

  /** All shorter tours are shorter by a multiple of this. */
  long step;

  /** No tour that costs more than this beats the best. */
  long cutoff;

  /** Improves the order in place. */
  Incumbent(DistanceMatrix matrix, int[] order) {
    this.matrix = matrix;
    this.order = order;
    length = matrix.tourLength(order);
    scale = new CostScale(length);
    setStep(1);
  }

  long distance(int tail, int head) {
    return matrix.distance(tail, head);
  }

  long cost(int tail, int head) {
    return scale.costOf(matrix.distance(tail, head));
  }

  /** The node after the one at an index of the tour. */
  int after(int index) {
    return order[index + 1 < order.length ? index + 1 : 0];
  }

  void setStep(long step) {
    this.step = step;
    cutoff = length < step ? NO_BOUND : scale.costOf(length - step);
  }

  void offer(int[] tour) {
    long offered = matrix.tourLength(tour);
    if (offered < length) {
      System.arraycopy(tour, 0, order, 0, tour.length);
      length = offered;
      setStep(step);
    }
  }

  /** The least length that a tour can have if none that beats the best costs less than this. */
  long lengthBound(long costBound) {
    if (costBound > cutoff) {
      return length;
    }
    long least = scale.leastLength(costBound);
    return least == 0 ? 0 : least + (length - least) % step;
  }
}
