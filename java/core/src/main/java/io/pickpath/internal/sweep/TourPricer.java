package io.pickpath.internal.sweep;

import io.pickpath.Engine;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The exact lengths of many tours from the depot, one per vector lane. Thread-safe. */
public final class TourPricer {
  private static final int MAX_ROWS = 7;
  private static final int LANE_SPEEDUP = 5;

  private final GridFloor floor;
  private final SweepKernel kernel;

  private TourPricer(GridFloor floor, SweepKernel kernel) {
    this.floor = floor;
    this.kernel = kernel;
  }

  /** Empty unless the sweep can take the tours on this floor. */
  public static Optional<TourPricer> of(Floor floor, Engine engine) {
    return floor instanceof GridFloor grid
            && grid.isSymmetric()
            && grid.crossAisleCount() <= MAX_ROWS
        ? Optional.of(new TourPricer(grid, SweepKernel.of(engine)))
        : Optional.empty();
  }

  /**
   * Prices tour i, through {@code places[starts[i]]} up to {@code starts[i + 1]}, for each i below
   * {@code count}. All places must be reachable, and a tour may have at most 10,000.
   */
  public void price(long[] places, int[] starts, int count, long[] lengths) {
    @Nullable SweepList[] lists = new SweepList[count];
    for (int i = 0; i < count; i++) {
      long[] stops = Arrays.copyOfRange(places, starts[i], starts[i + 1]);
      lists[i] = Objects.requireNonNull(SweepList.of(Request.tour(floor, stops)));
    }
    SweepBatch.measure(kernel, lists, lengths);
  }

  /** A repeatable estimate of the time for one tour among many, on the native engine. */
  public long estimatedNanos(int picks) {
    int rows = floor.crossAisleCount();
    long columns = Math.min(floor.aisleCount(), picks + 1);
    return 200
        + 15L * picks
        + columns * rows * (12 + SweepTables.closedStates(rows) / LANE_SPEEDUP);
  }
}
