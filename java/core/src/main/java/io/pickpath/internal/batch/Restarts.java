package io.pickpath.internal.batch;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Searches a wave of few carts in turns. In each, several runs of {@link Annealing} start from the
 * best plan so far, and {@link SetPartitioning} then combines the carts that all runs have met.
 */
final class Restarts {
  private static final int MOST_ORDERS_TO_PARTITION = 200;
  private static final int LARGEST_CARTS_TO_PARTITION = 8;
  private static final int MOST_MET = 40_000;
  private static final int TURNS = 2;
  private static final int RUNS = 1;
  private static final double SHARE = 0.7;
  private static final double HOT = 0.1;
  private static final double REHOT = 0.1;
  private static final double COLD = 0.02;

  private Restarts() {}

  static List<Cart> improve(
      List<Cart> start,
      int mostCarts,
      Pricing pricing,
      Workers workers,
      Budget budget,
      SplittableRandom random) {
    int orders = pricing.wave.orders();
    int turns = TURNS;
    int runs = budget.isTimed() ? RUNS * workers.threads() : RUNS;
    boolean partitions =
        SHARE < 1
            && orders <= MOST_ORDERS_TO_PARTITION
            && orders <= LARGEST_CARTS_TO_PARTITION * start.size();
    double share = partitions ? SHARE : 1;
    SetPartitioning partitioning =
        partitions ? new SetPartitioning(pricing, mostCarts, budget) : null;
    List<Cart> best = start;
    Annealing.Settings settings = Annealing.Settings.first(start, orders);
    for (int turn = 0; turn < turns && budget.progress() < 1; turn++) {
      List<Cart> from = best;
      Annealing.Settings learnt = settings;
      long seed = random.nextLong();
      int spare = Math.min(2, mostCarts - from.size());
      double hot = turn == 0 ? HOT : REHOT;
      for (Annealing.Result result :
          workers.run(
              runs,
              budget,
              (turn + share) / turns,
              (run, own) ->
                  new Annealing(pricing, from, spare, learnt, seed + run)
                      .run(own, hot, COLD, partitions ? MOST_MET / runs : 0))) {
        best = Cart.totalLength(result.best()) <= Cart.totalLength(best) ? result.best() : best;
        settings = result.settings();
        if (partitioning != null) {
          partitioning.add(result.met());
          partitioning.add(result.best());
        }
      }
      if (partitioning != null) {
        best = partitioning.improve(best, (turn + 1.0) / turns);
      }
    }
    return best;
  }
}
