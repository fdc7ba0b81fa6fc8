package io.pickpath.internal.sweep;

import io.pickpath.Engine;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The exact costs of many routes with the same ends, one per vector lane. Thread-safe. */
public final class RouteCosts {
  /** In place of a cost that was not proven. */
  public static final long UNKNOWN = -1;

  private static final int MAX_WIDTH = 7;
  private static final int STATES_PER_NANO = 10;
  private static final int OPEN_FACTOR = 6;

  /** With one-way chains the choices are traced and oriented, and some routes are swept again. */
  private static final int ONE_WAY_NANOS_PER_STEP = 30;

  private static final int ONE_WAY_FACTOR = 2;

  private final Request empty;
  private final SweepKernel kernel;

  /** Null on a grid that is cropped for each route. */
  private final @Nullable SweepProgram program;

  private RouteCosts(Request empty, SweepKernel kernel, @Nullable SweepProgram program) {
    this.empty = empty;
    this.kernel = kernel;
    this.program = program;
  }

  /** Empty unless the sweep can take every such route. An end may be {@link Request#ANYWHERE}. */
  public static Optional<RouteCosts> of(Floor floor, long start, long end, Engine engine) {
    Request empty = new Request(floor, new long[0], start, end, null);
    boolean isOpen = !empty.isClosedTour();
    if (floor instanceof GridFloor grid && Programs.canCrop(grid)) {
      return Programs.narrowSide(grid) <= MAX_WIDTH
          ? Optional.of(new RouteCosts(empty, SweepKernel.of(engine), null))
          : Optional.empty();
    }
    FloorProgram whole = Programs.isSurelyTooWide(floor) ? null : FloorProgram.of(floor);
    if (whole == null
        || whole.program().width() > MAX_WIDTH
        || whole.program().isLopsided
        || floor.closedSpans().hasPoint()
        || !whole.program().firstSchedule(isOpen).hasTables(isOpen)) {
      return Optional.empty();
    }
    return Optional.of(new RouteCosts(empty, SweepKernel.of(engine), whole.program()));
  }

  /**
   * Writes the cost of route i, through {@code places[starts[i]]} up to {@code starts[i + 1]}, for
   * each i below {@code count}. A route may have at most 30,000 places. Its cost is {@link
   * #UNKNOWN} if there is no walk, if one-way chains leave it without a proof, or after an
   * interrupt.
   */
  public void compute(long[] places, int[] starts, int count, long[] costs) {
    @Nullable SweepProblem[] waiting = new SweepProblem[count];
    for (int i = 0; i < count; i++) {
      long[] stops = Arrays.copyOfRange(places, starts[i], starts[i + 1]);
      Request request = new Request(empty.floor(), stops, empty.start(), empty.end(), null);
      costs[i] = 0;
      if (request.stopCount() > 0) {
        costs[i] = UNKNOWN;
        waiting[i] = Objects.requireNonNull(SweepList.of(request)).problem();
      }
    }
    boolean isTwoWay = program == null || program.isTwoWay();
    ChosenWalk walk = new ChosenWalk();
    SweepBatch.solveAll(
        kernel,
        waiting,
        !isTwoWay,
        (index, batch, problem) -> {
          if (!batch.hasRoute(problem)) {
            return null;
          }
          if (isTwoWay || batch.isProven(problem, walk)) {
            costs[index] = batch.length(problem);
            return null;
          }
          SweepProblem next = batch.tightened(problem);
          boolean runs =
              next != null
                  && next.estimatedNanos() * next.rounds()
                      <= SweepOffer.searchNanos(next.stops().searchSize())
                  && next.schedule().hasTables(next.isOpen());
          return runs ? next : null;
        });
  }

  /** A repeatable estimate of the time for one route among many, on the native engine. */
  public long estimatedNanos(int picks) {
    long steps;
    Schedule schedule;
    if (program != null) {
      steps = program.stepCount();
      schedule = program.firstSchedule(!empty.isClosedTour());
    } else {
      GridFloor grid = (GridFloor) empty.floor();
      int rows = Programs.narrowSide(grid);
      int columns = Math.min(Math.max(grid.aisleCount(), grid.crossAisleCount()), picks + 1);
      steps = columns * (2L * rows - 1);
      schedule = Schedule.strip(rows);
    }
    long work = schedule.work((int) steps) * (empty.isClosedTour() ? 1 : OPEN_FACTOR);
    long nanos = 200 + 15L * picks + 6 * steps + work / STATES_PER_NANO;
    return program == null || program.isTwoWay()
        ? nanos
        : ONE_WAY_FACTOR * nanos + ONE_WAY_NANOS_PER_STEP * steps;
  }
}
