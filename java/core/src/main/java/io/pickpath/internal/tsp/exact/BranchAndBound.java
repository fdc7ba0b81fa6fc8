package io.pickpath.internal.tsp.exact;

import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.internal.tsp.lk.LinKernighan;
import io.pickpath.internal.tsp.simple.NearestNeighbour;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.time.Duration;

/**
 * The exact solver for symmetric and directed matrices: branch and bound on the linear relaxation,
 * with subtour and domino-parity cuts. The tour is proven optimal unless the work or time allowed
 * runs out, and always has a valid lower bound. Both engines give the same result.
 *
 * <p>Time is exponential at worst; memory is O(n^2). The method is Padberg and Rinaldi's branch and
 * cut (1991).
 */
public final class BranchAndBound implements DeclaredSolver {
  public static final String NAME = "branch-and-bound";
  public static final int MAX_SIZE = 500;

  /** Credited with a tour that the search neither proved nor improved. */
  static final String HEURISTIC = "lin-kernighan";

  private static final double DEFAULT_WORK = 2e9;

  /** A better first tour pays as proofs get dearer. From this size it is Lin-Kernighan's best. */
  private static final double FULL_START_SIZE = 280;

  /**
   * Up to this size, a directed search patches a good tour together sooner than it is given one.
   */
  private static final int GREEDY_START_SIZE = 80;

  /** The share of the time left that a step may use while others are still to come. */
  private static final double TIME_SHARE = 0.8;

  /** Setting up a search cannot be interrupted. */
  private static final long SET_UP_NANOS_PER_CELL = 50;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Exact search with a lower bound, for up to " + (MAX_SIZE - 1) + " stops";
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    if (matrix.size() > MAX_SIZE) {
      throw new SolverRefusedException(
          NAME,
          "it takes at most " + MAX_SIZE + " nodes and this has " + matrix.size() + "; use auto");
    }
    return solveWithin(matrix, options, (long) (DEFAULT_WORK * options.effort())).by(NAME);
  }

  @Override
  public long estimatedNanos(int size) {
    return 20_000 + 60L * size * size + (long) size * size * size * size / 50;
  }

  @Override
  public Tour attempt(DistanceMatrix matrix, SolverOptions options, long work) {
    Budget budget = Budget.start(options);
    Tour first = firstTour(matrix, budget.narrow(options));
    return improve(matrix, first, budget.narrow(options), work);
  }

  /** A proven tour, or else one at least as short as Lin-Kernighan's, with a bound. Any size. */
  @Override
  public Tour solveWithin(DistanceMatrix matrix, SolverOptions options, long work) {
    Budget budget = Budget.start(options);
    Tour tour;
    if (work > 0 && matrix.size() < FULL_START_SIZE) {
      tour = attempt(matrix, share(options, budget), work);
      if (!tour.isOptimal()) {
        Tour other = heuristic(matrix, share(options, budget));
        tour = other.length() < tour.length() ? raised(matrix, other, boundOf(tour)) : tour;
      }
    } else {
      tour = heuristic(matrix, share(options, budget));
      tour = improve(matrix, tour, share(options, budget), work);
    }
    return tour.isOptimal() ? tour : raised(matrix, tour, OneTreeBound.of(matrix, tour, budget));
  }

  /** Searches from a known tour. */
  static Tour improve(DistanceMatrix matrix, Tour known, SolverOptions options, long work) {
    int size = matrix.size();
    if (size < 3) {
      return Tour.optimal(matrix, known.order()).by(NAME);
    }
    Budget budget = Budget.start(options);
    if (size > MAX_SIZE
        || work <= 0
        || budget.remainingNanos() < SET_UP_NANOS_PER_CELL * size * size) {
      return known;
    }
    int[] order = known.order();
    long bound =
        NativeLibrary.runs(options.engine())
            ? NativeSearch.run(matrix, order, work, budget)
            : JavaSearch.run(matrix, order, budget.part((double) work, 1));
    Tour tour = Tour.bounded(matrix, order, bound);
    return tour.by(tour.isOptimal() || tour.length() < known.length() ? NAME : HEURISTIC);
  }

  private static Tour firstTour(DistanceMatrix matrix, SolverOptions options) {
    if (!matrix.isSymmetric() && matrix.size() <= GREEDY_START_SIZE) {
      return Tour.heuristic(matrix, NearestNeighbour.order(matrix, Budget.start(options))).by(NAME);
    }
    double share = matrix.size() / FULL_START_SIZE;
    return heuristic(matrix, options.withEffort(Math.min(options.effort(), share * share)));
  }

  private static Tour heuristic(DistanceMatrix matrix, SolverOptions options) {
    return LinKernighan.best(matrix, options).by(HEURISTIC);
  }

  private static long boundOf(Tour tour) {
    return tour.lowerBound().orElse(0);
  }

  private static Tour raised(DistanceMatrix matrix, Tour tour, long bound) {
    return Tour.bounded(matrix, tour.order(), Math.max(bound, boundOf(tour)))
        .by(tour.method().orElse(NAME));
  }

  private static SolverOptions share(SolverOptions options, Budget budget) {
    return budget.isTimed()
        ? options.withTimeLimit(Duration.ofNanos((long) (TIME_SHARE * budget.remainingNanos())))
        : options;
  }
}
