package io.pickpath.internal.sweep;

import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Deadline;
import io.pickpath.internal.route.Ordering;
import io.pickpath.internal.route.Request;
import io.pickpath.internal.route.RouteStrategy;
import io.pickpath.spi.SolverOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sweep when it is asked for by name: it routes to the optimum or refuses. */
public final class SweepRouting implements RouteStrategy {
  public static final String NAME = "sweep";

  private static final int JAVA_SLOWDOWN = 3;

  private final SweepKernel kernel;
  private final SolverOptions options;

  public SweepRouting(SweepKernel kernel, SolverOptions options) {
    this.kernel = kernel;
    this.options = options;
  }

  @Override
  public Ordering order(Request request) {
    String obstacle = SweepList.obstacle(request).orElse(null);
    if (obstacle != null) {
      throw new SolverRefusedException(NAME, obstacle + "; use auto");
    }
    if (request.places().length == 0) {
      return Ordering.optimal(new int[0], NAME);
    }
    SweepList list = SweepList.of(request);
    if (list == null) {
      throw new SolverRefusedException(
          NAME,
          "the list is spread over too many aisles and cross aisles: one of the two must be at most"
              + " "
              + SweepTables.MAX_ROWS
              + " ("
              + SweepTables.MAX_OPEN_ROWS
              + " with open ends); use auto");
    }
    if (!fits(list, Deadline.start(options))) {
      throw new SolverRefusedException(
          NAME, "it has no route until it finishes, which would be past the time limit; use auto");
    }
    return order(list);
  }

  @Override
  public void orderTogether(@Nullable Request[] requests, @Nullable Ordering[] results) {
    @Nullable SweepList[] lists = new SweepList[requests.length];
    for (int i = 0; i < requests.length; i++) {
      Request request = requests[i];
      SweepList list =
          request == null || request.places().length == 0 ? null : SweepList.of(request);
      lists[i] = list != null && fits(list, Deadline.start(options)) ? list : null;
    }
    order(lists, results);
  }

  Ordering order(SweepList list) {
    @Nullable Ordering[] result = new Ordering[1];
    order(new SweepList[] {list}, result);
    return Objects.requireNonNull(result[0]);
  }

  void order(@Nullable SweepList[] lists, @Nullable Ordering[] results) {
    SweepBatch.order(kernel, lists, results);
  }

  /** A sweep cannot stop half way, so it starts only if it should end in time. */
  boolean fits(SweepList list, Deadline deadline) {
    if (!deadline.isLimited()) {
      return true;
    }
    long nanos = list.estimatedNanos() * (kernel == SweepKernel.JAVA ? JAVA_SLOWDOWN : 1);
    return nanos + list.setUpNanos() <= deadline.remainingNanos() + Deadline.GRACE_NANOS;
  }
}
