package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.costing.CostEvaluator;
import io.pickpath.internal.costing.CostModel;
import io.pickpath.internal.costing.Costing;
import io.pickpath.internal.costing.InsertionTour;
import io.pickpath.internal.costing.Walks;
import io.pickpath.internal.floor.Timing;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells a free picker when to go, and with which cart.
 *
 * <p><b>When.</b> A larger pool gives better carts, so pickers wait for as long as they could still
 * pick all that waits twice over before the first order is due. The second half is for the orders
 * that have yet to come. The time for all is Graham's (1966) bound on list scheduling, for carts
 * that are filled in turn.
 *
 * <p><b>Which.</b> The most urgent orders, as many as can be picked before the first is due, are
 * planned together by a {@link WavePlanner}. That walks about a tenth less than choosing one cart
 * after another. The carts are kept and handed out by due time, the longest first. Some or all are
 * planned again when more urgent orders come, or many as urgent.
 *
 * <p>A heuristic: no rule without hindsight meets every due time that can be met. Its work is
 * counted, and is about constant for each order. Times are in seconds. Not thread-safe.
 */
public final class Pacer {
  /** The most orders that are planned together. */
  public static final int LARGEST_WAVE = 2000;

  /** The most urgent orders, from which the time for all is estimated. */
  public static final int SAMPLE = 200;

  private static final int SAMPLED_CARTS = 6;
  private static final double RESERVE = 2;
  private static final long WORK_PER_ORDER = 400_000;
  private static final int FEWEST_CARTS_REOPENED = 3;

  /** An estimate may be this far below a cart's real time. */
  private static final double ESTIMATE_MARGIN = 1.5;

  /** The most urgent of the waiting orders, and the number of all and of their picks. */
  public record Backlog(List<AdmittedOrder> head, int orders, long picks) {}

  private record PlannedCart(LoadedCart cart, double due, double seconds) {}

  private final Costing costing;
  private final Timing timing;
  private final List<CartLimits> kinds;
  private final Workers workers;
  private final SolverOptions options;

  /** The most urgent first. */
  private final List<PlannedCart> planned = new ArrayList<>();

  /** The carts of the last sample. Most are in the next one too. */
  private Map<List<AdmittedOrder>, Double> sampled = Map.of();

  Pacer(
      Costing costing,
      Timing timing,
      List<CartLimits> kinds,
      Workers workers,
      SolverOptions options) {
    this.costing = costing;
    this.timing = timing;
    this.kinds = kinds.stream().map(CartLimits::uncounted).toList();
    this.workers = workers;
    this.options = options;
  }

  /** Until when pickers can wait; minus infinity if no order has a due time. */
  public double latestStart(Backlog backlog, int pickers) {
    double due = backlog.head().get(0).due;
    if (due == AdmittedOrder.UNDATED) {
      return Double.NEGATIVE_INFINITY;
    }
    double all = secondsForAll(backlog);
    double longest =
        Math.max(
            Collections.max(sampled.values()), planned.isEmpty() ? 0 : planned.get(0).seconds());
    return due - RESERVE * (longest + Math.max(0, all - longest) / pickers);
  }

  /** The cart to take now. Its orders stay queued. */
  public LoadedCart nextCart(
      Backlog backlog, Predicate<AdmittedOrder> isWaiting, double now, int pickers, Budget budget) {
    double all = secondsForAll(backlog);
    planned.removeIf(cart -> !cart.cart().orders().stream().allMatch(isWaiting));
    List<AdmittedOrder> unplanned = unplanned(backlog);
    if (isOutdatedBy(unplanned)) {
      reopenFor(unplanned);
      plan(wave(unplanned(backlog), now, pickers * backlog.orders() / all), budget);
    }
    PlannedCart next = planned.remove(0);
    // If the pickers are behind anyway, a smaller cart would only make more orders late.
    boolean hasTime = all / pickers <= next.due() - now || backlog.orders() <= pickers;
    return hasTime && now + ESTIMATE_MARGIN * next.seconds() > next.due()
        ? inTime(next.cart(), now, budget)
        : next.cart();
  }

  private double secondsForAll(Backlog backlog) {
    Map<List<AdmittedOrder>, Double> known = sampled;
    sampled = new HashMap<>();
    double seconds = 0;
    int orders = 0;
    long picks = 0;
    for (LoadedCart cart : inTurn(backlog.head(), SAMPLED_CARTS, Integer.MAX_VALUE)) {
      List<AdmittedOrder> aboard = List.copyOf(cart.orders());
      Double before = known.get(aboard);
      double own = before != null ? before : estimate(aboard);
      sampled.put(aboard, own);
      seconds += own;
      orders += aboard.size();
      picks += aboard.stream().mapToLong(order -> order.picks.size()).sum();
    }
    return seconds
        * Math.max(backlog.orders() / (double) orders, (backlog.picks() + 1.0) / (picks + 1.0));
  }

  /** Fills carts in turn until another is needed and there are so many carts, or so many orders. */
  private List<LoadedCart> inTurn(List<AdmittedOrder> orders, int enoughCarts, int enoughOrders) {
    List<LoadedCart> carts = new ArrayList<>();
    Map<OrderGroup, LoadedCart> open = new HashMap<>();
    for (int at = 0; at < orders.size(); at++) {
      AdmittedOrder order = orders.get(at);
      LoadedCart cart = open.get(order.group);
      if (cart == null || !cart.tryToAdd(order)) {
        if (carts.size() >= enoughCarts || at >= enoughOrders) {
          break;
        }
        int kind =
            IntStream.range(0, kinds.size())
                .filter(order::fits)
                .boxed()
                .min(Comparator.comparingDouble(fitting -> order.load(fitting).share))
                .orElseThrow();
        cart = new LoadedCart(kind, kinds.get(kind), List.of(order));
        open.put(order.group, cart);
        carts.add(cart);
      }
    }
    return carts;
  }

  private List<AdmittedOrder> unplanned(Backlog backlog) {
    return LoadedCart.others(backlog.head(), planned.stream().map(PlannedCart::cart).toList());
  }

  /** The last cart is seldom full, so it is planned again too. */
  private boolean isOutdatedBy(List<AdmittedOrder> unplanned) {
    if (unplanned.isEmpty()) {
      return false;
    }
    return planned.size() <= 1
        || unplanned.get(0).due < planned.get(0).due()
        || dueBy(planned.get(0).due(), unplanned)
            >= planned.stream().mapToInt(cart -> cart.cart().orders().size()).sum();
  }

  /** Gives up the last carts, with about twice as many orders as the newcomers that rival them. */
  private void reopenFor(List<AdmittedOrder> unplanned) {
    long wanted =
        planned.isEmpty() ? 0 : 2L * dueBy(planned.get(planned.size() - 1).due(), unplanned);
    for (int carts = 0;
        !planned.isEmpty() && (wanted > 0 || carts < FEWEST_CARTS_REOPENED);
        carts++) {
      wanted -= planned.remove(planned.size() - 1).cart().orders().size();
    }
  }

  /** The orders to plan together: all up to the next due time, and those that there is time for. */
  private List<AdmittedOrder> wave(List<AdmittedOrder> orders, double now, double ordersPerSecond) {
    double due =
        orders.stream()
            .mapToDouble(order -> order.due)
            .filter(time -> time > now)
            .findFirst()
            .orElse(AdmittedOrder.UNDATED);
    int enough = Math.max(dueBy(due, orders), (int) ((due - now) * ordersPerSecond / RESERVE));
    List<AdmittedOrder> wave = LoadedCart.ordersOn(inTurn(orders, Integer.MAX_VALUE, enough));
    wave.sort(AdmittedOrder.BY_ARRIVAL);
    return wave;
  }

  private static int dueBy(double time, List<AdmittedOrder> orders) {
    return (int) orders.stream().filter(order -> order.due <= time).count();
  }

  private void plan(List<AdmittedOrder> wave, Budget budget) {
    Budget own =
        Budget.of(
            (long) (options.effort() * WORK_PER_ORDER * wave.size()), budget.remainingNanos());
    for (LoadedCart cart :
        new WavePlanner(costing, kinds, wave)
            .plan(workers, options.seed(), own, share -> {})
            .carts()) {
      planned.add(new PlannedCart(cart, cart.mostUrgent().due, estimate(cart.orders())));
    }
    planned.sort(
        Comparator.comparingDouble(PlannedCart::due).thenComparingDouble(cart -> -cart.seconds()));
  }

  /** The cart without those of its orders that would make a more urgent one late. */
  private LoadedCart inTime(LoadedCart cart, double now, Budget budget) {
    List<AdmittedOrder> orders = cart.orders().stream().sorted(AdmittedOrder.BY_URGENCY).toList();
    CostEvaluator evaluator = model(orders).exactEvaluator(budget);
    ToDoubleFunction<IntStream> end =
        some -> {
          Walks walk = Walks.of(List.of(some.toArray()));
          evaluator.evaluate(walk);
          return now + timing.toUnits(walk.cost(0));
        };
    if (end.applyAsDouble(IntStream.range(0, orders.size())) <= orders.get(0).due) {
      return cart;
    }
    List<Integer> kept = new ArrayList<>();
    double due = AdmittedOrder.UNDATED;
    for (int order = 0; order < orders.size(); order++) {
      double ends =
          end.applyAsDouble(
              IntStream.concat(kept.stream().mapToInt(at -> at), IntStream.of(order)));
      boolean isSavable = end.applyAsDouble(IntStream.of(order)) <= orders.get(order).due;
      double wanted = isSavable ? Math.min(due, orders.get(order).due) : due;
      if (ends <= wanted) {
        kept.add(order);
        due = wanted;
      }
    }
    return cart.with(kept.stream().map(orders::get).toList());
  }

  private double estimate(List<AdmittedOrder> orders) {
    InsertionTour tour = model(orders).newTour();
    IntStream.range(0, orders.size()).forEach(tour::add);
    return timing.toUnits(tour.cost());
  }

  private CostModel model(List<AdmittedOrder> orders) {
    return orders.get(0).group.model(costing, AdmittedOrder.picksOf(orders));
  }
}
