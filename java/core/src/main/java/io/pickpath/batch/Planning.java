package io.pickpath.batch;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.CartLimits;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.carts.OrderQueue;
import io.pickpath.internal.carts.WavePlan;
import io.pickpath.internal.carts.WavePlanner;
import io.pickpath.internal.costing.Costing;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@link OrderBatcher#plan}: admits the orders, chooses the carts and routes them.
 * Under a time limit, each step that routes may take a share of the time that is left.
 */
final class Planning {
  private static final double SHARE_FOR_ROUTES = 0.2;

  /** Of the work of a wave's search, for the distances behind its estimates. */
  private static final int SET_UP_DIVISOR = 30;

  private final CartRouter router;
  private final Workers workers;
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
    this.router = new CartRouter(router, rules);
    this.rules = rules;
    this.options = options;
    this.progress = progress;
    workers = Workers.of(router);
    budget = Budget.start(options);
    limitNanos = budget.remainingNanos();
    admission = new Admission(rules, this.router, orders);
    admitted = admission.admit(budget.shareOfTime(SHARE_FOR_ROUTES), part(0, 0.03));
  }

  /** With {@code countsWork} false, the search goes on for as long as the time limit lets it. */
  BatchPlan wholeWave(boolean countsWork) {
    long work =
        countsWork || !budget.isTimed()
            ? (long) (options.effort() * WavePlanner.defaultWork(admitted.size()))
            : Budget.UNLIMITED;
    Costing costing = rules.costing(Math.min(work, budget.expectedWork()) / SET_UP_DIVISOR);
    WavePlanner planner = new WavePlanner(costing, rules.limits, admitted);
    List<LoadedCart> inArrivalOrder = planner.inArrivalOrder();
    admission.singly(
        LoadedCart.ordersOn(inArrivalOrder),
        budget.shareOfTime(SHARE_FOR_ROUTES),
        part(0.03, 0.05));
    long before = budget.remainingNanos();
    // Once cancelled, the plan will most likely be the baseline, which is then routed only once.
    List<Cart> baseline =
        Thread.currentThread().isInterrupted()
            ? null
            : tryOut(inArrivalOrder, SHARE_FOR_ROUTES, part(0.05, 0.1));
    Budget search = Budget.of(work, searchNanos(before - budget.remainingNanos()));
    WavePlan plan = planner.plan(workers, options.seed(), search, part(0.1, 0.94));
    if (baseline == null || !waiting(plan.carts()).equals(waiting(inArrivalOrder))) {
      inArrivalOrder = WavePlanner.inArrivalOrder(costing, plan.carts());
      baseline = baselineOf(plan, inArrivalOrder, share -> {});
    }
    List<Cart> carts = route(plan.carts(), rules.stock, 0.9, part(0.94, 0.99));
    // A search on estimates can be misled; the routes decide.
    if (baseline != null
        && Total.of(baseline).cost() < Total.of(carts).cost()
        && keepsCounts(inArrivalOrder)) {
      Stock stock = rules.stock;
      if (stock != null) {
        carts.forEach(cart -> stock.putBack(cart.route()));
        baseline = route(inArrivalOrder, stock, 0.9, share -> {});
      }
      return finish(new WavePlan(inArrivalOrder, false), baseline, baseline);
    }
    return finish(plan, carts, baseline);
  }

  /** The carts that a pool of these orders would hand out first. */
  BatchPlan next(int count) {
    OrderQueue queue = rules.newQueue(options.seed(), budget.remainingNanos());
    admitted.forEach(queue::add);
    List<LoadedCart> loaded =
        queue.drain(
            budget.shareOfTime(0.5),
            taken -> {
              double drained = 1 - queue.size() / (double) admitted.size();
              part(0.05, 0.9).accept(Math.max(taken / (double) count, drained));
              return taken < count && !Thread.currentThread().isInterrupted();
            });
    admission.singly(
        LoadedCart.ordersOn(loaded), budget.shareOfTime(SHARE_FOR_ROUTES), share -> {});
    WavePlan plan = new WavePlan(loaded, false);
    List<LoadedCart> inArrivalOrder = WavePlanner.inArrivalOrder(rules.costing(0), loaded);
    List<Cart> baseline = baselineOf(plan, inArrivalOrder, part(0.9, 0.94));
    List<Cart> carts = route(plan.carts(), rules.stock, 0.9, part(0.94, 0.99));
    return finish(plan, carts, baseline);
  }

  /** Null if the plan is its own baseline, as a single cart is. */
  private @Nullable List<Cart> baselineOf(
      WavePlan plan, List<LoadedCart> inArrivalOrder, DoubleConsumer shares) {
    boolean isSame =
        plan.carts().stream()
            .map(LoadedCart::orders)
            .toList()
            .equals(inArrivalOrder.stream().map(LoadedCart::orders).toList());
    return isSame ? null : tryOut(inArrivalOrder, 0.4, shares);
  }

  /** Routes carts that take nothing from the stock. */
  private List<Cart> tryOut(List<LoadedCart> carts, double shareOfTime, DoubleConsumer shares) {
    return route(carts, rules.stock == null ? null : rules.stock.copy(), shareOfTime, shares);
  }

  private List<Cart> route(
      List<LoadedCart> loaded, @Nullable Stock stock, double shareOfTime, DoubleConsumer shares) {
    Budget own = budget.shareOfTime(shareOfTime);
    List<List<Order>> contents =
        loaded.stream()
            .map(cart -> cart.orders().stream().map(admission::orderOf).toList())
            .toList();
    List<Route> routes = new ArrayList<>(loaded.size());
    if (stock == null) {
      router.routeEach(contents, null, own, (result, at) -> routes.add(result.route()), shares);
    } else {
      // Which rows are set aside matters little, so that gets no time to search.
      Reservations held = admission.reserve(loaded, router.within(own.shareOfTime(0), 1), stock);
      routes.addAll(held.draw(left -> router.within(own, left), contents, shares));
    }
    List<Cart> carts = new ArrayList<>(loaded.size());
    for (int at = 0; at < loaded.size(); at++) {
      carts.add(rules.cart(loaded.get(at), contents.get(at), routes.get(at)));
    }
    return carts;
  }

  private BatchPlan finish(WavePlan plan, List<Cart> carts, @Nullable List<Cart> baseline) {
    List<Order> waiting =
        waiting(plan.carts()).stream()
            .sorted(AdmittedOrder.BY_URGENCY)
            .map(admission::orderOf)
            .toList();
    Total singly = admission.singly(LoadedCart.ordersOn(plan.carts()), budget, share -> {});
    boolean isOptimal =
        plan.isOptimal()
            && admission.isOneWave()
            && carts.stream().allMatch(cart -> cart.route().isOptimal())
            && carts.stream().noneMatch(rules::hasChoices);
    progress.accept(1);
    return new BatchPlan(
        carts,
        waiting,
        admission.refused(),
        isOptimal,
        rules.floor.timing().isTimed(),
        singly,
        Total.of(baseline == null ? carts : baseline));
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

  /** What is left once time is kept back to route the result, going by the baseline's routes. */
  private long searchNanos(long routingNanos) {
    return budget.isTimed()
        ? budget.remainingNanos() - routingNanos * 3 / 2 - limitNanos / 50
        : Budget.UNLIMITED;
  }
}
