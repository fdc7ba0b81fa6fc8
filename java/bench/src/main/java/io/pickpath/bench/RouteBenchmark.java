package io.pickpath.bench;

import io.pickpath.Engine;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Solvers;
import io.pickpath.internal.Lengths;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The public API from location codes to finished route, and OR-Tools on the same lists. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class RouteBenchmark {
  static final int WAVE = 1000;

  @Param("3x8x100/50")
  public String shape;

  @Param("auto")
  public String solver;

  @Param("NATIVE")
  public Engine engine;

  private PickRouter router;
  private PickRouter twoThreadRouter;
  private ExecutorService secondThread;
  private List<List<String>> codes;
  private List<PickList> lists;
  private boolean hasEnds;
  private int next;

  /** OR-Tools gets its matrices for free. */
  @State(Scope.Thread)
  public static class Peer {
    private Solver orTools;
    private List<DistanceMatrix> matrices;

    @Setup
    public void reduce(RouteBenchmark benchmark) {
      orTools = Solvers.named("ortools");
      matrices = benchmark.lists.stream().map(benchmark.router::distances).toList();
    }
  }

  @Setup
  public void build() {
    BenchWarehouse site = BenchWarehouse.parse(shape);
    PickRouter.Builder builder = PickRouter.builder(site.warehouse()).solver(solver).engine(engine);
    router = builder.build();
    secondThread = Executors.newSingleThreadExecutor();
    twoThreadRouter = builder.executor(secondThread, 2).build();
    codes = site.codes(WAVE);
    lists = site.pickLists(WAVE);
    hasEnds = site.kind() != BenchWarehouse.Kind.TOUR && site.kind() != BenchWarehouse.Kind.ONE_WAY;
    // A wave keeps its errors in its results, where a benchmark would not see them.
    router.routeLists(lists.subList(0, 64)).forEach(RouteResult::route);
  }

  @TearDown
  public void stop() {
    secondThread.shutdown();
  }

  @Benchmark
  public Route single() {
    return hasEnds ? router.route(lists.get(rotate())) : router.route(codes.get(rotate()));
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OperationsPerInvocation(WAVE)
  public List<RouteResult> wave() {
    return router.routeAll(codes);
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OperationsPerInvocation(WAVE)
  public List<RouteResult> waveOnTwoThreads() {
    return twoThreadRouter.routeAll(codes);
  }

  @Benchmark
  public Tour orTools(Peer peer) {
    return peer.orTools.solve(peer.matrices.get(rotate()), SolverOptions.defaults());
  }

  /** The length that OR-Tools finds on the matrix that it is timed on. */
  static double peerLength(PickRouter router, PickList list) {
    return Lengths.toUnits(
        Solvers.named("ortools").solve(router.distances(list), SolverOptions.defaults()).length());
  }

  private int rotate() {
    next = next + 1 == WAVE ? 0 : next + 1;
    return next;
  }
}
