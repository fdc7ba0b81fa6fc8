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
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The sweep: the shortest route on any floor with a narrow frontier, or a refusal.
 *
 * <p>A walk is a connected set of passes along walkways that leaves each junction as often as it
 * arrives, but for its ends. The sweep decides the chains of the floor one by one. What the chains
 * decided so far mean for the rest shows only at the junctions that have chains on both sides, the
 * frontier: which are used, which are odd, and which are connected. Keeping the cheapest way to
 * each such state is exact. This is the programme of Ratliff and Rosenthal (1983), as Cambazard and
 * Catusse (2018) widened it, on a path decomposition of the floor in place of a grid's columns.
 *
 * <p>With one-way chains, odd and even is not enough. A state then counts each junction's surplus
 * of arrivals modulo 2, 4, 8 or 16, which gives a lower bound. If its passes can be oriented they
 * are a route of that length; if not, the list is swept again with {@link JunctionPrices} or twice
 * the modulus.
 *
 * <p>For m chains and s states, which grow about sixfold with each junction of width, it takes O(m
 * s) time beside sorting the stops, and O(s log m) memory beside the tables.
 */
public final class SweepRouting implements RoutingMethod.Exact {
  static final String NAME = "sweep";

  /** On the heap and off it, with as much again for the host. */
  private static final long BYTES_PER_ARC_BUILT = 20;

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
    return "Exact dynamic programme over a floor of width up to " + Schedule.MAX_WIDTH;
  }

  @Override
  public void prepare(Floor floor, SolverOptions options) {
    try {
      buildTables(floor, options);
    } catch (CancellationException interrupted) {
      return;
    }
    // A first list also loads the classes on its way, and one with priorities passes nearly all.
    long depot = floor.depot();
    long[] places = {depot, depot, depot};
    for (int[] phases : new int[][] {null, {0, 0, 1}}) {
      SweepOffer offer = plan(new Request(floor, places, depot, depot, phases), options, true);
      if (offer != null && offer.hasTables()) {
        offer.order(Budget.unlimited());
      }
    }
  }

  private void buildTables(Floor floor, SolverOptions options) {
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
  }

  /** Empty if the floor is too large or far too wide to measure. */
  public static OptionalInt width(Floor floor) {
    if (floor instanceof GridFloor grid && grid.isComplete()) {
      return OptionalInt.of(Programs.narrowSide(grid));
    }
    FloorProgram whole = FloorProgram.of(floor);
    return whole == null ? OptionalInt.empty() : OptionalInt.of(whole.program().width());
  }

  @Override
  public @Nullable Offer offer(Request request, SolverOptions options, Budget budget) {
    SweepOffer offer = plan(request, options, true);
    if (offer == null || offer.isLopsided()) {
      return null;
    }
    if (offer.surelyHasTables()) {
      return offer;
    }
    // Only building the tables tells whether they fit, and a short list does not repay that.
    boolean isLong = offer.searchNanos() >= offer.estimatedNanos();
    return isLong && offer.fits(budget) && offer.hasTables() ? offer : null;
  }

  @Override
  public Ordering order(Request request, SolverOptions options, Budget budget) {
    SweepOffer offer = plan(request, options, false);
    boolean isLate = offer != null && !offer.fits(budget);
    boolean runs = offer != null && !isLate && offer.hasTables();
    Ordering found = offer != null && runs ? offer.order(budget) : null;
    if (found != null) {
      return found;
    }
    if (isOnePlace(request)) {
      return Ordering.optimal(request.givenOrder(), NAME);
    }
    String why;
    if (Thread.currentThread().isInterrupted()) {
      why = "it was interrupted, and has no route until it finishes";
    } else if (isLate) {
      why = "it has no route until it finishes, which would be past the time limit";
    } else if (runs) {
      why = "it found no proof that obeys the one-way walkways, at this width and in this time";
    } else {
      why = whyTooLarge(request.floor());
    }
    throw new SolverRefusedException(NAME, why + "; use auto");
  }

  @Override
  public void orderTogether(
      @Nullable Offer[] offers, SolverOptions options, @Nullable Ordering[] results) {
    @Nullable SweepProblem[] waiting = new SweepProblem[offers.length];
    SweepOffer[] own = new SweepOffer[offers.length];
    for (int i = 0; i < offers.length; i++) {
      if (offers[i] instanceof SweepOffer offer && offer.plan() instanceof SweepList list) {
        own[i] = offer;
        waiting[i] = list.problem();
      }
    }
    ChosenWalk walk = new ChosenWalk();
    SweepBatch.solveAll(
        kernel(options.engine()),
        waiting,
        true,
        (index, batch, problem) -> {
          SweepList list = (SweepList) own[index].plan();
          int[] positions = batch.positions(problem, walk);
          if (positions != null) {
            results[index] = list.ordering(positions, batch.length(problem));
            return null;
          }
          SweepList next = list.tightened(batch, problem, own[index], Budget.start(options));
          return next == null ? null : next.problem();
        });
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
    if (!floor.isSymmetric()
        && !Programs.isSurelyTooWide(floor)
        && FloorProgram.of(floor) == null) {
      return "the floor has a one-way edge of no length, or is too large or too wide";
    }
    return "the list is spread over too many aisles and cross aisles, or the floor is too wide: the"
        + " width must be at most "
        + Schedule.MAX_WIDTH
        + " ("
        + Schedule.MAX_OPEN_WIDTH
        + " with open ends or priorities), and less on a large irregular floor";
  }

  /** Null if the request has no line, or does not suit. */
  private @Nullable SweepOffer plan(Request request, SolverOptions options, boolean hasRival) {
    SweepPlan plan = request.places().length == 0 ? null : SweepPlan.of(request);
    long nanos = plan == null ? 0 : plan.estimatedNanos();
    return plan == null || nanos > SweepOffer.MOST_NANOS
        ? null
        : new SweepOffer(this, plan, kernel(options.engine()), nanos, hasRival);
  }

  private SweepKernel kernel(Engine engine) {
    return SweepKernel.of(engine) == SweepKernel.JAVA ? SweepKernel.JAVA : inC;
  }
}
