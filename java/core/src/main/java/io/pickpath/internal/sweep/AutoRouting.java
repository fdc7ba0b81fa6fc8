package io.pickpath.internal.sweep;

import io.pickpath.Solvers;
import io.pickpath.internal.Deadline;
import io.pickpath.internal.route.MatrixRouting;
import io.pickpath.internal.route.Ordering;
import io.pickpath.internal.route.Request;
import io.pickpath.internal.route.RouteStrategy;
import io.pickpath.internal.route.Strategies;
import io.pickpath.internal.tsp.subset.SubsetDp;
import io.pickpath.spi.SolverOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each list to the exact method that should be fastest for it. The estimates depend on the
 * list alone, never on the engine or the wave, so a list always gets the same route.
 */
public final class AutoRouting implements RouteStrategy {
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
    if (list != null && isSweepFastest(list)) {
      return sweep.order(list);
    }
    Ordering found =
        new MatrixRouting(
                Solvers.all().stream()
                    .filter(solver -> solver.name().equals(Strategies.AUTO))
                    .findAny()
                    .orElse(new SubsetDp()),
                options)
            .order(request, deadline);
    return list == null || found.isOptimal() || !sweep.fits(list, deadline)
        ? found
        : sweep.order(list);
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
    long nodes = list.grid.stopCount();
    long matrixNanos = 100_000 + 400 * nodes * nodes;
    if (nodes <= SubsetDp.MAX_SIZE) {
      matrixNanos = Math.min(matrixNanos, 5_000 + SubsetDp.estimatedNanos((int) nodes));
    }
    return list.estimatedNanos() <= matrixNanos;
  }
}
