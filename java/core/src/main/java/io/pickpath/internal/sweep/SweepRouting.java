package io.pickpath.internal.sweep;

import io.pickpath.Engine;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.SolverOptions;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The sweep: the shortest route on any two-way floor with a narrow frontier, or a refusal.
 *
 * <p>A walk is a connected set of walkways, each taken once or twice, with an even number at every
 * junction but its ends. The sweep decides the chains of the floor one by one. What the chains
 * decided so far mean for the rest shows only at the junctions that have chains on both sides, the
 * frontier: which are used, which are odd, and which are connected. Keeping the cheapest way to
 * each such state is exact. This is the programme of Ratliff and Rosenthal (1983), as Cambazard and
 * Catusse (2018) widened it, on a path decomposition of the floor in place of a grid's columns.
 *
 * <p>For m chains and s states, which grow about sixfold with each junction of width, it takes O(m
 * s) time beside sorting the stops, and O(s log m) memory beside the tables.
 */
public final class SweepRouting implements RoutingMethod.Exact {
  static final String NAME = "sweep";

  /** About a minute in Java. */
  private static final long MOST_NANOS = 4_000_000_000L;

  private static final long NANOS_PER_ARC_BUILT = 60;

  /** On the heap and off it, with as much again for the host. */
  private static final long BYTES_PER_ARC_BUILT = 20;

  /** What a search is taken to cost for the cube of the stops. */
  private static final long NANOS_PER_CUBED_STOP = 20;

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
    return "Exact dynamic programme over a two-way floor of width up to " + Schedule.MAX_WIDTH;
  }

  @Override
  public void prepare(Floor floor, SolverOptions options) {
    for (boolean isOpen : new boolean[] {false, true}) {
      for (Schedule schedule : Programs.schedules(floor, isOpen)) {
        // Tables that few lists need must not keep a small JVM from starting.
        long bytes = schedule.arcsToBuild(isOpen) * BYTES_PER_ARC_BUILT;
        SweepTables tables =
            bytes < Runtime.getRuntime().maxMemory() ? schedule.tables(isOpen) : null;
        if (tables != null) {
          kernel(options.engine()).prepare(tables);
        }
      }
    }
    // A first list also loads the classes on its way, and one with priorities passes nearly all.
    long depot = floor.depot();
    long[] places = {depot, depot, depot};
    for (int[] ranks : new int[][] {null, {0, 0, 1}}) {
      Ready ready = ready(new Request(floor, places, depot, depot, ranks), options);
      if (ready != null && ready.hasTables()) {
        ready.plan.order(ready.kernel);
      }
    }
  }

  /** Empty if the floor has one-way walkways, or is too large or far too wide to measure. */
  public static OptionalInt width(Floor floor) {
    if (!floor.isSymmetric()) {
      return OptionalInt.empty();
    }
    if (floor instanceof GridFloor grid && grid.isComplete()) {
      return OptionalInt.of(Programs.narrowSide(grid));
    }
    FloorProgram whole = FloorProgram.of(floor);
    return whole == null ? OptionalInt.empty() : OptionalInt.of(whole.program().width());
  }

  @Override
  public @Nullable Offer offer(Request request, SolverOptions options, Budget budget) {
    Ready ready = request.places().length == 0 ? null : ready(request, options);
    if (ready == null || ready.surelyHasTables()) {
      return ready;
    }
    // Only building the tables tells whether they fit, and a short list does not repay that.
    long stops = request.stopCount();
    boolean isLong = NANOS_PER_CUBED_STOP * stops * stops * stops >= ready.estimatedNanos();
    return isLong && ready.fits(budget) && ready.hasTables() ? ready : null;
  }

  @Override
  public Ordering order(Request request, SolverOptions options, Budget budget) {
    if (!request.floor().isSymmetric()) {
      throw new SolverRefusedException(NAME, "it cannot honour one-way walkways; use auto");
    }
    Ready ready = request.places().length == 0 ? null : ready(request, options);
    boolean isLate = ready != null && !ready.fits(budget);
    if (ready != null && !isLate && ready.hasTables()) {
      return ready.order(budget);
    }
    if (isOnePlace(request)) {
      return Ordering.optimal(request.givenOrder(), NAME);
    }
    String why =
        isLate
            ? "it has no route until it finishes, which would be past the time limit"
            : whyTooLarge(request.floor());
    throw new SolverRefusedException(NAME, why + "; use auto");
  }

  @Override
  public void orderTogether(
      @Nullable Offer[] offers, SolverOptions options, @Nullable Ordering[] results) {
    @Nullable SweepProblem[] waiting = new SweepProblem[offers.length];
    SweepList[] lists = new SweepList[offers.length];
    for (int i = 0; i < offers.length; i++) {
      if (offers[i] instanceof Ready ready && ready.plan instanceof SweepList list) {
        lists[i] = list;
        waiting[i] = list.problem();
      }
    }
    ChosenWalk walk = new ChosenWalk();
    int[] positions = new int[offers.length];
    for (int first = 0; first < offers.length; first++) {
      if (waiting[first] != null) {
        SweepProblem[] alike = SweepBatch.takeAlike(waiting, first, positions);
        SweepBatch batch = new SweepBatch(kernel(options.engine()), alike, true);
        for (int i = 0; i < alike.length; i++) {
          results[positions[i]] =
              lists[positions[i]].ordering(batch.positions(i, walk), batch.length(i));
        }
      }
    }
  }

  private static boolean isOnePlace(Request request) {
    for (long place : request.places()) {
      if (place != request.places()[0]) {
        return false;
      }
    }
    return true;
  }

  private static String whyTooLarge(Floor floor) {
    if (floor.closedSpans().hasPoint()) {
      return "it cannot close an edge of no length";
    }
    return "the list is spread over too many aisles and cross aisles, or the floor is too wide: the"
        + " width must be at most "
        + Schedule.MAX_WIDTH
        + " ("
        + Schedule.MAX_OPEN_WIDTH
        + " with open ends or priorities), and less on a large irregular floor";
  }

  private @Nullable Ready ready(Request request, SolverOptions options) {
    SweepPlan plan = SweepPlan.of(request);
    long nanos = plan == null ? 0 : plan.estimatedNanos();
    return plan == null || nanos > MOST_NANOS
        ? null
        : new Ready(this, plan, kernel(options.engine()), nanos);
  }

  private SweepKernel kernel(Engine engine) {
    return SweepKernel.of(engine) == SweepKernel.JAVA ? SweepKernel.JAVA : inC;
  }

  private record Ready(RoutingMethod.Exact method, SweepPlan plan, SweepKernel kernel, long nanos)
      implements Offer {
    /** A list must get the same method alone and in a wave, where lanes take a third as long. */
    @Override
    public long estimatedNanos() {
      return plan instanceof SweepList list && list.problem().suitsLanes() ? nanos / 2 : nanos;
    }

    boolean surelyHasTables() {
      for (SweepProblem problem : plan.problems()) {
        if (!problem.stops().program.schedule.surelyFits(problem.isOpen())) {
          return false;
        }
      }
      return true;
    }

    boolean hasTables() {
      for (SweepProblem problem : plan.problems()) {
        if (problem.stops().program.tables(problem.isOpen()) == null) {
          return false;
        }
      }
      return true;
    }

    /** A sweep cannot stop half way, so it starts only if it should end in time. */
    @Override
    public boolean fits(Budget budget) {
      if (!budget.isTimed()) {
        return true;
      }
      long arcs = 0;
      for (SweepProblem problem : plan.problems()) {
        arcs = Math.max(arcs, problem.stops().program.schedule.arcsToBuild(problem.isOpen()));
      }
      return nanos * kernel.slowdown() + arcs * NANOS_PER_ARC_BUILT
          <= budget.remainingNanos() + Budget.GRACE_NANOS;
    }

    @Override
    public Ordering order(Budget budget) {
      return plan.order(kernel);
    }
  }
}
