package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Searches a wave of many carts in turns, each a little cooler than the last. A turn deals the
 * carts into parts and anneals each part by itself, so parts can run on different threads. Carts of
 * like length tend to share a part, since their orders are of a kind.
 */
final class Parts {
  /** A wave of no more carts is searched whole. */
  static final int FEW_CARTS = 48;

  private static final int MOST_CARTS_PER_PART = 128;
  private static final int FEWEST_CARTS_PER_PART = 24;
  private static final double PART_WORK = 3e6;
  private static final int MOST_TURNS = 1000;

  /** How far a cart may be dealt from its place by length, in parts. */
  private static final double MIXING = 2;

  private Parts() {}

  static List<Cart> improve(
      List<Cart> start,
      int mostCarts,
      Pricing pricing,
      Workers workers,
      Budget budget,
      SplittableRandom random) {
    int orders = pricing.wave.orders();
    int tasks = BatchSearch.tasks(workers, budget, orders);
    int fewest = (start.size() + MOST_CARTS_PER_PART - 1) / MOST_CARTS_PER_PART;
    // A multiple of the tasks, so that no thread idles at the end of a turn.
    int count =
        Math.min(start.size() / FEWEST_CARTS_PER_PART, (fewest + tasks - 1) / tasks * tasks);
    int size = start.size() / count;
    double work = budget.expectedWork(Math.min(count, tasks));
    int turns = (int) Math.max(1, Math.min(MOST_TURNS, work / PART_WORK / count));
    double hot = Annealing.hottest(work / orders);
    double first = budget.progress();
    List<Cart> best = start;
    List<Cart> plan = start;
    Annealing.Settings settings = Annealing.Settings.first(start, orders);
    for (int turn = 0; turn < turns && budget.progress() < 1; turn++) {
      List<Cart> dealt = deal(plan, size, random);
      Annealing.Settings learnt = settings;
      long seed = random.nextLong();
      double from = hot * StrictMath.pow(Annealing.COOLING, turn / (double) turns);
      double to = hot * StrictMath.pow(Annealing.COOLING, (turn + 1.0) / turns);
      List<Annealing.Result> results =
          workers.run(
              count,
              budget,
              first + (1 - first) * (turn + 1) / turns,
              (part, own) -> {
                List<Cart> carts =
                    dealt.subList(bound(part, count, dealt), bound(part + 1, count, dealt));
                int spare = part < mostCarts - dealt.size() ? 1 : 0;
                return new Annealing(pricing, carts, spare, learnt, seed + part)
                    .run(own, from, to, 0);
              });
      plan = new ArrayList<>();
      List<Cart> bests = new ArrayList<>();
      for (Annealing.Result result : results) {
        plan.addAll(result.last());
        bests.addAll(result.best());
      }
      best = Cart.totalLength(bests) < Cart.totalLength(best) ? bests : best;
      settings = results.get(random.nextInt(count)).settings();
    }
    return best;
  }

  private static int bound(int part, int parts, List<Cart> carts) {
    return (int) ((long) part * carts.size() / parts);
  }

  /** The carts by length, each then moved some way at random. */
  private static List<Cart> deal(List<Cart> plan, int size, SplittableRandom random) {
    List<Cart> byLength = new ArrayList<>(plan);
    byLength.sort((one, other) -> Long.compare(one.length(), other.length()));
    long[] keys = new long[plan.size()];
    for (int rank = 0; rank < keys.length; rank++) {
      keys[rank] = (long) (rank + random.nextInt((int) (MIXING * size))) << 32 | rank;
    }
    Arrays.sort(keys);
    List<Cart> dealt = new ArrayList<>(keys.length);
    for (long key : keys) {
      dealt.add(byLength.get((int) key));
    }
    return dealt;
  }
}
