package io.pickpath.study.internal.run;

import io.pickpath.spi.SolverOptions;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.instance.InstanceSet;
import io.pickpath.study.internal.instance.MatrixFile;
import io.pickpath.study.internal.instance.WarehouseLists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Solves and times the instances of one set. Thread-safe. */
interface TimedSet {
  static TimedSet of(InstanceSet set, SolverOptions options) {
    return set instanceof WarehouseLists site
        ? new RoutedLists(site, options)
        : new SolvedMatrix((MatrixFile) set, options);
  }

  ResultRow run(Instance instance, String solver);

  /** Lets a solver do its set-up for the layout now, so that this is not timed. */
  default void prime(List<String> solvers) {}

  /**
   * Returns the missing rows of each instance. One solver does all its instances before the next
   * begins: taking turns would charge the first of two that share code for filling the caches.
   */
  default List<List<ResultRow>> runAll(List<String> solvers, Map<Instance, List<String>> missing) {
    Map<Instance, List<ResultRow>> rows = new LinkedHashMap<>();
    missing.keySet().forEach(instance -> rows.put(instance, new ArrayList<>()));
    for (String solver : solvers) {
      rows.forEach(
          (instance, done) -> {
            if (missing.getOrDefault(instance, List.of()).contains(solver)) {
              done.add(run(instance, solver));
            }
          });
    }
    return List.copyOf(rows.values());
  }
}
