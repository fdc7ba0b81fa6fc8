package io.pickpath.internal.dispatch;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.matrix.MatrixRouting;
import io.pickpath.internal.matrix.PathProblem;
import io.pickpath.internal.matrix.PhaseDp;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.internal.tsp.lk.LinKernighan;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the rules of {@code auto}: take the proof that is declared cheapest. Where that is a search,
 * whose time is a guess, and a method of certain cost is on offer too, the search gets as much work
 * as that method would take, and then gives way. A list thus costs at most twice the certain time.
 *
 * <p>The reduction to a distance matrix is always on offer, and takes over if a method gives up.
 * Past its effort it gives the best route that it found, with a lower bound.
 */
final class Auto implements RoutingMethod.Exact {
  private static final long REDUCTION_NANOS = 5_000;

  /** What a search, or the programme over phases, may take at the default effort. */
  private static final double DEFAULT_NANOS = 5e8;

  private static final long FULL_EFFORT = -1;
  private static final int SAMPLE_SIZE = 13;

  private final List<RoutingMethod.Exact> methods;
  private final List<DeclaredSolver> solvers;

  Auto(List<RoutingMethod.Exact> methods, List<DeclaredSolver> solvers) {
    this.methods = methods;
    this.solvers = solvers;
  }

  @Override
  public String name() {
    return Registry.AUTO;
  }

  @Override
  public void prepare(Floor floor, SolverOptions options) {
    for (RoutingMethod method : methods) {
      method.prepare(floor, options);
    }
    // A solver's first call loads its classes and binds it to the library.
    DistanceMatrix sample = DistanceMatrix.of(SAMPLE_SIZE, (from, to) -> (from * to) % SAMPLE_SIZE);
    for (DeclaredSolver solver : solvers) {
      if (solver.estimatedNanos(SAMPLE_SIZE) < DEFAULT_NANOS) {
        solver.solve(sample, options);
      }
    }
  }

  Solver onMatrices() {
    return new CheapestSolver(FULL_EFFORT);
  }

  @Override
  public Ordering order(Request request, SolverOptions options, Budget budget) {
    Ordering found = offer(request, options, budget).order(budget);
    return found != null ? found : new OnMatrix(request, options).order(budget);
  }

  @Override
  public Offer offer(Request request, SolverOptions options, Budget budget) {
    Offer certain = null;
    Offer search = null;
    for (int i = 0; i < methods.size(); i++) {
      Offer offer = methods.get(i).offer(request, options, budget);
      if (offer == null || !offer.fits(budget)) {
        continue;
      }
      if (offer.estimatedNanos() == 0) {
        return offer;
      }
      if (offer.isCertain()) {
        certain = cheaper(certain, offer);
      } else {
        search = cheaper(search, offer);
      }
    }
    search = cheaper(search, new OnMatrix(request, options));
    if (certain == null) {
      return search;
    }
    return certain.estimatedNanos() <= search.estimatedNanos()
        ? certain
        : new SearchFirst(this, search, certain);
  }

  private static Offer cheaper(@Nullable Offer first, Offer second) {
    return first != null && first.estimatedNanos() <= second.estimatedNanos() ? first : second;
  }

  private DeclaredSolver cheapest(int size) {
    DeclaredSolver best = solvers.get(0);
    long least = best.estimatedNanos(size);
    for (int i = 1; i < solvers.size(); i++) {
      long nanos = solvers.get(i).estimatedNanos(size);
      if (nanos < least) {
        least = nanos;
        best = solvers.get(i);
      }
    }
    return best;
  }

  private record SearchFirst(RoutingMethod.Exact method, Offer search, Offer certain)
      implements Offer {
    @Override
    public long estimatedNanos() {
      return search.estimatedNanos();
    }

    @Override
    public @Nullable Ordering order(Budget budget) {
      Ordering found = search.attempt(budget, certain.estimatedNanos());
      if (found != null && (found.isOptimal() || !certain.fits(budget))) {
        return found;
      }
      Ordering proven = certain.order(budget);
      return proven == null && budget.isOutOfTime() ? found : proven;
    }
  }

  private final class OnMatrix implements Offer {
    private final Request request;
    private final SolverOptions options;

    OnMatrix(Request request, SolverOptions options) {
      this.request = request;
      this.options = options;
    }

    @Override
    public RoutingMethod.Exact method() {
      return Auto.this;
    }

    @Override
    public long estimatedNanos() {
      int size = request.stopCount();
      return REDUCTION_NANOS + cheapest(size).estimatedNanos(size);
    }

    @Override
    public boolean isCertain() {
      return false;
    }

    @Override
    public Ordering order(Budget budget) {
      return attempt(budget, FULL_EFFORT);
    }

    @Override
    public Ordering attempt(Budget budget, long nanos) {
      return new PhasesOrTour(new CheapestSolver(nanos)).bestInTime(request, options, budget);
    }
  }

  /** A list in phases has one more certain method, whose cost is known only once it is reduced. */
  private final class PhasesOrTour extends MatrixRouting {
    PhasesOrTour(Solver solver) {
      super(solver);
    }

    @Override
    protected @Nullable Ordering solve(PathProblem problem, SolverOptions options, Budget budget) {
      double nanos = PhaseDp.estimatedNanos(problem);
      if (nanos > DEFAULT_NANOS * options.effort()) {
        return super.solve(problem, options, budget);
      }
      int size = problem.visitCount();
      Ordering searched = null;
      if (nanos > cheapest(size).estimatedNanos(size) || nanos > budget.remainingNanos() / 2.0) {
        searched = super.solve(problem, options, budget);
        if (searched != null && searched.isOptimal()) {
          return searched;
        }
      }
      Ordering proven = PhaseDp.solve(problem, budget);
      if (proven != null) {
        return proven;
      }
      return searched != null ? searched : super.solve(problem, options, budget);
    }
  }

  private final class CheapestSolver implements DeclaredSolver {
    private final long attemptNanos;

    CheapestSolver(long attemptNanos) {
      this.attemptNanos = attemptNanos;
    }

    @Override
    public String name() {
      return Registry.AUTO;
    }

    @Override
    public String description() {
      return "The quickest exact method; past its effort, Lin-Kernighan with a lower bound";
    }

    /** Proving each part optimal would take long and say nothing of the whole. */
    @Override
    public Solver forParts() {
      return LinKernighan.onEitherEngine();
    }

    @Override
    public Tour solve(DistanceMatrix matrix, SolverOptions options) {
      DeclaredSolver solver = cheapest(matrix.size());
      if (attemptNanos != FULL_EFFORT) {
        return solver.attempt(matrix, options, attemptNanos);
      }
      long nanos = (long) (DEFAULT_NANOS * options.effort());
      return solver.solveWithin(
          matrix, options, solver.estimatedNanos(matrix.size()) <= nanos ? nanos : 0);
    }
  }
}
