package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Searches a wave of few carts in turns. In each, several runs of {@link Annealing} start from the
 * best plan so far. Where the budget allows, {@link CartGeneration} then adds to the carts that the
 * runs have met, and as many runs of {@link Recombination} choose among them.
 */
final class Restarts {
  private static final int MOST_ORDERS_TO_PARTITION = 400;
  private static final int MOST_MET = 20_000;

  /** In orders. Larger carts are too many to collect, and the relaxation says less about them. */
  private static final double LARGEST_CARTS_TO_PARTITION = 6.5;

  /** The least work that partitioning needs, times the squares of the wave's and carts' sizes. */
  private static final double PARTITION_WORK = 500;

  /** The work after which a run gains less than a new one, times the cube of the wave's size. */
  private static final double TURN_WORK = 1000;

  /** As a share of the budget. */
  private static final double SHORTEST_TURN = 0.05;

  /** As a share of what annealing leaves of a turn. */
  private static final double GENERATING = 0.2;

  private final Pricing pricing;
  private final Workers workers;
  private final Budget budget;
  private final int mostCarts;
  private final int runs;
  private List<Cart> best;
  private Annealing.Settings settings;

  Restarts(List<Cart> start, int mostCarts, Pricing pricing, Workers workers, Budget budget) {
    this.pricing = pricing;
    this.workers = workers;
    this.budget = budget;
    this.mostCarts = mostCarts;
    runs = BatchSearch.tasks(workers, budget, pricing.wave.orders());
    best = start;
    settings = Annealing.Settings.first(start, pricing.wave.orders());
  }

  static boolean partitions(int orders, int carts, Budget budget) {
    double size = orders / (double) carts;
    return orders <= MOST_ORDERS_TO_PARTITION
        && size < LARGEST_CARTS_TO_PARTITION
        && budget.expectedWork() >= PARTITION_WORK * orders * orders * size * size;
  }

  List<Cart> improve(SplittableRandom random) {
    int orders = pricing.wave.orders();
    CartGeneration generation =
        partitions(orders, best.size(), budget) ? new CartGeneration(pricing, best, budget) : null;
    double turnWork = TURN_WORK * orders * orders * orders;
    double turn = Math.max(SHORTEST_TURN, runs * turnWork / budget.expectedWork(runs));
    for (double now = budget.progress(); now < 1; now = budget.progress()) {
      double end = now + 1.5 * turn > 1 ? 1 : now + turn;
      if (generation == null || end - now < SHORTEST_TURN / 2) {
        anneal(end, 0, random.nextLong());
        continue;
      }
      double annealed = now + (end - now) * shareOfAnnealing(orders / (double) best.size());
      for (Annealing.Result run : anneal(annealed, MOST_MET / runs, random.nextLong())) {
        generation.add(run.met());
      }
      CartChoices ranked = generation.generate(best, annealed + GENERATING * (end - annealed));
      if (budget.progress() < end) {
        partition(ranked, end, random.nextLong());
      }
    }
    return best;
  }

  /** A fifth for carts of up to five orders, and more the larger they are. */
  private static double shareOfAnnealing(double ordersPerCart) {
    return Math.min(0.8, Math.max(0.2, 0.2 + 0.4 * (ordersPerCart - 5)));
  }

  private List<Annealing.Result> anneal(double until, int mostMet, long seed) {
    List<Cart> from = best;
    int spare = Math.min(2, mostCarts - from.size());
    Annealing.Settings learnt = settings;
    double hot = Annealing.hottest(budget.expectedWork() / (double) pricing.wave.orders());
    List<Annealing.Result> results =
        workers.run(
            runs,
            budget,
            until,
            (run, own) ->
                new Annealing(pricing, from, spare, learnt, seed + run)
                    .run(own, hot, hot * Annealing.COOLING, mostMet));
    results.forEach(result -> keepIfNoLonger(result.best()));
    settings = results.get(0).settings();
    return results;
  }

  private void partition(CartChoices ranked, double until, long seed) {
    List<Cart> from = best;
    Loads loads = pricing.wave.loads;
    Workers.Search<List<Cart>> search =
        (run, own) -> new Recombination(loads, ranked, from, mostCarts, seed + run, own).run();
    workers.run(runs, budget, until, search).forEach(this::keepIfNoLonger);
  }

  private void keepIfNoLonger(List<Cart> plan) {
    best = Cart.totalLength(plan) <= Cart.totalLength(best) ? plan : best;
  }
}
