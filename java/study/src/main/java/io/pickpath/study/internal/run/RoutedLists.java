package io.pickpath.study.internal.run;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.spi.SolverOptions;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.instance.WarehouseLists;
import io.pickpath.study.internal.run.Outcome.Solved;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Times a warehouse's lists through the public router, from location codes to finished route. */
final class RoutedLists implements TimedSet {
  private final WarehouseLists site;
  private final SolverOptions options;
  private final Map<String, PickRouter> routers = new ConcurrentHashMap<>();

  RoutedLists(WarehouseLists site, SolverOptions options) {
    this.site = site;
    this.options = options;
  }

  @Override
  public void prime(List<String> solvers) {
    site.instances().stream()
        .max(Comparator.comparingInt(Instance::picks))
        .ifPresent(longest -> solvers.forEach(solver -> run(longest, solver)));
  }

  @Override
  public ResultRow run(Instance instance, String solver) {
    PickList list = site.list(instance);
    try {
      PickRouter router = routers.computeIfAbsent(solver, this::router);
      long start = System.nanoTime();
      Route route = router.route(list);
      long nanos = System.nanoTime() - start;
      double asGiven = route.lengthAsGiven();
      Solved solved =
          new Solved(
              route.length(),
              route.isOptimal(),
              route.lowerBound().isPresent() ? route.lowerBound().getAsDouble() : null,
              route.prescribedLength().isPresent() ? route.prescribedLength().getAsDouble() : null,
              Double.isFinite(asGiven) ? asGiven : null,
              nanos);
      IntStream picks = route.stops().stream().mapToInt(stop -> stop.lineIndex() + 1);
      return ResultRow.solved(instance, solver, solved, IntStream.concat(IntStream.of(0), picks));
    } catch (InvalidInputException refusal) {
      return ResultRow.refused(instance, solver, refusal);
    }
  }

  private PickRouter router(String solver) {
    PickRouter.Builder router =
        PickRouter.builder(site.warehouse())
            .solver(solver)
            .seed(options.seed())
            .effort(options.effort())
            .engine(options.engine())
            // Reading refuses unknown codes, unless the user has asked to keep them.
            .keepUnknownLocations(true);
    return options.timeLimit().map(router::timeLimit).orElse(router).build();
  }
}
