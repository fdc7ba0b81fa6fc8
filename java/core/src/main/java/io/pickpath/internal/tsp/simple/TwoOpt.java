package io.pickpath.internal.tsp.simple;

import io.pickpath.internal.Budget;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;

/**
 * Starts from the nearest-neighbour tour and reverses a stretch of it while that shortens it
 * (Croes, 1958). It ends where no reversal of a stretch without node 0 gains; on directed distances
 * the stretch's own way back is counted. O(n^2) time a pass and O(n) memory.
 */
public final class TwoOpt implements Solver {
  @Override
  public String name() {
    return "two-opt";
  }

  @Override
  public String description() {
    return "Nearest neighbour, then reverses stretches while that gains";
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    Budget budget = Budget.start(options);
    int[] order = NearestNeighbour.order(matrix, budget);
    for (boolean gained = true; gained; ) {
      gained = false;
      for (int first = 1; first < order.length - 1 && !budget.isOutOfTime(); first++) {
        gained |= reverseBestStretch(matrix, order, first);
      }
    }
    return Tour.heuristic(matrix, order);
  }

  private static boolean reverseBestStretch(DistanceMatrix matrix, int[] order, int first) {
    int before = order[first - 1];
    int head = order[first];
    long gainInside = 0;
    long bestGain = 0;
    int bestLast = first;
    for (int last = first + 1; last < order.length; last++) {
      int tail = order[last];
      int after = order[last + 1 == order.length ? 0 : last + 1];
      if (!matrix.isSymmetric()) {
        gainInside +=
            matrix.distance(order[last - 1], tail) - matrix.distance(tail, order[last - 1]);
      }
      long removed = matrix.distance(before, head) + matrix.distance(tail, after);
      long added = matrix.distance(before, tail) + matrix.distance(head, after);
      if (removed - added + gainInside > bestGain) {
        bestGain = removed - added + gainInside;
        bestLast = last;
      }
    }
    for (int low = first, high = bestLast; low < high; low++, high--) {
      int node = order[low];
      order[low] = order[high];
      order[high] = node;
    }
    return bestGain > 0;
  }
}
