package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.tsp.subset.SubsetDp;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;

/**
 * Takes the exact method with the least estimated cost. Past its effort it returns the
 * Lin-Kernighan tour, or a shorter one, with a lower bound. The choice depends on the matrix and
 * the effort alone, never on the engine.
 */
public final class AutoSolver implements Solver {
  public static final String NAME = "auto";

  private static final double DEFAULT_WORK = 3e8;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The quickest exact method; past its effort, Lin-Kernighan with a lower bound";
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    int size = matrix.size();
    long estimate = BranchAndBound.estimatedNanos(size);
    if (size <= SubsetDp.MAX_SIZE && SubsetDp.estimatedNanos(size) <= estimate) {
      return new SubsetDp().solve(matrix, options);
    }
    long work = (long) (DEFAULT_WORK * options.effort());
    return BranchAndBound.best(matrix, options, estimate <= work ? work : 0);
  }
}
