package io.pickpath.bench.large;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import java.util.Random;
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

/** A graph of 50,000 nodes with 50,000 locations, in a heap of 512 MB. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class LargeGraphBenchmark {
  @Param({"RACKS", "MESH"})
  public LargeFloor floor;

  private final Random random = new Random(2);
  private PickRouter router;

  @Setup
  public void setUp() {
    router = load();
  }

  /** From the first node given to the builder to a router that is ready. */
  @Benchmark
  public PickRouter load() {
    return PickRouter.of(floor.warehouse(50_000));
  }

  /** A new list each time. */
  @Benchmark
  public Route route50() {
    return router.route(LargeFloor.picks(router.warehouse(), 50, random));
  }
}
