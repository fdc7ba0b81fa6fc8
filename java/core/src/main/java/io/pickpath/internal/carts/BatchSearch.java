package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.costing.Walks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Groups the orders of an {@link OrderWave} into carts so that the total cost is low.
 *
 * <p>The first plan comes from {@link Savings}, and {@link Annealing} improves it in rounds, each a
 * little cooler than the last. The runs of a round are independent, so they can use any number of
 * threads. Many carts are dealt into parts, one for each run; carts of like cost tend to share a
 * part, since their orders are of a kind. Few carts go whole to every run, which cools them in one
 * round; a small wave is heated again several times.
 *
 * <p>A heuristic, since the problem is NP-hard (Gademann and van de Velde, 2005). Without a time
 * limit the plan depends on the wave, the seed and the budget alone, not on the engine or the
 * threads. It takes the budget's time, and memory linear in the wave.
 */
final class BatchSearch {
  // Temperatures, in the unit of Annealing.run.
  private static final double HOTTEST = 0.03;
  private static final double COOLING = 0.37;

  /** Every other heating of a small wave is so many times as hot, to leave a deep optimum. */
  private static final double REHEATING = 4;

  /** A search with less work than this for each order starts cooler, or it would never settle. */
  private static final double AMPLE_WORK = 1e6;

  /** The work after which a cooling gains less than a new one, times the cube of the orders. */
  private static final double COOLING_WORK = 300;

  private static final int MOST_COOLINGS = 20;
  private static final double RUN_WORK = 3e6;
  private static final int MOST_ROUNDS = 1000;
  private static final int MOST_TASKS = 8;
  private static final double TASK_WORK_PER_ORDER = 5e6;
  private static final int MOST_CARTS_PER_PART = 128;
  private static final int FEWEST_CARTS_PER_PART = 24;

  /** How far a cart may be dealt from its place by cost, in parts. */
  private static final double MIXING = 2;

  private final SearchSpace space;
  private final int mostCarts;
  private final Workers workers;
  private final Budget budget;
  private final SplittableRandom random;
  private List<CostedCart> best = List.of();
  private Annealing.Settings settings = Annealing.Settings.first(1);

  BatchSearch(OrderWave wave, int mostCarts, Workers workers, long seed, Budget budget) {
    space = SearchSpace.of(wave, budget);
    this.mostCarts = mostCarts;
    this.workers = workers;
    this.budget = budget;
    random = new SplittableRandom(seed);
  }

  /**
   * The given carts hold the wave's orders, which are by arrival, and are not too many. If they are
   * good already, the search starts from them.
   */
  List<LoadedCart> improve(List<LoadedCart> given, boolean areGood) {
    List<int[]> plan = areGood ? List.of() : Savings.plan(space, budget);
    if (areGood || plan.size() > mostCarts) {
      plan = given.stream().map(this::numbers).toList();
    }
    if (budget.progress() < 1) {
      Walks walks = Walks.of(plan);
      budget.spend(space.newEvaluator().evaluate(walks));
      best = IntStream.range(0, walks.count()).mapToObj(at -> CostedCart.of(walks, at)).toList();
      settings = Annealing.Settings.first(space.costPerOrder(best));
      anneal();
      plan = best.stream().map(CostedCart::orders).toList();
    }
    return plan.stream().map(space.wave()::cart).toList();
  }

  private void anneal() {
    double orders = space.wave().size();
    // Without a time limit the runs go by the work alone, so that no plan depends on the threads.
    double ample = Math.min(MOST_TASKS, budget.expectedWork() / TASK_WORK_PER_ORDER / orders);
    int tasks = budget.isTimed() ? workers.threads() : (int) Math.max(2, ample);
    int fewest = (best.size() + MOST_CARTS_PER_PART - 1) / MOST_CARTS_PER_PART;
    // A multiple of the tasks, so that no thread idles at the end of a round.
    int parts = Math.min(best.size() / FEWEST_CARTS_PER_PART, (fewest + tasks - 1) / tasks * tasks);
    int runs = parts > 1 ? parts : tasks;
    double work = budget.expectedWork(Math.min(runs, tasks));
    int coolings = atLeastOne(work / runs / COOLING_WORK / Math.pow(orders, 3), MOST_COOLINGS);
    int rounds = atLeastOne(work / coolings / runs / RUN_WORK, parts > 1 ? MOST_ROUNDS : 1);
    double hot = HOTTEST * Math.min(1, Math.sqrt(work / orders / AMPLE_WORK));
    double first = budget.progress();
    List<CostedCart> plan = best;
    for (int step = 0; step < coolings * rounds && budget.progress() < 1; step++) {
      int round = step % rounds;
      double top = step / rounds % 2 == 0 ? hot : REHEATING * hot;
      double factor = StrictMath.pow(COOLING * hot / top, 1.0 / rounds);
      double from = top * StrictMath.pow(factor, round);
      double until = first + (1 - first) * (step + 1) / (coolings * rounds);
      plan = round(round == 0 ? best : plan, runs, parts > 1, from, from * factor, until);
    }
  }

  /** Cools a plan from one temperature to another, up to some progress, and returns how it ends. */
  private List<CostedCart> round(
      List<CostedCart> plan, int runs, boolean isInParts, double hot, double cold, double until) {
    List<List<CostedCart>> starts = isInParts ? deal(plan, runs) : Collections.nCopies(runs, plan);
    long spare = (long) mostCarts - plan.size();
    Annealing.Settings learnt = settings;
    long seed = random.nextLong();
    List<Annealing.Result> results =
        workers.run(
            runs,
            budget,
            until,
            (run, own) -> {
              int ownSpare = (int) (isInParts ? (spare + run) / runs : spare);
              return new Annealing(space, starts.get(run), ownSpare, learnt, seed + run)
                  .run(own, hot, cold);
            });
    settings = results.get(random.nextInt(runs)).settings();
    List<CostedCart> found = join(results.stream().map(Annealing.Result::best).toList(), isInParts);
    best = CostedCart.totalCost(found) <= CostedCart.totalCost(best) ? found : best;
    return join(results.stream().map(Annealing.Result::last).toList(), isInParts);
  }

  private static List<CostedCart> join(List<List<CostedCart>> plans, boolean areParts) {
    return areParts
        ? plans.stream().flatMap(List::stream).toList()
        : Collections.min(plans, Comparator.comparingLong(CostedCart::totalCost));
  }

  /** Sorts the carts by cost, moves each some way at random, and cuts the row into parts. */
  private List<List<CostedCart>> deal(List<CostedCart> plan, int count) {
    List<CostedCart> byCost = new ArrayList<>(plan);
    byCost.sort(Comparator.comparingLong(CostedCart::cost));
    long[] keys = new long[plan.size()];
    int reach = 1 + (int) (MIXING * keys.length / count);
    Arrays.setAll(keys, at -> (long) (at + random.nextInt(reach)) << Integer.SIZE | at);
    Arrays.sort(keys);
    List<List<CostedCart>> parts = new ArrayList<>();
    for (long part = 0; part < count; part++) {
      int from = (int) (part * keys.length / count);
      int to = (int) ((part + 1) * keys.length / count);
      parts.add(Arrays.stream(keys, from, to).mapToObj(key -> byCost.get((int) key)).toList());
    }
    return parts;
  }

  private static int atLeastOne(double wanted, int most) {
    return (int) Math.max(1, Math.min(most, wanted));
  }

  private int[] numbers(LoadedCart cart) {
    List<AdmittedOrder> all = space.wave().orders;
    return cart.orders().stream()
        .mapToInt(order -> Collections.binarySearch(all, order, AdmittedOrder.BY_ARRIVAL))
        .toArray();
  }
}
