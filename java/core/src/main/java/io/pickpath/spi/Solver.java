package io.pickpath.spi;

import java.util.Optional;

/**
 * A travelling-salesman solver. A host adds its own as a {@link java.util.ServiceLoader} provider
 * and then asks for it by name. Implementations must be safe to call from several threads.
 */
public interface Solver {
  /** The name by which users ask for this solver. A built-in solver's name cannot be taken over. */
  String name();

  /** One line for listings. */
  default String description() {
    return "";
  }

  /** Why this solver cannot run here, with the remedy; empty if it can. */
  default Optional<String> unavailableReason() {
    return Optional.empty();
  }

  /**
   * Finds a closed tour from node 0 through all nodes, of which there is at least one.
   *
   * @throws io.pickpath.SolverRefusedException if it cannot take this matrix
   */
  Tour solve(DistanceMatrix matrix, SolverOptions options);
}
