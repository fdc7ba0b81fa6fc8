package io.pickpath.internal.tsp;

import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import org.jspecify.annotations.Nullable;

/** A matrix solver that says what it can do and what it costs, so that no caller asks its name. */
public interface DeclaredSolver extends Solver {
  /** The time to a proof that will not come. Two of them add up without overflow. */
  long NEVER = Long.MAX_VALUE / 2;

  /** A repeatable estimate of the native engine's time to a proof on a typical pick list. */
  default long estimatedNanos(int size) {
    return NEVER;
  }

  /** For a search: its best tour of any size, with a bound, for about this much work on a proof. */
  default Tour solveWithin(DistanceMatrix matrix, SolverOptions options, long nanos) {
    return solve(matrix, options);
  }

  /** As {@link #solveWithin}, with no more spent on the tour or the bound if the proof fails. */
  default Tour attempt(DistanceMatrix matrix, SolverOptions options, long nanos) {
    return solveWithin(matrix, options, nanos);
  }

  /** The solver for the parts of a list that is too long for one matrix; null to refuse those. */
  default @Nullable Solver forParts() {
    return null;
  }

  /** Whether it is defined stop by stop, so that stops must not be joined before it sees them. */
  default boolean needsEveryStop() {
    return false;
  }
}
