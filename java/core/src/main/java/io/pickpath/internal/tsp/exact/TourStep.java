package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Lengths;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Tour;

/**
 * The greatest step known to separate tour lengths. On a grid all tours are even, say, although
 * many distances are odd; a bound then has only to come within 2 of a tour to prove it.
 *
 * <p>Amounts given to the nodes cancel between any two tours, so the step is the greatest common
 * divisor of the edges less such amounts. They are chosen to cancel the known tour's own edges and
 * as many others as they can. Edges longer than the known tour are left out, so that forbidden ones
 * do no harm. Time O(n^2), memory O(n).
 */
final class TourStep {
  private TourStep() {}

  /** Every tour no longer than the known one differs from it by a multiple of the result. */
  static long of(DistanceMatrix matrix, Tour known) {
    long step = matrix.isSymmetric() ? undirected(matrix, known) : directed(matrix, known);
    return step == 0 ? known.length() + 1 : step;
  }

  private static long undirected(DistanceMatrix matrix, Tour known) {
    int[] order = known.order();
    long[] amount = new long[order.length];
    for (int i = 1; i < order.length; i++) {
      amount[i] = matrix.distance(order[i - 1], order[i]) - amount[i - 1];
    }
    // Adding t to the even positions and -t to the odd ones keeps the tour's path at 0, and
    // cancels one more edge: the first that joins two positions of the same parity.
    long twiceT = 0;
    boolean chosen = false;
    long step = 0;
    for (int i = 0; i < order.length && step != 1; i++) {
      for (int j = 0; j < i; j++) {
        long distance = matrix.distance(order[i], order[j]);
        if (distance > known.length()) {
          continue;
        }
        long rest = distance - amount[i] - amount[j];
        if ((i - j) % 2 == 0) {
          rest = i % 2 == 0 ? rest : -rest;
          twiceT = chosen ? twiceT : rest;
          chosen = true;
          rest -= twiceT;
        }
        step = Lengths.gcd(Math.abs(rest), step);
      }
    }
    return step;
  }

  /** Gives amounts for leaving and entering along a spanning forest of the arcs. */
  private static long directed(DistanceMatrix matrix, Tour known) {
    int size = matrix.size();
    long[] leaving = new long[size];
    long[] entering = new long[size];
    boolean[] queued = new boolean[size];
    boolean[] entered = new boolean[size];
    int[] queue = new int[size];
    int end = 0;
    long step = 0;
    for (int next = 0, root = 0; next < size && step != 1; next++) {
      for (; next == end; root++) {
        if (!queued[root]) {
          queued[root] = true;
          queue[end++] = root;
        }
      }
      int from = queue[next];
      for (int to = 0; to < size; to++) {
        if (to == from || matrix.distance(from, to) > known.length()) {
          continue;
        }
        if (!entered[to]) {
          entered[to] = true;
          entering[to] = matrix.distance(from, to) - leaving[from];
          for (int other = 0; other < size && end < size; other++) {
            if (!queued[other] && other != to && matrix.distance(other, to) <= known.length()) {
              queued[other] = true;
              leaving[other] = matrix.distance(other, to) - entering[to];
              queue[end++] = other;
            }
          }
        }
        step =
            Lengths.gcd(Math.abs(matrix.distance(from, to) - leaving[from] - entering[to]), step);
      }
    }
    return step;
  }
}
