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
import org.jspecify.annotations.Nullable;

/**
 * Routes any request on any floor by reducing it to a tour on a distance matrix. The route is
 * optimal whenever the solver's tour is, and the solver's bound carries over. The time limit covers
 * the reduction. Memory is O(n^2) for n visits; beyond {@link #MOST_VISITS} a list is routed in
 * parts.
 */
public class MatrixRouting implements RoutingMethod {
  /** Each copy of a matrix of this size takes 50 MB. */
  static final int MOST_VISITS = 2500;

  /** With less time than this, setting up one matrix would leave its solver too little. */
  private static final long NANOS_PER_CELL = 100;

  private static final long ENCODING_NANOS_PER_CELL = 12;

  private static final double EFFORT_ON_A_PART = 0.2;

  /** The first route of a list this short fits the grace, so it is made only if it is needed. */
  private static final int MOST_LINES_AFTERWARDS = 150;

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
    Ordering ordering = solvedInTime(request, options, budget);
    if (ordering == null) {
      throw new SolverRefusedException(
          solver.name(),
          (Thread.currentThread().isInterrupted() ? "it was interrupted" : "the time limit ran out")
              + " before the list's distances were known; allow more time, or use auto");
    }
    return ordering;
  }

  /** As {@link #order}, but however it is hurried, never longer than the {@link FirstRoute}. */
  public Ordering bestInTime(Request request, SolverOptions options, Budget budget) {
    boolean isLong = request.places().length > MOST_LINES_AFTERWARDS;
    Ordering first = budget.isTimed() && isLong ? FirstRoute.of(request) : null;
    Ordering solved = solvedInTime(request, options, budget);
    if (solved != null && (solved.isOptimal() || !(budget.isTimed() || budget.isOutOfTime()))) {
      return solved;
    }
    if (first == null) {
      first = FirstRoute.of(request);
    }
    if (solved == null) {
      return first;
    }
    return request.length(first.lines()) < request.length(solved.lines())
        ? first.withBound(solved.lowerBound())
        : solved;
  }

  /** Null if the solver gets no time to start. */
  private @Nullable Ordering solvedInTime(Request request, SolverOptions options, Budget budget) {
    ListVisits visits = ListVisits.of(request);
    if (!(solver instanceof DeclaredSolver declared && declared.needsEveryStop())) {
      visits = OneWayRuns.join(request, visits);
    }
    int count = visits.count();
    boolean tooSlow =
        count > Decomposition.SMALL_SAMPLE
            && budget.remainingNanos() < NANOS_PER_CELL * count * count;
    if (count > Decomposition.SMALL_SAMPLE && budget.isOutOfTime()) {
      return null;
    }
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
    // Encoding is of no use unless it ends in time.
    if (problem == null
        || (count > Decomposition.SMALL_SAMPLE
            && budget.remainingNanos() < ENCODING_NANOS_PER_CELL * count * count)) {
      return null;
    }
    return solve(problem, options, budget);
  }

  /** Null if the time runs out before the solver has its matrix. */
  protected @Nullable Ordering solve(PathProblem problem, SolverOptions options, Budget budget) {
    ListVisits visits = problem.visits();
    TourEncoding encoding = new TourEncoding(problem, solver.name());
    DistanceMatrix matrix = encoding.matrix(budget);
    if (matrix == null || (matrix.size() > Decomposition.SMALL_SAMPLE && budget.isOutOfTime())) {
      return null;
    }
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
    ListVisits points = ListVisits.of(request);
    int[] order =
        Decomposition.order(
            request, points, (part, left) -> parts.bestInTime(part, light, left), budget);
    return Ordering.heuristic(points.lines(order), solver.name());
  }
}
