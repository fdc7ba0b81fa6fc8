package io.pickpath;

import io.pickpath.internal.BuiltInSolvers;
import io.pickpath.internal.MissingAddOn;
import io.pickpath.spi.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The solvers by name: pickpath's own, and those that {@link ServiceLoader} finds. */
public final class Solvers {
  private Solvers() {}

  /** Every solver, including those that cannot run here. */
  public static List<Solver> all() {
    List<Solver> solvers = new ArrayList<>(BuiltInSolvers.all());
    for (Solver added : ServiceLoader.load(Solver.class)) {
      addIfNew(solvers, added);
    }
    addIfNew(solvers, MissingAddOn.OR_TOOLS);
    return List.copyOf(solvers);
  }

  private static void addIfNew(List<Solver> solvers, Solver added) {
    if (solvers.stream().noneMatch(solver -> solver.name().equals(added.name()))) {
      solvers.add(added);
    }
  }

  /**
   * The solver of that name.
   *
   * @throws InvalidInputException if there is none
   * @throws SolverRefusedException if it cannot run here
   */
  public static Solver named(String name) {
    Solver solver = find(name);
    String reason = solver.unavailableReason().orElse(null);
    if (reason != null) {
      throw new SolverRefusedException(name, reason);
    }
    return solver;
  }

  private static Solver find(String name) {
    // Built-ins first: scanning the class path is slow in a cold JVM.
    for (Solver solver : BuiltInSolvers.all()) {
      if (solver.name().equals(name)) {
        return solver;
      }
    }
    List<String> names = new ArrayList<>();
    for (Solver solver : all()) {
      if (solver.name().equals(name)) {
        return solver;
      }
      names.add(solver.name());
    }
    throw new InvalidInputException(
        "there is no solver '" + name + "'; choose one of " + String.join(", ", names));
  }
}
