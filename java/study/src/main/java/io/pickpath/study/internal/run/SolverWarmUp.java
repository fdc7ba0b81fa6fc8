package io.pickpath.study.internal.run;

import io.pickpath.spi.SolverOptions;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.instance.InstanceSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lets libraries load and the JIT compiler work, on a sample of the study's own instances. */
final class SolverWarmUp {
  private static final int SETS = 3;
  private static final int INSTANCES_PER_SET = 8;

  private record Sample(TimedSet workload, Instance instance) {}

  private SolverWarmUp() {}

  static void run(
      List<InstanceSet> sets, List<String> solvers, SolverOptions options, Duration each) {
    List<Sample> samples = new ArrayList<>();
    for (InstanceSet set : spread(sets, SETS)) {
      TimedSet workload = TimedSet.of(set, options);
      spread(set.instances(), INSTANCES_PER_SET).forEach(i -> samples.add(new Sample(workload, i)));
    }
    samples.sort(Comparator.comparingInt(sample -> sample.instance().picks()));
    for (String solver : solvers) {
      // The first call may load a library, which must not use up the solver's time.
      samples.get(0).workload().run(samples.get(0).instance(), solver);
      long start = System.nanoTime();
      for (int i = 0; System.nanoTime() - start < each.toNanos(); i = (i + 1) % samples.size()) {
        samples.get(i).workload().run(samples.get(i).instance(), solver);
      }
    }
  }

  private static <T> List<T> spread(List<T> all, int most) {
    int count = Math.min(most, all.size());
    return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
  }
}
