package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.costing.Costing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Plans a wave with groups and kinds of cart. A {@link TinyWave} is solved outright. Otherwise the
 * {@link Fleet} settles which orders go on which kind, and the orders of each group and kind are
 * searched as one {@link OrderWave}, with a share of the budget that goes by their number. Where a
 * group has several kinds and the budget allows, the orders get their kinds as a pool would hand
 * them out, which has regard to the walk.
 */
public final class WavePlanner {
  /** Three times what a pool's cart takes. */
  private static final long WORK_PER_DRAINED_CART = 10_000_000;

  private final Costing costing;
  private final List<CartLimits> kinds;
  private final List<AdmittedOrder> orders;
  private final Fleet fleet;
  private final boolean resumes;

  /** Carts for all the orders that find room, without regard to the walk. */
  private final List<LoadedCart> firstPlan;

  /** Takes the orders as they arrived. */
  public WavePlanner(Costing costing, List<CartLimits> kinds, List<AdmittedOrder> orders) {
    this(costing, kinds, orders, List.of());
  }

  /** Goes on from good carts for some of the orders. Their kinds are not counted. */
  WavePlanner(
      Costing costing,
      List<CartLimits> kinds,
      List<AdmittedOrder> orders,
      List<LoadedCart> earlier) {
    this.costing = costing;
    this.kinds = kinds;
    this.orders = orders;
    resumes = !earlier.isEmpty();
    List<AdmittedOrder> others = resumes ? LoadedCart.others(orders, earlier) : orders;
    fleet = new Fleet(kinds, isPlain() ? List.of() : others);
    List<LoadedCart> further =
        isPlain()
            ? grouped(others, order -> order.group).stream()
                .flatMap(group -> new LoadedCart(0, kinds.get(0)).fillInTurn(group).stream())
                .toList()
            : fleet.load();
    firstPlan = Stream.concat(earlier.stream(), further.stream()).toList();
  }

  /** The work at effort 1: much for each of the first hundred orders, less for each beyond. */
  public static long defaultWork(int orders) {
    return Math.min(10_000_000L * orders, 1_000_000_000L + 500_000L * orders);
  }

  /** One kind of cart, and as many as it takes. */
  private boolean isPlain() {
    return kinds.size() == 1 && kinds.get(0).count == CartLimits.UNCOUNTED;
  }

  /** The plan. The budget is new, and its work may be unlimited if its time is not. */
  public WavePlan plan(Workers workers, long seed, Budget budget, DoubleConsumer progress) {
    Optional<WavePlan> tiny =
        isPlain()
            ? Optional.empty()
            : TinyWave.plan(costing, kinds, CartLimits.counts(kinds), orders, budget);
    WavePlan plan = tiny.isPresent() ? tiny.get() : searchEach(workers, seed, budget, progress);
    List<LoadedCart> walkable = split(costing, plan.carts(), CartLimits.counts(kinds));
    return new WavePlan(walkable, plan.isOptimal() && walkable.equals(plan.carts()));
  }

  private WavePlan searchEach(Workers workers, long seed, Budget budget, DoubleConsumer progress) {
    List<LoadedCart> start = drained(seed, budget).orElse(firstPlan);
    int[] unused = CartLimits.counts(kinds);
    start.forEach(cart -> unused[cart.kind()]--);
    List<List<LoadedCart>> waves = new ArrayList<>(alike(start));
    // The small ones first: they may end early, and leave their time to the others.
    waves.sort(Comparator.comparingInt(WavePlanner::orderCount));
    double all = orderCount(start);
    double done = 0;
    boolean isOptimal = isPlain() || (kinds.size() == 1 && waves.size() == 1);
    List<LoadedCart> carts = new ArrayList<>();
    for (List<LoadedCart> wave : waves) {
      int kind = wave.get(0).kind();
      int size = orderCount(wave);
      double before = done;
      Budget own =
          budget
              .share(size / all, size / (all - done))
              .reporting(share -> progress.accept((before + share * size) / all));
      WavePlan found = search(wave, unused[kind] + wave.size(), workers, seed, own);
      unused[kind] += wave.size() - found.carts().size();
      carts.addAll(found.carts());
      isOptimal &= found.isOptimal();
      done += size;
    }
    List<LoadedCart> filled = all == orders.size() ? carts : fleet.topUp(carts);
    return new WavePlan(filled, isOptimal && orderCount(filled) == all);
  }

  /** Plans anew the orders on some carts of one group and kind. */
  private WavePlan search(
      List<LoadedCart> given, int mostCarts, Workers workers, long seed, Budget budget) {
    if (Thread.currentThread().isInterrupted()) {
      return new WavePlan(given, false);
    }
    int kind = given.get(0).kind();
    OrderWave wave = new OrderWave(costing, kind, kinds.get(kind), byArrival(given));
    if (wave.size() == 1 || (given.size() == 1 && wave.model.walksJoin())) {
      return new WavePlan(given, true);
    }
    int[] counts = new int[kinds.size()];
    counts[kind] = mostCarts;
    return TinyWave.plan(costing, kinds, counts, wave.orders, budget)
        .orElseGet(
            () ->
                new WavePlan(
                    wave.model.sets().picks() == 0
                        ? given
                        : new BatchSearch(wave, mostCarts, workers, seed, budget)
                            .improve(given, resumes),
                    false));
  }

  /** Empty if it is of no use, takes too long, or leaves behind an order that has a cart now. */
  private Optional<List<LoadedCart>> drained(long seed, Budget budget) {
    if (resumes
        || grouped(firstPlan, LoadedCart::group).size() == alike(firstPlan).size()
        || !budget.affords((double) firstPlan.size() * WORK_PER_DRAINED_CART)) {
      return Optional.empty();
    }
    OrderQueue queue = new OrderQueue(costing, kinds, seed);
    firstPlan.forEach(cart -> cart.orders().forEach(queue::add));
    Budget half = budget.shareOfTime(0.5);
    List<LoadedCart> loaded = queue.drain(half, taken -> !half.isOutOfTime());
    return queue.size() > 0 ? Optional.empty() : Optional.of(loaded);
  }

  /**
   * As {@link #inArrivalOrder(Costing, List)}, for the orders that the plan is expected to hold.
   */
  public List<LoadedCart> inArrivalOrder() {
    return inArrivalOrder(costing, firstPlan);
  }

  /**
   * The baseline of a plan: carts that take its orders as they came until the next does not fit.
   * Each order keeps its kind of cart, but the counts are not kept.
   */
  public static List<LoadedCart> inArrivalOrder(Costing costing, List<LoadedCart> plan) {
    List<LoadedCart> carts = new ArrayList<>();
    for (List<LoadedCart> wave : alike(plan)) {
      for (LoadedCart cart : wave.get(0).fillInTurn(byArrival(wave))) {
        carts.addAll(cart.walkableParts(costing, Integer.MAX_VALUE));
      }
    }
    return new WavePlan(carts, false).carts();
  }

  /** Splits the carts that have no walk. Orders for which no cart is left then wait. */
  private static List<LoadedCart> split(Costing costing, List<LoadedCart> carts, int[] unused) {
    carts.forEach(cart -> unused[cart.kind()]--);
    List<LoadedCart> walkable = new ArrayList<>();
    for (LoadedCart cart : carts) {
      List<LoadedCart> parts = cart.walkableParts(costing, unused[cart.kind()] + 1);
      unused[cart.kind()] -= parts.size() - 1;
      walkable.addAll(parts);
    }
    return walkable;
  }

  private static Collection<List<LoadedCart>> alike(List<LoadedCart> carts) {
    return grouped(carts, cart -> Map.entry(cart.group(), cart.kind()));
  }

  private static <T> Collection<List<T>> grouped(List<T> things, Function<T, Object> key) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    things.forEach(one -> groups.computeIfAbsent(key.apply(one), k -> new ArrayList<>()).add(one));
    return groups.values();
  }

  private static List<AdmittedOrder> byArrival(List<LoadedCart> carts) {
    return LoadedCart.ordersOn(carts).stream().sorted(AdmittedOrder.BY_ARRIVAL).toList();
  }

  private static int orderCount(List<LoadedCart> carts) {
    return carts.stream().mapToInt(cart -> cart.orders().size()).sum();
  }
}
