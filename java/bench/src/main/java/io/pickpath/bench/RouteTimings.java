package io.pickpath.bench;

import io.pickpath.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Times cases of {@link RouteBenchmark} in turn, for several rounds, and keeps the fastest round of
 * each. Other load on a host comes and goes within seconds, and would skew the ratio of two runs.
 */
final class RouteTimings {
  private static final int ROUNDS = 5;

  /** A method of {@link RouteBenchmark} with its parameters. */
  record Case(String method, String shape, String solver, Engine engine) {
    Case(String method, String shape) {
      this(method, shape, "auto", Engine.NATIVE);
    }
  }

  private final Map<Case, List<RunResult>> rounds = new HashMap<>();

  RouteTimings(List<Case> cases) throws RunnerException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Case timed : cases) {
        rounds.computeIfAbsent(timed, first -> new ArrayList<>()).add(run(timed));
      }
    }
    rounds.values().forEach(runs -> runs.sort(Comparator.comparingDouble(RouteTimings::mean)));
  }

  Statistics micros(Case timed) {
    return fastestFirst(timed).get(0).getPrimaryResult().getStatistics();
  }

  double bytes(Case timed) {
    var allocated = fastestFirst(timed).get(0).getSecondaryResults().get("gc.alloc.rate.norm");
    return Objects.requireNonNull(allocated).getScore();
  }

  /** The slowest round over the fastest, in the case where they differ most. */
  double widestSpread() {
    return rounds.values().stream()
        .mapToDouble(runs -> mean(runs.get(ROUNDS - 1)) / mean(runs.get(0)))
        .max()
        .orElseThrow();
  }

  private List<RunResult> fastestFirst(Case timed) {
    return Objects.requireNonNull(rounds.get(timed));
  }

  private static double mean(RunResult run) {
    return run.getPrimaryResult().getScore();
  }

  private static RunResult run(Case timed) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(RouteBenchmark.class.getName() + "." + timed.method() + "$")
                .param("shape", timed.shape())
                .param("solver", timed.solver())
                .param("engine", timed.engine().name())
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }
}
