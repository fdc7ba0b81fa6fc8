package io.pickpath.internal.matrix;

import io.pickpath.PickpathException;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;

/**
 * Routes any request on any floor by reducing it to a tour on a distance matrix. The route is
 * optimal whenever the solver's tour is, and the solver's bound carries over. The time limit covers
 * the reduction. Memory is O(n^2) for n visits; beyond {@link #MOST_VISITS} a list is routed in
 * parts.
 */
public class MatrixRouting implements RoutingMethod {
  /** Each copy of a matrix of this size takes 50 MB. */
  static final int MOST_VISITS = 2500;

  /** Reported when the time limit ran out before any solver could start. */
  static final String BY_POSITION = "by-position";

  /** With less time than this, setting up one matrix would leave its solver too little. */
  private static final long NANOS_PER_CELL = 100;

  private static final long ENCODING_NANOS_PER_CELL = 12;

  private static final double EFFORT_ON_A_PART = 0.2;

  private final Solver solver;

  public MatrixRouting(Solver solver) {
    this.solver = solver;
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Ordering order(Request request, SolverOptions options, Budget budget) {
    Ordering ordering = bestInTime(request, options, budget);
    if (ordering.solver().equals(BY_POSITION)) {
      throw new SolverRefusedException(
          solver.name(),
          "the time limit ran out before the list's distances were known; allow more time, or use"
              + " auto");
    }
    return ordering;
  }

  /** As {@link #order}, but with an order by position if the solver gets no time to start. */
  public Ordering bestInTime(Request request, SolverOptions options, Budget budget) {
    Visits visits = Visits.of(request);
    if (!(solver instanceof DeclaredSolver declared && declared.needsEveryStop())) {
      visits = OneWayRuns.join(request, visits);
    }
    int count = visits.count();
    boolean tooSlow =
        count > Decomposition.SMALL_SAMPLE
            && budget.remainingNanos() < NANOS_PER_CELL * count * count;
    Solver ofParts = solver instanceof DeclaredSolver declared ? declared.forParts() : null;
    if (ofParts != null && (count > MOST_VISITS || tooSlow)) {
      return inParts(request, ofParts, options, budget);
    }
    if (count > MOST_VISITS) {
      throw new SolverRefusedException(
          solver.name(),
          "it takes lists of up to "
              + MOST_VISITS
              + " different stops and this has more; use auto");
    }
    PathProblem problem = PathProblem.of(request, visits, budget);
    // Encoding cannot be interrupted, so it begins only if it can end in time.
    if (problem == null
        || (count > Decomposition.SMALL_SAMPLE
            && budget.remainingNanos() < ENCODING_NANOS_PER_CELL * count * count)) {
      return Ordering.heuristic(
          visits.lines(Decomposition.byPosition(request, visits)), BY_POSITION);
    }
    return solve(problem, options, budget);
  }

  protected Ordering solve(PathProblem problem, SolverOptions options, Budget budget) {
    Visits visits = problem.visits();
    TourEncoding encoding = new TourEncoding(problem, solver.name());
    DistanceMatrix matrix = encoding.matrix();
    Tour tour = solver.solve(matrix, budget.narrow(options));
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

  private static Ordering inParts(
      Request request, Solver solver, SolverOptions options, Budget budget) {
    MatrixRouting parts = new MatrixRouting(solver);
    SolverOptions light =
        options.withEffort(Math.max(Double.MIN_VALUE, options.effort() * EFFORT_ON_A_PART));
    Visits points = Visits.of(request);
    int[] order =
        Decomposition.order(
            request, points, (part, left) -> parts.bestInTime(part, light, left), budget);
    return Ordering.heuristic(points.lines(order), solver.name());
  }
}
