package io.pickpath.internal.sweep;

import io.pickpath.Engine;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Deadline;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.SolverOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sweep as a method: it routes to the optimum or refuses. {@link SweepList} has its idea. */
public final class SweepRouting implements RoutingMethod.Exact {
  static final String NAME = "sweep";

  private static final int JAVA_SLOWDOWN = 3;

  private final SweepKernel inC;

  public SweepRouting() {
    this(SweepKernel.WIDEST);
  }

  /** With another kernel wherever the native engine runs. */
  public SweepRouting(SweepKernel inC) {
    this.inC = inC;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Exact dynamic programme over the aisles, for up to "
        + SweepTables.MAX_ROWS
        + " cross aisles";
  }

  @Override
  public @Nullable Offer offer(Request request, SolverOptions options, Deadline deadline) {
    SweepList list = request.places().length == 0 ? null : SweepList.of(request);
    return list == null ? null : new Ready(this, list, kernel(options.engine()));
  }

  @Override
  public Ordering order(Request request, SolverOptions options, Deadline deadline) {
    String obstacle = SweepList.obstacle(request).orElse(null);
    if (obstacle != null) {
      throw new SolverRefusedException(NAME, obstacle + "; use auto");
    }
    if (request.places().length == 0) {
      return Ordering.optimal(new int[0], NAME);
    }
    Offer offer = offer(request, options, deadline);
    if (offer == null) {
      throw new SolverRefusedException(
          NAME,
          "the list is spread over too many aisles and cross aisles: one of the two must be at most"
              + " "
              + SweepTables.MAX_ROWS
              + " ("
              + SweepTables.MAX_OPEN_ROWS
              + " with open ends); use auto");
    }
    if (!offer.fits(deadline)) {
      throw new SolverRefusedException(
          NAME, "it has no route until it finishes, which would be past the time limit; use auto");
    }
    return offer.order(deadline);
  }

  @Override
  public void orderTogether(
      @Nullable Offer[] offers, SolverOptions options, @Nullable Ordering[] results) {
    @Nullable SweepList[] lists = new SweepList[offers.length];
    for (int i = 0; i < offers.length; i++) {
      lists[i] = offers[i] instanceof Ready ready ? ready.list : null;
    }
    SweepBatch.order(kernel(options.engine()), lists, results);
  }

  private SweepKernel kernel(Engine engine) {
    return SweepKernel.of(engine) == SweepKernel.JAVA ? SweepKernel.JAVA : inC;
  }

  private record Ready(RoutingMethod.Exact method, SweepList list, SweepKernel kernel)
      implements Offer {
    @Override
    public long estimatedNanos() {
      return Math.max(1, list.estimatedNanos());
    }

    /** A sweep cannot stop half way, so it starts only if it should end in time. */
    @Override
    public boolean fits(Deadline deadline) {
      long nanos = list.estimatedNanos() * (kernel == SweepKernel.JAVA ? JAVA_SLOWDOWN : 1);
      return !deadline.isLimited()
          || nanos + list.setUpNanos() <= deadline.remainingNanos() + Deadline.GRACE_NANOS;
    }

    @Override
    public Ordering order(Deadline deadline) {
      @Nullable Ordering[] result = new Ordering[1];
      SweepBatch.order(kernel, new SweepList[] {list}, result);
      return Objects.requireNonNull(result[0]);
    }
  }
}
