package io.pickpath.internal.carts;

import io.pickpath.internal.Deadline;
import io.pickpath.internal.Threads;
import io.pickpath.internal.batch.BatchSearch;
import io.pickpath.internal.batch.Budget;
import io.pickpath.internal.batch.Grouping;
import io.pickpath.internal.floor.Floor;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Plans a wave with groups and kinds of cart. The {@link Fleet} settles which orders go on which
 * kind; each {@link SubWave} of one group and one kind is then searched for a short walk, with a
 * share of the budget that goes by its orders.
 */
public final class WavePlanner {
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
      Threads threads,
      long work,
      long nanos,
      DoubleConsumer progress) {
    Deadline deadline = Deadline.start(options.withTimeLimit(Duration.ofNanos(nanos)));
    Optional<WavePlan> tiny =
        isPlain() ? Optional.empty() : TinyFleet.plan(kinds, orders, router, deadline);
    if (tiny.isPresent()) {
      return tiny.get();
    }
    int[] unused = CartLimits.counts(kinds);
    subWaves.forEach(wave -> unused[wave.kind] -= wave.firstPlan.size());
    double all = subWaves.stream().mapToInt(SubWave::size).sum();
    double left = all;
    boolean isOptimal = isPlain() || (kinds.size() == 1 && subWaves.size() == 1);
    List<LoadedCart> carts = new ArrayList<>();
    // The small ones first: they may end early, and leave their time to the others.
    for (SubWave wave : subWaves.stream().sorted(Comparator.comparingInt(SubWave::size)).toList()) {
      double before = all - left;
      Budget budget =
          new Budget(
              part(work, wave.size() / all),
              part(deadline.remainingNanos(), wave.size() / left),
              share -> progress.accept((before + share * wave.size()) / all));
      BatchSearch search =
          new BatchSearch(wave.orderWave(), options.engine(), sets -> router.of(wave.orders(sets)))
              .threads(threads.executor(), threads.parallelism());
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
