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
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells a free picker when to go, and with which cart.
 *
 * <p><b>When.</b> A larger pool gives better carts, so pickers wait for as long as they can still
 * meet every due time. The time that they need is Graham's (1966) bound on list scheduling, for
 * carts that are filled in turn, and it includes the orders that {@link Arrivals} expects.
 *
 * <p><b>Which.</b> The most urgent orders are planned together by a {@link WavePlanner}, which
 * walks less than choosing one cart after another. The carts are kept, and handed out by due time
 * and then the longest first. Some are planned again when more urgent orders come, or many as
 * urgent.
 *
 * <p>An order that the first due time would leave over half of its lead time counts as due then
 * too. So orders that each have a due time of their own still form waves, and distant cut-offs stay
 * apart.
 *
 * <p>A heuristic: no rule without hindsight meets every due time that can be met. Its work is
 * counted, and is about constant for each order. Times are in seconds. Only {@link #noteRelease} is
 * thread-safe.
 */
public final class Pacer {
  /** The most orders that are planned together. */
  public static final int LARGEST_WAVE = 2000;

  private static final int SAMPLED_CARTS = 6;

  /** The reserve, as a multiple of the longest cart's time. */
  private static final double FOR_LONGEST = 1.3;

  /** The share of the pickers' time that new orders are taken to need: if unknown, and at most. */
  private static final double UNKNOWN_LOAD = 0.5;

  private static final double HIGHEST_LOAD = 0.95;

  // The work for each order of a wave: for the first few hundred, and for those beyond.
  private static final long WORK_PER_ORDER = 1_500_000;
  private static final int AMPLY_SEARCHED = 300;
  private static final long WORK_PER_FURTHER_ORDER = 200_000;

  /** A small plan takes in new orders once there is one for so many of its own. */
  private static final int PLANNED_PER_NEWCOMER = 10;

  /** An order that joins a small plan takes so many shares of its work more, to find its cart. */
  private static final double FURTHER_SHARES = 4;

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
  private final Arrivals arrivals = new Arrivals();

  /** The most urgent first. */
  private final List<PlannedCart> planned = new ArrayList<>();

  /** Of the plan as it was made. */
  private double longestPlanned;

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

  /** Takes note of a new order, before it is queued. */
  public void noteRelease(AdmittedOrder order, double release) {
    order.release = release;
    arrivals.add(release, order.due);
  }

  /** Until when pickers can wait, as seen now. Orders without a due time do not wait. */
  public double latestStart(Backlog backlog, double now, int pickers) {
    List<AdmittedOrder> head = backlog.head();
    double first = head.get(0).due;
    if (first == AdmittedOrder.UNDATED) {
      return now;
    }
    double all = secondsForAll(backlog);
    double perOrder = all / backlog.orders();
    double longest = Collections.max(sampled.values());
    if (!planned.isEmpty()) {
      // The short carts are left till last, and say nothing of the orders that have come since.
      longest =
          Math.max(
              longest,
              dueBy(first, head) > plannedOrders() ? longestPlanned : planned.get(0).seconds());
    }
    double load =
        arrivals.isEmpty()
            ? UNKNOWN_LOAD
            : Math.min(HIGHEST_LOAD, arrivals.rate(now) * perOrder / pickers);
    double start = Double.POSITIVE_INFINITY;
    double work = 0;
    for (int at = 0; at < head.size() && head.get(at).due != AdmittedOrder.UNDATED; at++) {
      AdmittedOrder order = head.get(at);
      work +=
          (perOrder
                  + all * (order.picks.size() + 1) / (double) (backlog.picks() + backlog.orders()))
              / 2;
      if (at + 1 == LARGEST_WAVE) {
        return now; // More orders would not give better carts.
      }
      if (at + 1 == head.size() || head.get(at + 1).due > order.due) {
        double due = joins(order, first) ? first : order.due;
        double expected =
            Math.max(work / (1 - load), work + perOrder * arrivals.expectedBy(due, now));
        start =
            Math.min(
                start, due - FOR_LONGEST * longest - Math.max(0, expected - longest) / pickers);
      }
    }
    return start;
  }

  private static boolean joins(AdmittedOrder order, double due) {
    return order.due <= due || order.due - due < due - order.release;
  }

  /** The cart to take now. Its orders stay queued. */
  public LoadedCart nextCart(
      Backlog backlog, Predicate<AdmittedOrder> isWaiting, double now, int pickers, Budget budget) {
    double all = secondsForAll(backlog);
    planned.removeIf(cart -> !cart.cart().orders().stream().allMatch(isWaiting));
    if (isOutdatedBy(LoadedCart.others(backlog.head(), plannedCarts()))) {
      plan(joining(backlog, now, pickers * backlog.orders() / all), budget);
    }
    PlannedCart next = planned.remove(0);
    // If the pickers are behind anyway, a smaller cart would only make more orders late.
    int urgent = dueBy(next.due(), backlog.head());
    boolean hasTime =
        urgent <= pickers || all * urgent / backlog.orders() / pickers <= next.due() - now;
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

  private List<LoadedCart> plannedCarts() {
    return planned.stream().map(PlannedCart::cart).toList();
  }

  /** A large plan gains little from more orders. The last cart is seldom full, so it takes any. */
  private boolean isOutdatedBy(List<AdmittedOrder> unplanned) {
    if (unplanned.isEmpty()) {
      return false;
    }
    int orders = plannedOrders();
    return planned.size() <= 1
        || unplanned.get(0).due < planned.get(0).due()
        || (orders <= AMPLY_SEARCHED
            && PLANNED_PER_NEWCOMER * dueBy(planned.get(0).due(), unplanned) >= orders);
  }

  private int plannedOrders() {
    return planned.stream().mapToInt(cart -> cart.cart().orders().size()).sum();
  }

  /**
   * The orders to plan together, in whole carts: all up to the next due time, and as many of those
   * that join them as there is time for.
   */
  private List<AdmittedOrder> joining(Backlog backlog, double now, double ordersPerSecond) {
    List<AdmittedOrder> orders = backlog.head();
    double due =
        orders.stream()
            .mapToDouble(order -> order.due)
            .filter(time -> time > now)
            .findFirst()
            .orElse(AdmittedOrder.UNDATED);
    long joining = orders.stream().filter(order -> joins(order, due)).count();
    int enough =
        Math.max(
            dueBy(due, orders),
            (int) Math.min((double) joining, (due - now) * ordersPerSecond / FOR_LONGEST));
    return LoadedCart.ordersOn(inTurn(orders, Integer.MAX_VALUE, enough));
  }

  private static int dueBy(double time, List<AdmittedOrder> orders) {
    return (int) orders.stream().filter(order -> order.due <= time).count();
  }

  /** Plans these orders anew, together with any that share a cart with them now. */
  private void plan(List<AdmittedOrder> urgent, Budget budget) {
    Set<AdmittedOrder> wave = new TreeSet<>(AdmittedOrder.BY_ARRIVAL);
    wave.addAll(urgent);
    List<LoadedCart> earlier =
        plannedCarts().stream()
            .filter(cart -> cart.orders().stream().anyMatch(wave::contains))
            .toList();
    planned.removeIf(cart -> cart.cart().orders().stream().anyMatch(wave::contains));
    List<AdmittedOrder> known = LoadedCart.ordersOn(earlier);
    wave.addAll(known);
    int newcomers = wave.size() - known.size();
    // A few newcomers go into the carts that there are; for many, a fresh start is better.
    boolean resumes = known.size() > 2 * newcomers;
    double shares =
        newcomers * (1 + FURTHER_SHARES * Math.min(1, AMPLY_SEARCHED / (double) wave.size()));
    double work =
        options.effort() * work(wave.size()) * (resumes ? Math.min(1, shares / wave.size()) : 1);
    Budget own = Budget.of((long) work, budget.remainingNanos());
    WavePlanner planner =
        new WavePlanner(costing, kinds, List.copyOf(wave), resumes ? earlier : List.of());
    for (LoadedCart cart : planner.plan(workers, options.seed(), own, share -> {}).carts()) {
      planned.add(new PlannedCart(cart, cart.mostUrgent().due, estimate(cart.orders())));
    }
    planned.sort(
        Comparator.comparingDouble(PlannedCart::due).thenComparingDouble(cart -> -cart.seconds()));
    longestPlanned = planned.stream().mapToDouble(PlannedCart::seconds).max().orElse(0);
  }

  private static double work(int orders) {
    int ample = Math.min(orders, AMPLY_SEARCHED);
    return (double) (WORK_PER_ORDER * ample + WORK_PER_FURTHER_ORDER * (orders - ample));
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
    tour.improve();
    return timing.toUnits(tour.cost());
  }

  private CostModel model(List<AdmittedOrder> orders) {
    return orders.get(0).group.model(costing, AdmittedOrder.picksOf(orders));
  }
}
