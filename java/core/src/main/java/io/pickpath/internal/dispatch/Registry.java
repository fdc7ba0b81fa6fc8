package io.pickpath.internal.dispatch;

import io.pickpath.InvalidInputException;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.matrix.MatrixRouting;
import io.pickpath.internal.matrix.ShortListRouting;
import io.pickpath.internal.policy.WalkingPolicy;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.internal.sweep.SweepRouting;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.internal.tsp.concorde.ConcordeSolver;
import io.pickpath.internal.tsp.exact.BranchAndBound;
import io.pickpath.internal.tsp.lk.LinKernighan;
import io.pickpath.internal.tsp.simple.NearestNeighbour;
import io.pickpath.internal.tsp.simple.TwoOpt;
import io.pickpath.internal.tsp.subset.SubsetDp;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every solver by name. A new one is a line in the constructor; none does any set-up there. */
public final class Registry {
  public static final String AUTO = "auto";

  private static final Registry BUILT_IN = new Registry();
  private static final Solver OR_TOOLS_MISSING =
      new NoMatrix(
          "ortools",
          "Google OR-Tools",
          "its add-on is not installed; put the distribution's ortools folder beside"
              + " pickpath-cli.jar, or its jars on the host's class path",
          false);

  private final Map<String, Solver> listed = new LinkedHashMap<>();
  private final Map<String, RoutingMethod> onFloors = new HashMap<>();
  private final List<RoutingMethod.Exact> exactOnFloors = new ArrayList<>();
  private final List<DeclaredSolver> declared = new ArrayList<>();

  /** In the order of the listing, which is also the order in which {@code auto} asks for offers. */
  private Registry() {
    Auto auto = new Auto(exactOnFloors, declared);
    listed.put(AUTO, auto.onMatrices());
    onFloors.put(AUTO, auto);
    add(new ShortListRouting());
    add(new SweepRouting());
    add(new BranchAndBound());
    add(new SubsetDp());
    add(LinKernighan.inC());
    add(LinKernighan.inJava());
    add(new TwoOpt());
    add(new NearestNeighbour());
    add(ConcordeSolver.exact());
    add(ConcordeSolver.linkern());
    for (RoutingMethod policy : WalkingPolicy.all()) {
      add(policy);
    }
  }

  /** The built-in solvers, then those of add-ons. */
  public static List<Solver> all() {
    Map<String, Solver> solvers = new LinkedHashMap<>(BUILT_IN.listed);
    for (Solver added : AddOns.solvers()) {
      solvers.putIfAbsent(added.name(), added);
    }
    solvers.putIfAbsent(OR_TOOLS_MISSING.name(), OR_TOOLS_MISSING);
    return List.copyOf(solvers.values());
  }

  /** The solver of that name, if there is one and it can run here. */
  public static Solver solver(String name) {
    // Built-ins first: scanning the class path is slow in a cold JVM.
    Solver solver = BUILT_IN.listed.containsKey(name) ? BUILT_IN.listed.get(name) : added(name);
    String reason = solver.unavailableReason().orElse(null);
    if (reason != null) {
      throw new SolverRefusedException(name, reason);
    }
    return solver;
  }

  /** How the {@link #solver} of that name routes a list. */
  public static RoutingMethod method(String name) {
    RoutingMethod method = BUILT_IN.onFloors.get(name);
    return method != null ? method : new MatrixRouting(solver(name));
  }

  private static Solver added(String name) {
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

  private void add(Solver solver) {
    listed.put(solver.name(), solver);
    if (solver instanceof DeclaredSolver known) {
      declared.add(known);
    }
  }

  private void add(RoutingMethod method) {
    if (!method.description().isEmpty()) {
      String why = method.whyNoMatrix();
      listed.put(method.name(), new NoMatrix(method.name(), method.description(), why, true));
      onFloors.put(method.name(), method);
    }
    if (method instanceof RoutingMethod.Exact exact) {
      exactOnFloors.add(exact);
    }
  }

  /** The public listing holds {@link Solver}s alone, so this names one that takes no matrix. */
  private record NoMatrix(String name, String description, String why, boolean installed)
      implements Solver {
    @Override
    public Optional<String> unavailableReason() {
      return installed ? Optional.empty() : Optional.of(why);
    }

    @Override
    public Tour solve(DistanceMatrix matrix, SolverOptions options) {
      throw new SolverRefusedException(name, why);
    }
  }
}
