package io.pickpath.internal.route;

import io.pickpath.Solvers;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.policy.WalkingPolicy;
import io.pickpath.internal.sweep.AutoRouting;
import io.pickpath.internal.sweep.SweepKernel;
import io.pickpath.internal.sweep.SweepRouting;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;

/** Chooses the strategy behind a solver's name, once for each router. */
public final class Strategies {
  public static final String AUTO = "auto";

  private Strategies() {}

  /** The strategy for requests on this floor, with or without closures. */
  public static RouteStrategy named(String name, Floor floor, SolverOptions options) {
    if (name.equals(AUTO)) {
      return new AutoRouting(SweepKernel.of(options.engine()), options);
    }
    if (name.equals(SweepRouting.NAME)) {
      return new SweepRouting(SweepKernel.of(options.engine()), options);
    }
    Solver solver = Solvers.named(name);
    return solver instanceof WalkingPolicy policy
        ? policy.on(floor)
        : new MatrixRouting(solver, options);
  }
}
