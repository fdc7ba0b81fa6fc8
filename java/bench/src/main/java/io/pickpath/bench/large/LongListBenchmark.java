package io.pickpath.bench.large;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import java.util.List;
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

/** One run each, in a heap of 512 MB: 1,000,000 locations, and a list of 10,000 of them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class LongListBenchmark {
  private static final int LOCATIONS = 1_000_000;

  @Param public LargeFloor floor;

  /** The router and the list, made outside the timing. */
  @State(Scope.Thread)
  public static class Loaded {
    private PickRouter router;
    private List<String> picks;

    @Setup
    public void setUp(LongListBenchmark benchmark) {
      router = benchmark.load();
      picks = LargeFloor.picks(router.warehouse(), 10_000, new Random(2));
    }
  }

  @Benchmark
  public PickRouter load() {
    return PickRouter.of(floor.warehouse(LOCATIONS));
  }

  @Benchmark
  public Route route10000(Loaded loaded) {
    return loaded.router.route(loaded.picks);
  }
}
