package io.pickpath.internal;

import io.pickpath.SolverRefusedException;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Optional;

/** Stands in the listing for an optional solver that is not installed, to say how to get it. */
public record MissingAddOn(String name, String description, String remedy) implements Solver {
  public static final MissingAddOn OR_TOOLS =
      new MissingAddOn(
          "ortools",
          "Google OR-Tools",
          "its add-on is not installed; put the distribution's ortools folder beside"
              + " pickpath-cli.jar, or its jars on the host's class path");

  @Override
  public Optional<String> unavailableReason() {
    return Optional.of(remedy);
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    throw new SolverRefusedException(name, remedy);
  }
}
