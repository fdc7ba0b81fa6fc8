package io.pickpath.internal.sweep;

import io.pickpath.internal.Deadline;
import io.pickpath.internal.route.MatrixRouting;
import io.pickpath.internal.route.Ordering;
import io.pickpath.internal.route.Request;
import io.pickpath.internal.route.RouteStrategy;
import io.pickpath.internal.route.Strategies;
import io.pickpath.internal.tsp.exact.AutoSolver;
import io.pickpath.internal.tsp.exact.BranchAndBound;
import io.pickpath.internal.tsp.subset.SubsetDp;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each list to the exact method that should be fastest for it. The estimates depend on the
 * list alone, never on the engine or the wave, so a list always gets the same route.
 */
public final class AutoRouting implements RouteStrategy {
  private static final long REDUCTION_NANOS = 5_000;

  private final SweepRouting sweep;
  private final SolverOptions options;
  private final boolean inC;

  public AutoRouting(SweepKernel kernel, SolverOptions options) {
    this.sweep = new SweepRouting(kernel, options);
    this.options = options;
    this.inC = kernel != SweepKernel.JAVA;
  }

  @Override
  public Ordering order(Request request) {
    if (ShortLists.takes(request)) {
      @Nullable Ordering[] result = new Ordering[1];
      ShortLists.order(new Request[] {request}, result, inC);
      return Objects.requireNonNull(result[0]);
    }
    Deadline deadline = Deadline.start(options);
    SweepList list = sweepWithin(request, deadline);
    if (list == null) {
      return new MatrixRouting(new AutoSolver(), options).order(request, deadline);
    }
    if (isSweepFastest(list)) {
      return sweep.order(list);
    }
    // The search is usually quicker here, but only the sweep's time is certain.
    Ordering found =
        new MatrixRouting(new Attempt(list.estimatedNanos()), options).order(request, deadline);
    return found.isOptimal() || !sweep.fits(list, deadline) ? found : sweep.order(list);
  }

  @Override
  public void orderTogether(@Nullable Request[] requests, @Nullable Ordering[] results) {
    ShortLists.order(requests, results, inC);
    @Nullable SweepList[] lists = new SweepList[requests.length];
    for (int i = 0; i < requests.length; i++) {
      Request request = requests[i];
      if (request != null && results[i] == null) {
        SweepList list = sweepWithin(request, Deadline.start(options));
        lists[i] = list != null && isSweepFastest(list) ? list : null;
      }
    }
    sweep.order(lists, results);
  }

  private @Nullable SweepList sweepWithin(Request request, Deadline deadline) {
    SweepList list = request.places().length == 0 ? null : SweepList.of(request);
    return list != null && sweep.fits(list, deadline) ? list : null;
  }

  private static boolean isSweepFastest(SweepList list) {
    int nodes = list.grid.stopCount();
    long matrixNanos =
        isSubsetFastest(nodes)
            ? SubsetDp.estimatedNanos(nodes)
            : BranchAndBound.estimatedNanos(nodes);
    return list.estimatedNanos() <= REDUCTION_NANOS + matrixNanos;
  }

  private static boolean isSubsetFastest(int nodes) {
    return nodes <= SubsetDp.MAX_SIZE
        && SubsetDp.estimatedNanos(nodes) <= BranchAndBound.estimatedNanos(nodes);
  }

  /** Looks for a proof on the matrix for no longer than the sweep would take. */
  private record Attempt(long nanos) implements Solver {
    @Override
    public String name() {
      return Strategies.AUTO;
    }

    @Override
    public Tour solve(DistanceMatrix matrix, SolverOptions options) {
      return isSubsetFastest(matrix.size())
          ? new SubsetDp().solve(matrix, options)
          : BranchAndBound.attempt(matrix, options, nanos);
    }
  }
}
