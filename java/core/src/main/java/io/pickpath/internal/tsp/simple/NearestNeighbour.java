package io.pickpath.internal.tsp.simple;

import io.pickpath.internal.Budget;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;

/**
 * Always walks to the nearest node not yet visited, the lower index among equals. On metric
 * distances its tour is at most O(log n) times the shortest (Rosenkrantz, Stearns and Lewis, 1977).
 * O(n^2) time and O(n) memory.
 */
public final class NearestNeighbour implements DeclaredSolver {
  /** Even a limit of zero allows this much, which completes a tour of 1,000 nodes. */
  private static final int CELLS_PER_CLOCK_READING = 1 << 19;

  @Override
  public String name() {
    return "nearest-neighbour";
  }

  @Override
  public String description() {
    return "Always walks to the nearest stop left";
  }

  @Override
  public boolean needsEveryStop() {
    return true;
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    return Tour.heuristic(matrix, order(matrix, Budget.start(options)));
  }

  /** The tour from node 0. Nodes left when time runs out follow in the order of their indexes. */
  public static int[] order(DistanceMatrix matrix, Budget budget) {
    int size = matrix.size();
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    int cells = 0;
    for (int done = 1; done < size; done++) {
      cells += size - done;
      if (cells > CELLS_PER_CLOCK_READING) {
        if (budget.isOutOfTime()) {
          break;
        }
        cells = 0;
      }
      int at = nearest(matrix, order, done);
      int node = order[at];
      // Shifting, not swapping, keeps the rest sorted for the rule on ties.
      System.arraycopy(order, done, order, done + 1, at - done);
      order[done] = node;
    }
    return order;
  }

  private static int nearest(DistanceMatrix matrix, int[] order, int done) {
    int from = order[done - 1];
    int nearest = done;
    long least = Long.MAX_VALUE;
    for (int i = done; i < order.length; i++) {
      long distance = matrix.distance(from, order[i]);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }
}
