package io.pickpath.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Times JMH benchmarks in turn, for several rounds, and keeps the fastest round of each. Other load
 * on a host comes and goes within seconds, and would skew the ratio of two runs.
 */
final class Timings {
  private static final int ROUNDS = 5;

  /** One benchmark method with its parameters. */
  interface Case {
    ChainedOptionsBuilder options();
  }

  private final Map<Case, List<RunResult>> rounds = new HashMap<>();

  Timings(List<? extends Case> cases) throws RunnerException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Case timed : cases) {
        rounds.computeIfAbsent(timed, first -> new ArrayList<>()).add(run(timed));
      }
    }
    rounds.values().forEach(runs -> runs.sort(Comparator.comparingDouble(Timings::mean)));
  }

  Statistics micros(Case timed) {
    return fastestFirst(timed).get(0).getPrimaryResult().getStatistics();
  }

  /** Bytes allocated in a call, for a case that adds the GC profiler. */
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
    return new Runner(timed.options().shouldFailOnError(true).verbosity(VerboseMode.SILENT).build())
        .runSingle();
  }
}
