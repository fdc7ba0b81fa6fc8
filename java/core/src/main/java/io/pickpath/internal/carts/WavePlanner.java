package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.batch.BatchSearch;
import io.pickpath.internal.batch.Grouping;
import io.pickpath.internal.floor.Floor;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Plans a wave with groups and kinds of cart. The {@link Fleet} settles which orders go on which
 * kind; each {@link SubWave} of one group and one kind is then searched for a short walk, with a
 * share of the budget that goes by its orders. Where one group has several kinds and the budget
 * allows, the orders get their kinds as a pool would hand them out, which has regard to the walk.
 */
public final class WavePlanner {
  /** Of work, or nanoseconds: three times what a pool's cart takes. */
  private static final long BUDGET_PER_DRAINED_CART = 10_000_000;

  private final Floor floor;
  private final List<CartLimits> kinds;
  private final List<AdmittedOrder> orders;
  private final Fleet fleet;
  private final List<SubWave> subWaves;

  /** Takes the orders as they arrived. */
  public WavePlanner(Floor floor, List<CartLimits> kinds, List<AdmittedOrder> orders) {
    this.floor = floor;
    this.kinds = kinds;
    this.orders = orders;
    fleet = new Fleet(kinds, isPlain() ? List.of() : orders);
    subWaves =
        isPlain()
            ? SubWave.ofOrders(floor, kinds.get(0), orders)
            : SubWave.ofCarts(floor, kinds, fleet.load());
  }

  /** One kind of cart, and as many as it takes. */
  private boolean isPlain() {
    return kinds.size() == 1 && kinds.get(0).count == CartLimits.UNCOUNTED;
  }

  /**
   * The plan.
   *
   * @param options has the seed and the engine
   * @param work may be {@link Budget#UNLIMITED}, as may {@code nanos}
   */
  public WavePlan plan(
      CartLengths router,
      SolverOptions options,
      Workers workers,
      long work,
      long nanos,
      DoubleConsumer progress) {
    Budget deadline = Budget.of(Budget.UNLIMITED, nanos);
    Optional<WavePlan> tiny =
        isPlain() ? Optional.empty() : TinyFleet.plan(kinds, orders, router, deadline);
    if (tiny.isPresent()) {
      return tiny.get();
    }
    int[] unused = CartLimits.counts(kinds);
    List<SubWave> waves =
        drained(router, options, Math.min(work, nanos), deadline).orElse(subWaves);
    waves.forEach(wave -> unused[wave.kind] -= wave.firstPlan.size());
    double all = waves.stream().mapToInt(SubWave::size).sum();
    double left = all;
    boolean isOptimal = isPlain() || (kinds.size() == 1 && waves.size() == 1);
    List<LoadedCart> carts = new ArrayList<>();
    // The small ones first: they may end early, and leave their time to the others.
    for (SubWave wave : waves.stream().sorted(Comparator.comparingInt(SubWave::size)).toList()) {
      double before = all - left;
      Budget budget =
          Budget.of(
                  part(work, wave.size() / all),
                  part(deadline.remainingNanos(), wave.size() / left))
              .reporting(share -> progress.accept((before + share * wave.size()) / all));
      BatchSearch search =
          new BatchSearch(wave.orderWave(), options.engine(), sets -> router.of(wave.orders(sets)))
              .on(workers);
      unused[wave.kind] += wave.firstPlan.size();
      if (kinds.get(wave.kind).count != CartLimits.UNCOUNTED) {
        search = search.within(unused[wave.kind], wave.firstPlan);
      }
      Grouping found = search.plan(options.seed(), budget);
      unused[wave.kind] -= found.carts().size();
      carts.addAll(wave.carts(found.carts()));
      isOptimal &= found.optimal();
      left -= wave.size();
    }
    List<LoadedCart> filled = all == orders.size() ? carts : fleet.topUp(carts);
    List<LoadedCart> walkable = new Walks(floor, router).split(filled, CartLimits.counts(kinds));
    return new WavePlan(walkable, isOptimal && walkable.equals(carts));
  }

  /** Empty if it is of no use, takes too long, or leaves behind an order that has a cart now. */
  private Optional<List<SubWave>> drained(
      CartLengths router, SolverOptions options, long budget, Budget deadline) {
    long groups = subWaves.stream().map(SubWave::group).distinct().count();
    long carts = subWaves.stream().mapToLong(wave -> wave.firstPlan.size()).sum();
    if (groups == subWaves.size() || carts > budget / BUDGET_PER_DRAINED_CART) {
      return Optional.empty();
    }
    OrderQueue queue = new OrderQueue(floor, kinds, options.engine(), options.seed());
    subWaves.forEach(wave -> wave.orders.forEach(queue::add));
    List<LoadedCart> loaded = queue.drain(router, taken -> !deadline.isOutOfTime());
    return queue.size() > 0 ? Optional.empty() : Optional.of(SubWave.ofCarts(floor, kinds, loaded));
  }

  /**
   * The baseline: carts that take the orders as they came until the next does not fit. Each order
   * keeps its kind of cart, but the counts are not kept.
   */
  public static List<LoadedCart> inArrivalOrder(
      Floor floor, List<CartLimits> kinds, List<LoadedCart> plan, CartLengths router) {
    return inArrivalOrder(floor, kinds, router, SubWave.ofCarts(floor, kinds, plan));
  }

  /** The same for the orders that the plan is expected to hold. */
  public List<LoadedCart> inArrivalOrder(CartLengths router) {
    return inArrivalOrder(floor, kinds, router, subWaves);
  }

  private static List<LoadedCart> inArrivalOrder(
      Floor floor, List<CartLimits> kinds, CartLengths router, List<SubWave> waves) {
    List<LoadedCart> carts =
        waves.stream().flatMap(wave -> wave.inArrivalOrder().stream()).toList();
    int[] uncounted = kinds.stream().mapToInt(kind -> CartLimits.UNCOUNTED).toArray();
    return new WavePlan(new Walks(floor, router).split(carts, uncounted), false).carts();
  }

  private static long part(long whole, double share) {
    return whole == Budget.UNLIMITED ? whole : (long) (whole * share);
  }
}
