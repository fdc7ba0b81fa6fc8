package io.pickpath.bench;

import io.pickpath.Engine;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Solvers;
import io.pickpath.Warehouse;
import io.pickpath.internal.Lengths;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The lists of one shape, and the ways to route them: from location codes to a finished route. */
final class Workload {
  static final int LISTS = 1000;

  private final BenchWarehouse site;
  private final Warehouse warehouse;
  private final List<List<String>> codes;
  private final List<PickList> lists;

  Workload(String shape) {
    site = BenchWarehouse.parse(shape);
    warehouse = site.warehouse();
    codes = site.codes(LISTS);
    lists = site.pickLists(LISTS);
  }

  int picks() {
    return site.picks();
  }

  PickRouter.Builder router(String solver, Engine engine) {
    return PickRouter.builder(warehouse).solver(solver).engine(engine);
  }

  Route single(PickRouter router, int list) {
    return site.hasTours() ? router.route(codes.get(list)) : router.route(lists.get(list));
  }

  List<RouteResult> wave(PickRouter router, int size) {
    return site.hasTours()
        ? router.routeAll(codes.subList(0, size))
        : router.routeLists(lists.subList(0, size));
  }

  /**
   * The length that OR-Tools finds for each of the first lists. It gets its matrices for free, but
   * for priorities, which no plain matrix can express.
   */
  IntToDoubleFunction peer(int count) {
    PickRouter router = router("ortools", Engine.NATIVE).build();
    if (site.kind() == BenchWarehouse.Kind.PRIORITY) {
      return list -> single(router, list).length();
    }
    Solver orTools = Solvers.named("ortools");
    List<DistanceMatrix> matrices = lists.stream().limit(count).map(router::distances).toList();
    return list ->
        Lengths.toUnits(orTools.solve(matrices.get(list), SolverOptions.defaults()).length());
  }
}
