package io.pickpath.study.internal.run;

import io.pickpath.spi.SolverOptions;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.instance.InstanceSet;
import io.pickpath.study.internal.instance.MatrixFile;
import io.pickpath.study.internal.instance.SiteLists;
import java.util.List;

/** Solves and times the instances of one set. Thread-safe. */
interface Workload {
  static Workload of(InstanceSet set, SolverOptions options) {
    return set instanceof SiteLists site
        ? new RoutedLists(site, options)
        : new SolvedMatrix((MatrixFile) set, options);
  }

  /** One row for each solver, in their order. */
  List<Row> run(Instance instance, List<String> solvers);

  /** Keeps what a solver does once for each layout out of the timings. */
  default void prime(List<String> solvers) {}
}
