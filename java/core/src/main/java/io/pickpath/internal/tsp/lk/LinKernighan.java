package io.pickpath.internal.tsp.lk;

import io.pickpath.Engine;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.internal.tsp.simple.NearestNeighbour;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Optional;

/**
 * Chained Lin-Kernighan. A move (Lin and Kernighan, 1973) removes an edge and goes on exchanging
 * two more at a time while its running gain stays positive, up to 61 edges in all. Where no move
 * gains, a kick shakes the tour and moves repair it (Martin, Otto and Felten, 1991). Where kicks
 * stop gaining, the search starts afresh, and keeps the better of each part in which the new tour
 * and the best one differ (partition crossover; Whitley, Hains and Howe, 2009).
 *
 * <p>Moves add only candidate edges. These are chosen on costs that are shifted so that all tours
 * change alike and good edges stand out: by the 1-tree ascent and alpha-nearness on symmetric costs
 * (Helsgaun, 2000), and by the assignment problem on directed ones, whose moves keep every
 * segment's direction (Kanellakis and Papadimitriou, 1980).
 *
 * <p>A heuristic without a guarantee. It takes O(n^2) time to set up and O(n) a step at worst, for
 * a number of steps set by the effort, and O(n^2) memory. C and Java give the same tour for a seed.
 */
public final class LinKernighan implements DeclaredSolver {
  public static final String NATIVE_NAME = "lk-native";
  public static final String JAVA_NAME = "lk-java";

  private static final int MIN_STEPS_PER_NODE = 14;
  private static final int MAX_STEPS_PER_NODE = 550;

  /** A cautious estimate for copying the matrix to the search, which no clock can interrupt. */
  private static final long COPY_NANOS_PER_CELL = 25;

  private final boolean inC;

  private LinKernighan(boolean inC) {
    this.inC = inC;
  }

  /** The solver that runs in C or refuses. */
  public static Solver inC() {
    return new LinKernighan(true);
  }

  /** The solver that never touches the native library. */
  public static Solver inJava() {
    return new LinKernighan(false);
  }

  /** The solver that runs as {@link #best} does. */
  public static Solver onEitherEngine() {
    return new Solver() {
      @Override
      public String name() {
        return "lin-kernighan";
      }

      @Override
      public Tour solve(DistanceMatrix matrix, SolverOptions options) {
        return best(matrix, options);
      }
    };
  }

  /** Runs in C if the options allow it and the library loads, and otherwise in Java. */
  public static Tour best(DistanceMatrix matrix, SolverOptions options) {
    LinKernighan solver = new LinKernighan(NativeLibrary.runs(options.engine()));
    return solver.search(matrix, options).by(solver.name());
  }

  @Override
  public String name() {
    return inC ? NATIVE_NAME : JAVA_NAME;
  }

  @Override
  public String description() {
    return "Chained Lin-Kernighan heuristic, in " + (inC ? "C" : "Java");
  }

  @Override
  public Optional<String> unavailableReason() {
    return inC
        ? NativeLibrary.failure().map(why -> why + " (" + JAVA_NAME + " gives the same tours)")
        : Optional.empty();
  }

  @Override
  public Solver forParts() {
    return this;
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    if (inC && options.engine() == Engine.JAVA) {
      throw new SolverRefusedException(
          name(),
          "it is native code; use the native engine, or " + JAVA_NAME + " for the same tours");
    }
    Optional<String> reason = unavailableReason();
    if (reason.isPresent()) {
      throw new SolverRefusedException(name(), reason.get());
    }
    return search(matrix, options);
  }

  private Tour search(DistanceMatrix matrix, SolverOptions options) {
    Budget budget = Budget.start(options);
    if (budget.remainingNanos() == Budget.UNLIMITED) {
      Tour searched = search(matrix, options, budget);
      return budget.isOutOfTime() ? shorter(searched, quick(matrix, budget)) : searched;
    }
    // Something to return if time runs out before the search has a tour of its own.
    Tour quick = quick(matrix, budget);
    if (budget.remainingNanos() <= COPY_NANOS_PER_CELL * matrix.size() * matrix.size()) {
      return quick;
    }
    return shorter(search(matrix, options, budget), quick);
  }

  private static Tour quick(DistanceMatrix matrix, Budget budget) {
    return Tour.heuristic(matrix, NearestNeighbour.order(matrix, budget));
  }

  private static Tour shorter(Tour first, Tour second) {
    return first.length() <= second.length() ? first : second;
  }

  private Tour search(DistanceMatrix matrix, SolverOptions options, Budget budget) {
    int size = matrix.size();
    long work = work(matrix, options.effort());
    long[] costs = matrix.toArray();
    if (inC) {
      return Tour.heuristic(matrix, NativeChain.solve(size, costs, options.seed(), work, budget));
    }
    Run run = new Run(size, costs, !matrix.isSymmetric(), options.seed(), budget);
    return Tour.heuristic(
        matrix, new Chain(run, work).solve(matrix.isSymmetric() && matrix.max() < Ascent.MAX_COST));
  }

  /** Little for a pick list, where a picker waits, and more a node as tours get harder. */
  private static long work(DistanceMatrix matrix, double effort) {
    int size = matrix.size();
    long rising = Math.min(size, (long) size * size * size / 9000);
    long perNode = Math.min(MAX_STEPS_PER_NODE, Math.max(MIN_STEPS_PER_NODE, rising));
    // A directed step has a quarter of the shapes to try.
    return (long) (effort * size * (double) perNode * (matrix.isSymmetric() ? 1 : 2));
  }
}
