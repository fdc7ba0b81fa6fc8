package io.pickpath.batch;

import io.pickpath.PickRouter;
import io.pickpath.Stock;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.batch.BatchSearch;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.CartLimits;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.carts.OrderQueue;
import io.pickpath.internal.carts.WavePlan;
import io.pickpath.internal.carts.WavePlanner;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One call of {@link OrderBatcher#plan}: admits the orders, chooses the carts and routes them. */
final class Planning {
  /** No route is hurried below this, which is enough to prove an ordinary one. */
  private static final long LEAST_ROUTE_NANOS = 2_000_000;

  private final PickRouter router;
  private final CartRules rules;
  private final SolverOptions options;
  private final DoubleConsumer progress;
  private final Budget budget;
  private final long limitNanos;
  private final Admission admission;
  private final List<AdmittedOrder> admitted;

  Planning(
      PickRouter router,
      CartRules rules,
      SolverOptions options,
      List<Order> orders,
      DoubleConsumer progress) {
    this.router = router;
    this.rules = rules;
    this.options = options;
    this.progress = progress;
    budget = Budget.start(options);
    limitNanos = budget.remainingNanos();
    admission = new Admission(rules, orders);
    admitted = admission.admit(hurried(orders.size()), part(0, 0.05));
  }

  /** With {@code countsWork} false, the search goes on for as long as the time limit lets it. */
  BatchPlan wholeWave(boolean countsWork) {
    WavePlanner planner = new WavePlanner(rules.floor, rules.limits, admitted);
    List<LoadedCart> inArrivalOrder = planner.inArrivalOrder(hurried(admitted.size()));
    CartRouter forCarts = hurried(inArrivalOrder.size());
    long before = budget.remainingNanos();
    List<Cart> baseline = tryOut(inArrivalOrder, forCarts, part(0.05, 0.1));
    long routingNanos = before - budget.remainingNanos();

    WavePlan plan =
        planner.plan(
            forCarts,
            options.withEngine(router.engine()),
            Workers.of(router),
            countsWork || !budget.isTimed()
                ? (long) (options.effort() * BatchSearch.defaultWork(admitted.size()))
                : Budget.UNLIMITED,
            searchNanos(routingNanos),
            part(0.1, 0.94));
    if (!waiting(plan.carts()).equals(waiting(inArrivalOrder))) {
      inArrivalOrder =
          WavePlanner.inArrivalOrder(rules.floor, rules.limits, plan.carts(), forCarts);
      baseline = tryOut(inArrivalOrder, forCarts, share -> {});
    }
    List<Cart> carts = route(plan.carts(), forCarts, rules.stock, part(0.94, 0.99));
    // A search on estimates can be misled; the routes decide.
    if (CartRouter.ticks(baseline) < CartRouter.ticks(carts) && keepsCounts(inArrivalOrder)) {
      Stock stock = rules.stock;
      if (stock != null) {
        carts.forEach(cart -> stock.putBack(cart.route()));
        baseline = route(inArrivalOrder, forCarts, stock, share -> {});
      }
      return finish(new WavePlan(inArrivalOrder, false), baseline, baseline);
    }
    return finish(plan, carts, baseline);
  }

  /** The carts that a pool of these orders would hand out first. */
  BatchPlan next(int count) {
    OrderQueue queue = new OrderQueue(rules.floor, rules.limits, router.engine(), options.seed());
    admitted.forEach(queue::add);
    CartRouter forCarts = hurried(Math.min(count, admitted.size()));
    List<LoadedCart> loaded =
        queue.drain(
            forCarts,
            taken -> {
              double drained = 1 - queue.size() / (double) admitted.size();
              part(0.05, 0.9).accept(Math.max(taken / (double) count, drained));
              return taken < count && !Thread.currentThread().isInterrupted();
            });
    List<LoadedCart> inArrivalOrder =
        WavePlanner.inArrivalOrder(rules.floor, rules.limits, loaded, forCarts);
    List<Cart> baseline = tryOut(inArrivalOrder, forCarts, part(0.9, 0.94));
    WavePlan plan = new WavePlan(loaded, false);
    return finish(plan, route(plan.carts(), forCarts, rules.stock, part(0.94, 0.99)), baseline);
  }

  /** Routes carts that take nothing from the stock. */
  private List<Cart> tryOut(List<LoadedCart> carts, CartRouter with, DoubleConsumer shares) {
    return route(carts, with, rules.stock == null ? null : rules.stock.copy(), shares);
  }

  private List<Cart> route(
      List<LoadedCart> carts, CartRouter with, @Nullable Stock stock, DoubleConsumer shares) {
    return with.route(carts, stock == null ? null : admission.reserve(carts, with, stock), shares);
  }

  private BatchPlan finish(WavePlan plan, List<Cart> carts, List<Cart> baseline) {
    List<Order> waiting =
        waiting(plan.carts()).stream()
            .sorted(AdmittedOrder.BY_URGENCY)
            .map(admission::orderOf)
            .toList();
    long ticksSingly =
        plan.carts().stream()
            .flatMap(cart -> cart.orders().stream())
            .mapToLong(AdmittedOrder::ticksAlone)
            .sum();
    boolean isOptimal =
        plan.isOptimal()
            && carts.stream().allMatch(cart -> cart.route().isOptimal())
            && carts.stream()
                .flatMap(cart -> cart.orders().stream())
                .noneMatch(CartRules::hasChoices);
    progress.accept(1);
    return new BatchPlan(carts, waiting, admission.refused(), isOptimal, ticksSingly, baseline);
  }

  private List<AdmittedOrder> waiting(List<LoadedCart> carts) {
    return LoadedCart.others(admitted, carts);
  }

  private boolean keepsCounts(List<LoadedCart> carts) {
    int[] unused = CartLimits.counts(rules.limits);
    carts.forEach(cart -> unused[cart.kind()]--);
    return Arrays.stream(unused).allMatch(left -> left >= 0);
  }

  private DoubleConsumer part(double from, double to) {
    return share -> progress.accept(Math.min(to, from + share * (to - from)));
  }

  /** A router that spends at most a fifth of the time limit on this many lists. */
  private CartRouter hurried(int lists) {
    long nanos = Math.max(LEAST_ROUTE_NANOS, limitNanos / 5 / Math.max(1, lists));
    return new CartRouter(
        budget.isTimed() ? router.within(Duration.ofNanos(nanos)) : router,
        rules,
        admission::bookingOf);
  }

  /**
   * What is left once time is kept back to route the result; if that is nothing, still a little.
   */
  private long searchNanos(long routingNanos) {
    if (!budget.isTimed()) {
      return Budget.UNLIMITED;
    }
    return Math.max(
        limitNanos / 10, budget.remainingNanos() - routingNanos * 3 / 2 - limitNanos / 50);
  }
}
