package io.pickpath.internal.route;

import io.pickpath.Solvers;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.policy.WalkingPolicy;
import io.pickpath.spi.SolverOptions;

/** Chooses the strategy behind a solver's name, once for each router. */
public final class Strategies {
  public static final String AUTO = "auto";

  private Strategies() {}

  /** The strategy for requests on this floor, with or without closures. */
  public static RouteStrategy named(String name, Floor floor, SolverOptions options) {
    if (!name.equals(AUTO) && Solvers.named(name) instanceof WalkingPolicy policy) {
      return policy.on(floor);
    }
    boolean listed = Solvers.all().stream().anyMatch(solver -> solver.name().equals(name));
    return new MatrixRouting(
        Solvers.named(listed || !name.equals(AUTO) ? name : "subset-dp"), options);
  }
}
