package io.pickpath.internal.batch;

import io.pickpath.Engine;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Groups the orders of a wave into carts of one kind so that the total walk is short.
 *
 * <p><b>Idea.</b> A tiny wave is searched {@link Exhaustive}ly. Any other starts from {@link
 * Savings} and is improved by {@link Annealing}: {@link Footprints} screen the trades between
 * carts, and {@link Pricing} gives the length of the few that pass. A wave of few carts is annealed
 * several times over and good carts are recombined ({@link Restarts}); one of many carts is
 * annealed in {@link Parts}.
 *
 * <p><b>Guarantee.</b> Every order is on one cart and every cart is within its limits. The problem
 * is NP-hard (Gademann and van de Velde, 2005), so only what says {@link Grouping#optimal} is known
 * to be shortest. Without a time limit the plan depends on the wave, the seed and the budget alone,
 * not on the engine or the threads.
 *
 * <p><b>Cost.</b> The budget's time, and memory linear in the wave.
 */
public final class BatchSearch {
  private static final int MOST_TASKS = 8;
  private static final double TASK_WORK_PER_ORDER = 5e6;

  private final OrderWave wave;
  private final Engine engine;
  private final Function<List<int[]>, long[]> router;
  private Workers workers = Workers.NONE;
  private int mostCarts = Integer.MAX_VALUE;
  private List<int[]> fallback = List.of();

  /**
   * A search on the calling thread, with any number of carts.
   *
   * @param router gives the routed length of each of some carts: negated if it is not proven
   *     shortest, and {@code Floor.UNREACHABLE} without a route. It is asked only about tiny waves
   *     that the sweep cannot price, on the calling thread.
   */
  public BatchSearch(OrderWave wave, Engine engine, Function<List<int[]>, long[]> router) {
    this.wave = wave;
    this.engine = engine;
    this.router = router;
  }

  /** The work at effort 1: much for each of the first hundred orders, less for each beyond. */
  public static long defaultWork(int orders) {
    return Math.min(10_000_000L * orders, 1_000_000_000L + 500_000L * orders);
  }

  /** Lets the search occupy these threads. */
  public BatchSearch on(Workers workers) {
    this.workers = workers;
    return this;
  }

  /**
   * How many tasks a step should have. Without a time limit that goes by the work alone, so that
   * the plan is the same on any number of threads.
   */
  static int tasks(Workers workers, Budget budget, int orders) {
    double ample = budget.expectedWork() / TASK_WORK_PER_ORDER / orders;
    return budget.isTimed() ? workers.threads() : (int) Math.max(2, Math.min(MOST_TASKS, ample));
  }

  /** Allows no more than so many carts, which a given plan within the limits must keep to. */
  public BatchSearch within(int mostCarts, List<int[]> plan) {
    this.mostCarts = mostCarts;
    fallback = plan;
    return this;
  }

  public Grouping plan(long seed, Budget budget) {
    List<int[]> arrival = wave.inArrivalOrder();
    if (wave.orders() <= 1 || (arrival.size() == 1 && wave.routesJoin())) {
      return new Grouping(arrival, true);
    }
    if (wave.picks() == 0) {
      return new Grouping(arrival.size() <= mostCarts ? arrival : fallback, wave.routesJoin());
    }
    Pricing.Exact exact = Pricing.Exact.of(wave, engine);
    Optional<Grouping> tiny = Exhaustive.plan(wave, mostCarts, exact, router, budget);
    return tiny.isPresent() ? tiny.get() : anneal(new Pricing(wave, exact, budget), seed, budget);
  }

  private Grouping anneal(Pricing pricing, long seed, Budget budget) {
    CartList first = Savings.plan(pricing.footprints, wave.loads, budget);
    if (first.count() > mostCarts) {
      first = CartList.of(fallback);
    }
    if (budget.progress() == 1) {
      return Grouping.of(first.toCarts(), false);
    }
    budget.spend(pricing.newPricer().price(first));
    SplittableRandom random = new SplittableRandom(seed);
    return Grouping.of(
        first.count() > Parts.FEW_CARTS
                && !Restarts.partitions(wave.orders(), first.count(), budget)
            ? Parts.improve(first.toCarts(), mostCarts, pricing, workers, budget, random)
            : new Restarts(first.toCarts(), mostCarts, pricing, workers, budget).improve(random),
        false);
  }
}
