package io.pickpath.internal.tsp.concorde;

import io.pickpath.Engine;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.tsp.simple.NearestNeighbour;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Optional;

/**
 * The two solvers of Concorde (Applegate, Bixby, Chvátal and Cook), in process, where the native
 * library was linked with it. Symmetric distances only.
 *
 * <p>{@code concorde} is branch and cut: optimal unless a time limit stops it, in exponential time
 * at worst. {@code concorde-linkern} is chained Lin-Kernighan with one kick per node for each unit
 * of effort, and no guarantee. The matrix takes O(n^2) memory.
 */
public final class ConcordeSolver implements Solver {
  private final boolean exact;

  private ConcordeSolver(boolean exact) {
    this.exact = exact;
  }

  public static Solver exact() {
    return new ConcordeSolver(true);
  }

  public static Solver linkern() {
    return new ConcordeSolver(false);
  }

  @Override
  public String name() {
    return exact ? "concorde" : "concorde-linkern";
  }

  @Override
  public String description() {
    return exact ? "Concorde's exact branch and cut" : "Concorde's chained Lin-Kernighan";
  }

  @Override
  public Optional<String> unavailableReason() {
    if (!NativeLibrary.isAvailable()) {
      return NativeLibrary.failure().map(failure -> "it needs the native library: " + failure);
    }
    return NativeConcorde.isLinked()
        ? Optional.empty()
        : Optional.of(
            "this build has no Concorde, whose licence is for academic research only; set"
                + " CONCORDE_ROOT to a copy that you have built, and build pickpath again (see"
                + " docs/guides/concorde.md)");
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    Budget budget = Budget.start(options);
    requireSupported(matrix, options);
    Tour known = Tour.heuristic(matrix, NearestNeighbour.order(matrix, budget));
    if (matrix.size() <= 3) {
      return Tour.optimal(matrix, known.order());
    }
    ConcordeMatrix encoded = ConcordeMatrix.of(matrix, known.length(), budget);
    if (encoded == null) {
      return known;
    }
    if (exact && !encoded.isExact()) {
      throw new SolverRefusedException(
          name(),
          "these distances have too many digits for its 32-bit sums; round them, or use"
              + " branch-and-bound");
    }
    int[] triangle = encoded.triangle(budget);
    if (triangle == null) {
      return known;
    }
    int[] order = encoded.padded(known.order());
    int kicks = (int) (order.length * options.effort());
    int seed = Long.hashCode(options.seed()) & Integer.MAX_VALUE;
    boolean proven =
        NativeConcorde.solve(triangle, order, kicks, exact, seed, budget.remainingNanos());
    int[] found = encoded.original(order);
    return proven ? Tour.optimal(matrix, found) : Tour.heuristic(matrix, found);
  }

  private void requireSupported(DistanceMatrix matrix, SolverOptions options) {
    if (options.engine() == Engine.JAVA) {
      throw new SolverRefusedException(name(), "it is native code; use the native engine");
    }
    Optional<String> missing = unavailableReason();
    if (missing.isPresent()) {
      throw new SolverRefusedException(name(), missing.get());
    }
    if (!matrix.isSymmetric()) {
      throw new SolverRefusedException(
          name(), "it takes no one-way distances; use branch-and-bound or auto");
    }
  }
}
