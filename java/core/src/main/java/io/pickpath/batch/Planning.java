package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.PickpathException;
import io.pickpath.RouteResult;
import io.pickpath.internal.Deadline;
import io.pickpath.internal.Limits;
import io.pickpath.internal.batch.BatchSearch;
import io.pickpath.internal.batch.Budget;
import io.pickpath.internal.batch.OrderWave;
import io.pickpath.internal.codes.Locations;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * One call of {@link OrderBatcher#plan}: admits the orders, routes the baselines, then searches.
 */
final class Planning {
  private static final int MAX_ORDERS = 1_000_000;

  /** No route is hurried below this, which is enough to prove an ordinary one. */
  private static final long LEAST_ROUTE_NANOS = 2_000_000;

  private final PickRouter router;
  private final CartLimits limits;
  private final SolverOptions options;
  private final Deadline deadline;
  private final long limitNanos;
  private final List<Order> admitted = new ArrayList<>();
  private final List<UnbatchedOrder> unbatched = new ArrayList<>();
  private long ticksSingly;

  Planning(PickRouter router, CartLimits limits, SolverOptions options) {
    this.router = router;
    this.limits = limits;
    this.options = options;
    deadline = Deadline.start(options);
    limitNanos = deadline.remainingNanos();
  }

  /** With {@code countsWork} false, the search goes on for as long as the time limit lets it. */
  BatchPlan plan(List<Order> orders, boolean countsWork, DoubleConsumer progress) {
    requireDistinct(orders);
    CartRouter.routeEach(
        hurried(orders.size()),
        orders.stream().map(List::of).toList(),
        (alone, result) -> admit(alone.get(0), result),
        part(progress, 0, 0.05));
    OrderWave wave = wave();
    List<int[]> sets = wave.inArrivalOrder();
    PickRouter forCarts = hurried(sets.size());
    long before = deadline.remainingNanos();
    List<Cart> arrival = CartRouter.route(forCarts, admitted, sets, part(progress, 0.05, 0.1));
    long routingNanos = before - deadline.remainingNanos();

    long work =
        countsWork || !deadline.isLimited()
            ? (long) (options.effort() * BatchSearch.defaultWork(admitted.size()))
            : Budget.UNLIMITED;
    Budget budget = new Budget(work, searchNanos(routingNanos), part(progress, 0.1, 0.94));
    sets =
        BatchSearch.plan(
            wave, router.engine(), options.seed(), budget, some -> lengths(forCarts, some));
    List<Cart> found = CartRouter.route(forCarts, admitted, sets, part(progress, 0.94, 0.99));
    // A search on estimates can be misled; the routes decide.
    boolean isShorter = CartRouter.ticks(found) <= CartRouter.ticks(arrival);
    progress.accept(1);
    return new BatchPlan(isShorter ? found : arrival, unbatched, ticksSingly, arrival);
  }

  private static DoubleConsumer part(DoubleConsumer progress, double from, double to) {
    return share -> progress.accept(from + share * (to - from));
  }

  private static void requireDistinct(List<Order> orders) {
    Limits.requireAtMost(orders.size(), MAX_ORDERS, "orders in the wave", "split the wave");
    Set<String> ids = new HashSet<>();
    for (Order order : orders) {
      if (!ids.add(order.id())) {
        throw new InvalidInputException(
            "order "
                + Limits.quote(order.id())
                + " is in the wave twice; put all its lines in one order");
      }
    }
  }

  /** Orders that each have a tour from the depot also have one together, even on one-way floors. */
  private void admit(Order order, RouteResult alone) {
    Optional<InvalidInputException> excess = limits.excess(order);
    Optional<? extends PickpathException> error = excess.isPresent() ? excess : alone.error();
    if (error.isPresent()) {
      unbatched.add(new UnbatchedOrder(order, error.get()));
    } else {
      admitted.add(order);
      ticksSingly += CartRouter.ticks(alone.route());
    }
  }

  private OrderWave wave() {
    Locations locations = Locations.of(router.warehouse());
    int[] starts = new int[admitted.size() + 1];
    long[] places = new long[admitted.stream().mapToInt(order -> order.locations().size()).sum()];
    for (int order = 0, filled = 0; order < admitted.size(); starts[++order] = filled) {
      for (String code : admitted.get(order).locations()) {
        long place = locations.find(code);
        if (place >= 0) {
          places[filled++] = place;
        }
      }
    }
    return new OrderWave(locations.floor(), starts, places, limits.loads(admitted));
  }

  /** A router that spends at most a fifth of the time limit on this many lists. */
  private PickRouter hurried(int lists) {
    if (!deadline.isLimited()) {
      return router;
    }
    long nanos = Math.max(LEAST_ROUTE_NANOS, limitNanos / 5 / Math.max(1, lists));
    return router.within(Duration.ofNanos(nanos));
  }

  /**
   * What is left once time is kept back to route the result; if that is nothing, still a little.
   */
  private long searchNanos(long routingNanos) {
    if (!deadline.isLimited()) {
      return Budget.UNLIMITED;
    }
    return Math.max(
        limitNanos / 10, deadline.remainingNanos() - routingNanos * 3 / 2 - limitNanos / 50);
  }

  private long[] lengths(PickRouter forCarts, List<int[]> sets) {
    return CartRouter.route(forCarts, admitted, sets, share -> {}).stream()
        .mapToLong(cart -> CartRouter.ticks(cart.route()))
        .toArray();
  }
}
