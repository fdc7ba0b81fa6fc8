package io.pickpath.internal.batch;

import io.pickpath.Engine;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.sweep.TourPricer;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to price carts and how to search, by the floor, the wave and the budget.
 *
 * <p>A tiny wave is searched {@link Exhaustive}ly. Any other starts from {@link Savings} and goes
 * through the {@link ExchangeSearch}; a small one takes turns at that and {@link SetPartitioning}.
 */
public final class BatchSearch {
  private static final int TINY_FOR_SWEEP = 12;
  private static final long TINY_SWEEP_WORK = 200_000_000;
  private static final int TINY_FOR_ROUTER = 8;
  private static final int TINY_ROUTER_PICKS = 80;

  /** A pricer is used if the budget would pay for this many carts for each order. */
  private static final int PRICINGS_PER_ORDER = 50;

  private static final int MOST_ORDERS_TO_PARTITION = 200;
  private static final int LARGEST_CARTS_TO_PARTITION = 8;

  /** The work of a turn at both searches, divided by the cube of the number of orders. */
  private static final double TURN_WORK = 500;

  /** Of a turn, for each order on the mean cart: the larger the carts, the weaker the pool. */
  private static final double EXCHANGE_SHARE_PER_ORDER = 0.16;

  private final OrderWave wave;
  private final Budget budget;
  private final @Nullable TourPricer sweep;
  private @Nullable Zones zones;

  private BatchSearch(OrderWave wave, Engine engine, Budget budget) {
    this.wave = wave;
    this.budget = budget;
    sweep = TourPricer.of(wave.floor, engine).orElse(null);
  }

  /** The work at effort 1: much for each of the first hundred orders, less for each beyond. */
  public static long defaultWork(int orders) {
    return Math.min(10_000_000L * orders, 1_000_000_000L + 500_000L * orders);
  }

  /**
   * Carts within their limits that hold each order once, in rising order.
   *
   * @param router gives the routed length of each of some carts
   */
  public static List<int[]> plan(
      OrderWave wave,
      Engine engine,
      long seed,
      Budget budget,
      Function<List<int[]>, long[]> router) {
    if (wave.picks() == 0) {
      return wave.inArrivalOrder();
    }
    BatchSearch search = new BatchSearch(wave, engine, budget);
    return search.exhaustive(router).orElseGet(() -> search.heuristic(seed)).toSortedSets();
  }

  private Optional<CartList> exhaustive(Function<List<int[]>, long[]> router) {
    int orders = wave.orders();
    if (orders <= TINY_FOR_SWEEP
        && sweep != null
        && sweep.estimatedNanos(wave.picks()) << orders <= TINY_SWEEP_WORK) {
      return Exhaustive.plan(wave, new SweepPricer(wave, sweep), budget);
    }
    if (orders > TINY_FOR_ROUTER || wave.picks() > TINY_ROUTER_PICKS) {
      return Optional.empty();
    }
    CartPricer routed =
        carts -> {
          long[] lengths =
              router.apply(IntStream.range(0, carts.count()).mapToObj(carts::orders).toList());
          for (int cart = 0; cart < lengths.length; cart++) {
            carts.setLength(cart, lengths[cart]);
          }
          return 0;
        };
    return Exhaustive.plan(wave, routed, budget);
  }

  private CartList heuristic(long seed) {
    Footprints footprints =
        wave.floor instanceof GridFloor grid
            ? GridFootprints.of(wave, grid)
            : TreeFootprints.of(wave, zones());
    CartList plan = Savings.plan(footprints, wave.loads, budget);
    if (plan.count() == 1 || budget.progress() == 1) {
      return plan;
    }
    CartPricer pricer = pricer(footprints, wave.picks() / plan.count());
    budget.spend(pricer.price(plan));
    SplittableRandom random = new SplittableRandom(seed);
    int orders = wave.orders();
    double turns = budget.expectedWork() / (TURN_WORK * orders * orders * orders);
    if (orders > MOST_ORDERS_TO_PARTITION
        || orders > LARGEST_CARTS_TO_PARTITION * plan.count()
        || turns < 0.5) {
      return new ExchangeSearch(plan, footprints, wave.loads, pricer, budget, random, null).run(1);
    }
    double exchangeShare = Math.min(0.9, EXCHANGE_SHARE_PER_ORDER * orders / plan.count());
    CartPool pool = new CartPool(orders);
    SetPartitioning partitioning =
        new SetPartitioning(pool, footprints, wave.loads, pricer, budget);
    // Longer turns as well as more of them, when there is much time.
    double share = Math.min(1, 1 / Math.sqrt(2 * turns));
    for (double now = budget.progress(); now < 1; now = budget.progress()) {
      double length = now + 1.5 * share > 1 ? 1 - now : share;
      plan =
          new ExchangeSearch(plan, footprints, wave.loads, pricer, budget, random, pool)
              .run(now + exchangeShare * length);
      budget.spend(pricer.price(plan));
      plan = partitioning.improve(plan, Math.min(1, now + length));
      if (length < share / 20) {
        break;
      }
    }
    return plan;
  }

  /** The most exact pricer that the budget can afford. */
  private CartPricer pricer(Footprints footprints, int picksPerCart) {
    long affordable = budget.expectedWork() / PRICINGS_PER_ORDER / wave.orders();
    if (sweep != null && sweep.estimatedNanos(picksPerCart) <= affordable) {
      return new CachedPricer(new SweepPricer(wave, sweep), wave.orders());
    }
    if (TourEstimate.work(picksPerCart) <= affordable) {
      return new CachedPricer(new TourEstimate(wave, zones()), wave.orders());
    }
    return footprints;
  }

  private Zones zones() {
    if (zones == null) {
      zones = new Zones(wave, budget);
    }
    return zones;
  }
}
