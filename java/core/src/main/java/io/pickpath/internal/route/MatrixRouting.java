package io.pickpath.internal.route;

import io.pickpath.PickpathException;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Deadline;
import io.pickpath.internal.tsp.exact.BranchAndBound;
import io.pickpath.internal.tsp.lk.LinKernighan;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Set;

/**
 * Routes any request on any floor by reducing it to a tour on a distance matrix. The route is
 * optimal whenever the solver's tour is, and the solver's bound carries over. The time limit covers
 * the reduction. Memory is O(n^2) for n visits; beyond {@link #MOST_VISITS} a list is routed in
 * parts.
 */
public final class MatrixRouting implements RouteStrategy {
  /** Each copy of a matrix of this size takes 50 MB. */
  static final int MOST_VISITS = 2500;

  /** Reported when the time limit ran out before any solver could start. */
  static final String BY_POSITION = "by-position";

  private static final Set<String> SOLVERS_OF_PARTS =
      Set.of(Strategies.AUTO, LinKernighan.NATIVE_NAME, LinKernighan.JAVA_NAME);

  /** With less time than this, setting up one matrix would leave its solver too little. */
  private static final long NANOS_PER_CELL = 100;

  private static final long ENCODING_NANOS_PER_CELL = 12;

  private static final double EFFORT_ON_A_PART = 0.2;

  /** What the programme over phases may take at the default effort. */
  private static final double PHASE_DP_NANOS = 3e8;

  private final Solver solver;
  private final SolverOptions options;

  public MatrixRouting(Solver solver, SolverOptions options) {
    this.solver = solver;
    this.options = options;
  }

  @Override
  public Ordering order(Request request) {
    return order(request, Deadline.start(options));
  }

  /** As {@link #order(Request)}, on a clock that is already running. */
  public Ordering order(Request request, Deadline deadline) {
    Ordering ordering = bestInTime(request, deadline);
    if (ordering.solver().equals(BY_POSITION) && !solver.name().equals(Strategies.AUTO)) {
      throw new SolverRefusedException(
          solver.name(),
          "the time limit ran out before the list's distances were known; allow more time, or use"
              + " auto");
    }
    return ordering;
  }

  private Ordering bestInTime(Request request, Deadline deadline) {
    Visits visits = Visits.of(request);
    // Nearest neighbour is defined pick by pick, and is there to be compared with.
    if (!solver.name().equals("nearest-neighbour")) {
      visits = OneWayRuns.join(request, visits);
    }
    int count = visits.count();
    boolean tooSlow =
        count > Decomposition.SMALL_SAMPLE
            && deadline.remainingNanos() < NANOS_PER_CELL * count * count;
    if (count > MOST_VISITS || (tooSlow && SOLVERS_OF_PARTS.contains(solver.name()))) {
      return inParts(request, deadline);
    }
    PathProblem problem = PathProblem.of(request, visits, deadline);
    // Encoding cannot be interrupted, so it begins only if it can end in time.
    if (problem == null
        || (count > Decomposition.SMALL_SAMPLE
            && deadline.remainingNanos() < ENCODING_NANOS_PER_CELL * count * count)) {
      return Ordering.heuristic(
          visits.lines(Decomposition.byPosition(request, visits)), BY_POSITION);
    }
    boolean mayChoose = problem.lastPhase() > 0 && solver.name().equals(Strategies.AUTO);
    return mayChoose ? solvePhases(problem, visits, deadline) : solve(problem, visits, deadline);
  }

  /** Tries the cheaper of two exact methods first. */
  private Ordering solvePhases(PathProblem problem, Visits visits, Deadline deadline) {
    double nanos = PhaseDp.estimatedNanos(problem);
    if (nanos > PHASE_DP_NANOS * options.effort()) {
      return solve(problem, visits, deadline);
    }
    Ordering searched = null;
    if (nanos > BranchAndBound.estimatedNanos(visits.count())
        || nanos > deadline.remainingNanos() / 2.0) {
      searched = solve(problem, visits, deadline);
      if (searched.isOptimal()) {
        return searched;
      }
    }
    int[] order = PhaseDp.solve(problem, deadline);
    if (order != null) {
      return Ordering.optimal(visits.lines(order), PhaseDp.NAME);
    }
    return searched != null ? searched : solve(problem, visits, deadline);
  }

  private Ordering solve(PathProblem problem, Visits visits, Deadline deadline) {
    TourEncoding encoding = new TourEncoding(problem, solver.name());
    DistanceMatrix matrix = encoding.matrix();
    Tour tour = solver.solve(matrix, deadline.narrow(options));
    int[] nodes = tour.order();
    if (nodes.length != matrix.size() || matrix.tourLength(nodes) != tour.length()) {
      throw new PickpathException(
          "solver '" + solver.name() + "' returned a tour of another matrix");
    }
    int[] order = encoding.order(nodes);
    int[] lines = visits.lines(order);
    String method = tour.method().orElse(solver.name());
    if (tour.lowerBound().isEmpty() || order.length == 0) {
      return tour.isOptimal() ? Ordering.optimal(lines, method) : Ordering.heuristic(lines, method);
    }
    long bound = Math.max(0, tour.lowerBound().getAsLong() - encoding.offset());
    return bound == problem.length(order)
        ? Ordering.optimal(lines, method)
        : Ordering.bounded(lines, bound * problem.unit() + visits.innerLength(), method);
  }

  private Ordering inParts(Request request, Deadline deadline) {
    if (!SOLVERS_OF_PARTS.contains(solver.name())) {
      throw new SolverRefusedException(
          solver.name(),
          "it takes lists of up to "
              + MOST_VISITS
              + " different stops and this has more; use auto");
    }
    Solver ofParts = solver.name().equals(Strategies.AUTO) ? new BestLinKernighan() : solver;
    MatrixRouting parts =
        new MatrixRouting(
            ofParts,
            options.withEffort(Math.max(Double.MIN_VALUE, options.effort() * EFFORT_ON_A_PART)));
    Visits points = Visits.of(request);
    return Ordering.heuristic(
        points.lines(Decomposition.order(request, points, parts::bestInTime, deadline)),
        ofParts.name());
  }

  /** Proving each part optimal would take long and say nothing of the whole. */
  private static final class BestLinKernighan implements Solver {
    @Override
    public String name() {
      return "lin-kernighan";
    }

    @Override
    public Tour solve(DistanceMatrix matrix, SolverOptions options) {
      return LinKernighan.best(matrix, options);
    }
  }
}
