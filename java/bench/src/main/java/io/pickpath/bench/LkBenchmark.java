package io.pickpath.bench;

import io.pickpath.PickRouter;
import io.pickpath.Solvers;
import io.pickpath.internal.natives.NativeDeadline;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Lin-Kernighan in C and in Java on warehouse matrices. One operation solves every list of a size,
 * so that both engines do exactly the same search however many operations fit an iteration.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class LkBenchmark {
  @Param({"7", "20", "50", "200", "1000"})
  public int stops;

  private final Solver inC = Solvers.named("lk-native");
  private final Solver inJava = Solvers.named("lk-java");
  private List<DistanceMatrix> matrices;
  private List<long[]> cells;

  static int lists(int stops) {
    return stops <= 50 ? 100 : Math.max(1, 800 / stops);
  }

  static List<DistanceMatrix> matrices(int stops) {
    BenchWarehouse site = new BenchWarehouse(11, 20, 100, stops, BenchWarehouse.Kind.TOUR);
    PickRouter router = PickRouter.of(site.warehouse());
    return site.pickLists(lists(stops)).stream().map(router::distances).toList();
  }

  /** Fails unless both engines give the same tours, without which their times say nothing. */
  static void requireSameTours(int stops) {
    for (DistanceMatrix matrix : matrices(stops)) {
      if (!Arrays.equals(
          Solvers.named("lk-native").solve(matrix, SolverOptions.defaults()).order(),
          Solvers.named("lk-java").solve(matrix, SolverOptions.defaults()).order())) {
        throw new IllegalStateException("the engines' tours differ at " + stops + " stops");
      }
    }
  }

  @Setup
  public void setUp() {
    matrices = matrices(stops);
    cells = matrices.stream().map(DistanceMatrix::toArray).toList();
    NativeLibrary.bind(Binding.class);
  }

  @Benchmark
  public long lkNative() {
    return solveAll(inC);
  }

  @Benchmark
  public long lkJava() {
    return solveAll(inJava);
  }

  /** The same call with no time to search: JNA passes the arrays both ways and C returns. */
  @Benchmark
  @Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
  @Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
  public int[] jnaCall() {
    int[] order = new int[stops + 1];
    for (long[] matrix : cells) {
      NativeStatus.check(
          NativeDeadline.call(
              0,
              passed ->
                  Binding.pp_lk_solve(matrix, matrix.length, 0, 0, passed, order, order.length)));
    }
    return order;
  }

  private long solveAll(Solver solver) {
    long total = 0;
    for (DistanceMatrix matrix : matrices) {
      total += solver.solve(matrix, SolverOptions.defaults()).length();
    }
    return total;
  }

  private static final class Binding {
    static native int pp_lk_solve(
        long[] matrix, int cellCount, long seed, long work, long deadline, int[] order, int size);
  }
}
