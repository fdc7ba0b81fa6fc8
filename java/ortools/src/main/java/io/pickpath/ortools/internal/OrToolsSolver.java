package io.pickpath.ortools.internal;

import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Optional;

/**
 * Google's OR-Tools routing solver with its default search: a path-cheapest-arc start, then greedy
 * descent to a local optimum. It guarantees nothing about the length, takes directed distances too,
 * and needs O(n^2) memory. It is repeatable, and has no use for a seed or an effort.
 *
 * <p>Creating this class touches nothing of OR-Tools, so listing the providers costs nothing.
 */
public final class OrToolsSolver implements Solver {
  private static final String NAME = "ortools";

  /** For {@link java.util.ServiceLoader}. */
  public OrToolsSolver() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Google OR-Tools: cheapest arc, then local search";
  }

  @Override
  public Optional<String> unavailableReason() {
    return OrToolsLibrary.failure();
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    Optional<String> failure = unavailableReason();
    if (failure.isPresent()) {
      throw new SolverRefusedException(NAME, failure.get());
    }
    return Tour.heuristic(matrix, RoutingSearch.order(matrix, Budget.start(options)));
  }
}
