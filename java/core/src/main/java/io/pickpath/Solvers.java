package io.pickpath;

import io.pickpath.internal.dispatch.Registry;
import io.pickpath.spi.Solver;
import java.util.List;

/** The solvers by name: pickpath's own, and those that {@link java.util.ServiceLoader} finds. */
public final class Solvers {
  private Solvers() {}

  /** Every solver, including those that cannot run here. */
  public static List<Solver> all() {
    return Registry.all();
  }

  /**
   * The solver of that name.
   *
   * @throws InvalidInputException if there is none
   * @throws SolverRefusedException if it cannot run here
   */
  public static Solver named(String name) {
    return Registry.solver(name);
  }
}
