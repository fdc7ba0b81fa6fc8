package io.pickpath.internal.costing;

import io.pickpath.Engine;
import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.SolverOptions;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The travel of the routes that {@code auto} gives, on any floor; exact where they are proven. */
final class RoutedTravel implements Travel {
  private static final int MOST_QUICK_NANOS = 100_000;

  /** A best order, and the declared work of finding it, which is the same on each engine. */
  @SuppressWarnings("ArrayRecordComponent")
  record Quick(int[] order, long work) {}

  private final CostModel model;
  private final SolverOptions options;
  private final Budget budget;

  /** The budget's deadline hurries the routes; its work is for the caller to spend. */
  RoutedTravel(CostModel model, Budget budget) {
    this.model = model;
    this.budget = budget;
    options = SolverOptions.defaults().withEngine(model.costing.engine);
  }

  /** About what a proof takes without the sweep. */
  static long work(long picks) {
    return 20_000 + 450 * Math.min(picks * picks, 1L << 30);
  }

  /** Null unless a proof is certain to be quick. */
  static @Nullable Quick ifQuick(Request request, Engine engine) {
    if (request.places().length == 0 || !hasWalk(request)) {
      return null;
    }
    Budget unlimited = Budget.unlimited();
    Offer offer = auto().offer(request, SolverOptions.defaults().withEngine(engine), unlimited);
    if (offer == null || !offer.isCertain() || offer.estimatedNanos() > MOST_QUICK_NANOS) {
      return null;
    }
    Ordering route = offer.order(unlimited);
    return route == null ? null : new Quick(route.lines(), offer.estimatedNanos());
  }

  /** The stops of one phase reach each other, so one order by phase stands for all. */
  static boolean hasWalk(Request request) {
    return request.floor().isAllReachable()
        || request.floor().stages(request.stops(request.givenOrder())) == null
        || request.length(Phases.order(Phases.of(request))) != Floor.UNREACHABLE;
  }

  @Override
  public long evaluate(Walks walks) {
    long work = 0;
    for (int walk = 0; walk < walks.count(); walk++) {
      work += evaluate(walks, walk);
    }
    return work;
  }

  /** Costs one of the walks, and returns the work. */
  long evaluate(Walks walks, int walk) {
    int[] starts = model.sets.starts;
    Request request =
        model.request(
            Arrays.stream(walks.sets(walk))
                .sorted()
                .flatMap(set -> IntStream.range(starts[set], starts[set + 1]))
                .toArray());
    if (!hasWalk(request)) {
      walks.setCost(walk, Floor.UNREACHABLE, true);
    } else if (request.places().length == 0) {
      walks.setCost(walk, request.length(new int[0]), true);
    } else {
      Ordering route = auto().order(request, options, budget.shareOfTime(1));
      long cost = request.length(route.lines());
      walks.setCost(walk, cost, route.isOptimal() || route.lowerBound() >= cost);
    }
    return work(request.places().length);
  }

  private static RoutingMethod.Exact auto() {
    return (RoutingMethod.Exact) Registry.method(Registry.AUTO);
  }
}
