package io.pickpath.internal.tsp.lk;

import io.pickpath.Engine;
import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Deadline;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.internal.tsp.simple.NearestNeighbour;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Optional;

/**
 * Chained Lin-Kernighan (Lin and Kernighan, 1973; kicks after Martin, Otto and Felten, 1991) with
 * 3-opt steps, which on directed distances keep every segment's direction (Kanellakis and
 * Papadimitriou, 1980). A heuristic without a guarantee. It takes O(n^2) time to set up and O(n) a
 * step at worst, for a number of steps set by the effort, and O(n^2) memory. C and Java give the
 * same tour for the same seed.
 */
public final class LinKernighan implements DeclaredSolver {
  public static final String NATIVE_NAME = "lk-native";
  public static final String JAVA_NAME = "lk-java";

  private static final int MIN_STEPS_PER_NODE = 14;
  private static final int MAX_STEPS_PER_NODE = 700;

  /** A cautious price for copying the matrix to the search, which no clock can interrupt. */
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
    Deadline deadline = Deadline.start(options);
    if (!deadline.isLimited()) {
      return search(matrix, options, deadline);
    }
    // Something to return if time runs out before the search has a tour of its own.
    Tour quick = Tour.heuristic(matrix, NearestNeighbour.order(matrix, deadline));
    if (deadline.remainingNanos() <= COPY_NANOS_PER_CELL * matrix.size() * matrix.size()) {
      return quick;
    }
    Tour searched = search(matrix, options, deadline);
    return searched.length() <= quick.length() ? searched : quick;
  }

  private Tour search(DistanceMatrix matrix, SolverOptions options, Deadline deadline) {
    int size = matrix.size();
    long work = work(matrix, options.effort());
    long[] costs = matrix.toArray();
    if (inC) {
      return Tour.heuristic(matrix, NativeChain.solve(size, costs, options.seed(), work, deadline));
    }
    Run run = new Run(size, costs, !matrix.isSymmetric(), options.seed(), deadline);
    return Tour.heuristic(matrix, new Chain(run, work).solve());
  }

  /** Little for a pick list, where a picker waits, and more a node as tours get harder. */
  private static long work(DistanceMatrix matrix, double effort) {
    int size = matrix.size();
    int perNode = Math.min(MAX_STEPS_PER_NODE, Math.max(MIN_STEPS_PER_NODE, size * size / 200));
    // A directed step has a quarter of the shapes to try.
    return (long) (effort * size * perNode * (matrix.isSymmetric() ? 1 : 2));
  }
}
