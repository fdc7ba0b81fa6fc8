package io.pickpath.internal.sweep;

import io.pickpath.Engine;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The exact lengths of many routes with the same ends, one per vector lane. Thread-safe. */
public final class TourPricer {
  private static final int MAX_WIDTH = 7;
  private static final int STATES_PER_NANO = 10;
  private static final int OPEN_FACTOR = 6;

  private final Request empty;
  private final SweepKernel kernel;

  private TourPricer(Request empty, SweepKernel kernel) {
    this.empty = empty;
    this.kernel = kernel;
  }

  /** For tours from the depot. */
  public static Optional<TourPricer> of(Floor floor, Engine engine) {
    return of(floor, floor.depot(), floor.depot(), engine);
  }

  /** Empty unless the sweep can take every such route. An end may be {@link Request#ANYWHERE}. */
  public static Optional<TourPricer> of(Floor floor, long start, long end, Engine engine) {
    Request empty = new Request(floor, new long[0], start, end, null);
    return suits(floor, !empty.isClosedTour())
        ? Optional.of(new TourPricer(empty, SweepKernel.of(engine)))
        : Optional.empty();
  }

  private static boolean suits(Floor floor, boolean isOpen) {
    if (floor instanceof GridFloor grid) {
      return grid.isSymmetric() && Programs.narrowSide(grid) <= MAX_WIDTH;
    }
    FloorProgram whole = floor.isSymmetric() ? FloorProgram.of(floor) : null;
    return whole != null
        && whole.program().width() <= MAX_WIDTH
        && !floor.closedSpans().hasPoint()
        && whole.program().firstSchedule(isOpen).tables(isOpen) != null;
  }

  /**
   * Prices route i, through {@code places[starts[i]]} up to {@code starts[i + 1]}, for each i below
   * {@code count}. All places must be reachable, and a route may have at most 30,000.
   */
  public void price(long[] places, int[] starts, int count, long[] lengths) {
    @Nullable SweepProblem[] waiting = new SweepProblem[count];
    for (int i = 0; i < count; i++) {
      long[] stops = Arrays.copyOfRange(places, starts[i], starts[i + 1]);
      Request request = new Request(empty.floor(), stops, empty.start(), empty.end(), null);
      lengths[i] = 0;
      if (request.stopCount() > 0) {
        waiting[i] = Objects.requireNonNull(SweepList.of(request)).problem();
      }
    }
    // Every cost must be found, so an interrupt waits.
    boolean wasInterrupted = false;
    while (Arrays.stream(waiting).anyMatch(Objects::nonNull)) {
      wasInterrupted |= Thread.interrupted();
      SweepBatch.solveAll(
          kernel,
          waiting,
          false,
          (index, batch, problem) -> {
            lengths[index] = batch.length(problem);
            return null;
          });
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A repeatable estimate of the time for one route among many, on the native engine. */
  public long estimatedNanos(int picks) {
    long steps;
    long states;
    if (empty.floor() instanceof GridFloor grid) {
      int rows = Programs.narrowSide(grid);
      int columns = Math.min(Math.max(grid.aisleCount(), grid.crossAisleCount()), picks + 1);
      steps = columns * (2L * rows - 1);
      states = Schedule.strip(rows).work((int) steps);
    } else {
      SweepProgram program = Objects.requireNonNull(FloorProgram.of(empty.floor())).program();
      steps = program.stepCount();
      states = program.states();
    }
    states *= empty.isClosedTour() ? 1 : OPEN_FACTOR;
    return 200 + 15L * picks + 6 * steps + states / STATES_PER_NANO;
  }
}
