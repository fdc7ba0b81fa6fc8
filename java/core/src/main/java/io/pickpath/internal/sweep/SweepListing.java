package io.pickpath.internal.sweep;

import io.pickpath.SolverRefusedException;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;

/** The sweep's entry among the solvers. It works on aisles, through {@link SweepRouting}. */
public final class SweepListing implements Solver {
  @Override
  public String name() {
    return SweepRouting.NAME;
  }

  @Override
  public String description() {
    return "Exact dynamic programme over the aisles, for up to "
        + SweepTables.MAX_ROWS
        + " cross aisles";
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    throw new SolverRefusedException(
        name(), "it needs a layout with aisles, not a distance matrix; use auto");
  }
}
