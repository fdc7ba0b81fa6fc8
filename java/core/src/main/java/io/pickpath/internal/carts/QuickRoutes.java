package io.pickpath.internal.carts;

import io.pickpath.Engine;
import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.SolverOptions;
import org.jspecify.annotations.Nullable;

/** Optimal routes for trial carts, where they cost about as little as an estimate. */
final class QuickRoutes {
  private static final int MOST_NANOS = 100_000;

  private final Floor floor;
  private final SolverOptions options;
  private final RoutingMethod.Exact auto = (RoutingMethod.Exact) Registry.method(Registry.AUTO);

  QuickRoutes(Floor floor, Engine engine) {
    this.floor = floor;
    options = SolverOptions.defaults().withEngine(engine);
  }

  /**
   * Sets the tour to its shortest order and its true length.
   *
   * @return the declared time of that, which is the same on each engine; negative if it is not
   *     quick, and the tour is as it was
   */
  long straighten(CartTour tour, Candidates candidates) {
    long[] places = new long[tour.stops() - 2];
    int[] ranks = new int[places.length];
    for (int at = 0; at < places.length; at++) {
      places[at] = candidates.place(tour.pick(at));
      ranks[at] = at == 0 ? 0 : ranks[at - 1] + (tour.level(at) > tour.level(at - 1) ? 1 : 0);
    }
    boolean isRanked = places.length > 0 && ranks[places.length - 1] > 0;
    AdmittedOrder.Group group = candidates.group();
    Request request =
        new Request(floor, places, group.start(), group.end(), isRanked ? ranks : null);
    Budget never = Budget.start(options);
    Offer offer = quickOffer(request, never);
    if (offer == null) {
      return -1;
    }
    int[] order = offer.order(never).lines();
    tour.reorder(order, request.length(order));
    return offer.estimatedNanos();
  }

  private @Nullable Offer quickOffer(Request request, Budget never) {
    if (request.places().length == 0
        || !(floor.isAllReachable() || floor.stages(request.stops(request.givenOrder())) == null)) {
      return null;
    }
    Offer offer = auto.offer(request, options, never);
    return offer != null && offer.isCertain() && offer.estimatedNanos() <= MOST_NANOS
        ? offer
        : null;
  }
}
