package io.pickpath.ortools.internal;

import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import io.pickpath.PickpathException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.OnInterrupt;
import io.pickpath.spi.DistanceMatrix;
import java.util.Arrays;

/** One search by OR-Tools, whose native library must be loaded. */
final class RoutingSearch {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private RoutingSearch() {}

  /** The best tour found, or the nodes as given if time ran out before there was one. */
  static int[] order(DistanceMatrix matrix, Budget budget) {
    int[] order = new int[matrix.size()];
    Arrays.setAll(order, node -> node);
    if (budget.isOutOfTime()) {
      return order;
    }
    RoutingIndexManager indexes = new RoutingIndexManager(matrix.size(), 1, 0);
    RoutingModel model = new RoutingModel(indexes);
    try {
      // A matrix stays in C++, where a callback would come back to Java for each arc.
      model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(rows(matrix)));
      Assignment solution =
          OnInterrupt.call(
              () -> budget.isOutOfTime() ? null : model.solveWithParameters(parameters(budget)),
              model::CancelSearch);
      if (solution != null) {
        long index = model.start(0);
        for (int i = 0; i < order.length; i++, index = model.next(solution, index)) {
          order[i] = indexes.indexToNode(index);
        }
      } else if (!budget.isTimed() && !budget.isOutOfTime()) {
        throw new PickpathException("OR-Tools found no tour: " + model.status());
      }
      return order;
    } finally {
      model.delete();
      indexes.delete();
    }
  }

  private static long[][] rows(DistanceMatrix matrix) {
    long[][] rows = new long[matrix.size()][matrix.size()];
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        rows[from][to] = matrix.distance(from, to);
      }
    }
    return rows;
  }

  private static RoutingSearchParameters parameters(Budget budget) {
    RoutingSearchParameters.Builder parameters =
        main.defaultRoutingSearchParameters().toBuilder()
            .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC);
    if (budget.isTimed()) {
      long nanos = Math.max(1, budget.remainingNanos());
      parameters.setTimeLimit(
          Duration.newBuilder()
              .setSeconds(nanos / NANOS_PER_SECOND)
              .setNanos((int) (nanos % NANOS_PER_SECOND)));
    }
    return parameters.build();
  }
}
