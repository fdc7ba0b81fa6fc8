package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The grouping of a wave against the best of all partitions, and on any number of threads. */
class WaveSearchTest {
  /** Orders on a two-way floor of any kind, by chance with a start, an end and closures. */
  private static final class Wave {
    final RandomSite site;
    final List<Order> orders = new ArrayList<>();
    final List<Closure> closures = new ArrayList<>();
    final int ends;
    final String start;
    final String end;
    final int capacity;
    final Map<Integer, Double> carts = new HashMap<>();
    final Map<Integer, Double> plans = new HashMap<>(Map.of(0, 0.0));
    final RandomSite.Distances distances;

    Wave(int seed, int count, int mostLines, int capacity) {
      this.capacity = capacity;
      Random random = new Random(seed * 7919L);
      site =
          switch (seed % 4) {
            case 0 -> RandomSite.grid(random, 6, 2, 0, 0);
            case 1 -> RandomSite.grid(random, 5, 4, 0, 0);
            case 2 -> RandomSite.grid(random, 6, 3, 0.2, 0);
            default -> RandomSite.graph(random, 14, 0);
          };
      for (int left = random.nextInt(-1, 3); left > 0; left--) {
        closures.add(site.closures.get(random.nextInt(site.closures.size())));
      }
      distances = site.distances(closures);
      List<String> codes =
          site.codes.stream()
              .filter(code -> Double.isFinite(distances.between(null, code)))
              .toList();
      ends = random.nextInt(6);
      start = codes.get(random.nextInt(codes.size()));
      end = ends == 1 ? start : codes.get(random.nextInt(codes.size()));
      while (orders.size() < count) {
        Order.Builder order = Order.builder("O" + orders.size());
        for (int line = random.nextInt(mostLines); line >= 0; line--) {
          order.line(codes.get(random.nextInt(codes.size())), random.nextInt(2, 5));
        }
        switch (ends) {
          case 1, 2 -> order.start(start).end(end);
          case 3 -> order.start(start).endAnywhere();
          case 4 -> order.startAnywhere().endAnywhere();
          default -> {}
        }
        orders.add(order.build());
      }
    }

    BatchPlan plan(PickRouter.Builder router, double effort) {
      OrderBatcher.Builder batcher = OrderBatcher.builder(router.build()).maxWeight(capacity);
      closures.forEach(batcher::close);
      return batcher.effort(effort).build().plan(orders);
    }

    PickRouter.Builder router() {
      return PickRouter.builder(site.warehouse);
    }

    double best() {
      return best((1 << orders.size()) - 1);
    }

    private double best(int set) {
      if (!plans.containsKey(set)) {
        plans.put(set, best(set, 0, Integer.numberOfTrailingZeros(set), 0));
      }
      return plans.get(set);
    }

    /** Over all carts that add this order, and perhaps later ones of the set, to a cart. */
    private double best(int set, int cart, int order, double weight) {
      double load = weight + orders.get(order).weight();
      if (load > capacity) {
        return Double.POSITIVE_INFINITY;
      }
      int grown = cart | 1 << order;
      double least = carts.computeIfAbsent(grown, this::walk) + best(set ^ grown);
      for (int next = order + 1; next < orders.size(); next++) {
        least = (set >> next & 1) == 0 ? least : Math.min(least, best(set, grown, next, load));
      }
      return least;
    }

    private double walk(int cart) {
      List<String> codes = new ArrayList<>();
      for (int order = 0; order < orders.size(); order++) {
        codes.addAll((cart >> order & 1) == 1 ? orders.get(order).locations() : List.of());
      }
      return walk(ends >= 1 && ends <= 3 ? start : null, ends == 4, codes);
    }

    private double walk(String from, boolean isFree, List<String> left) {
      if (left.isEmpty()) {
        return ends == 3 || ends == 4 ? 0 : distances.between(from, ends % 5 == 0 ? null : end);
      }
      double least = Double.POSITIVE_INFINITY;
      for (String next : left) {
        List<String> rest = left.stream().filter(code -> !code.equals(next)).toList();
        double leg = isFree ? 0 : distances.between(from, next);
        least = Math.min(least, leg + walk(next, false, rest));
      }
      return least;
    }
  }

  @Test
  void aTinyWaveIsProvenOnEveryFloorOfTheSweep() {
    for (int seed = 0; seed < 60; seed++) {
      Wave wave = new Wave(seed, 9 + seed % 3, 2, 11);
      BatchPlan plan = wave.plan(wave.router(), 0.01);
      assertEquals(wave.best(), plan.length(), 1e-6, "seed " + seed);
      assertTrue(plan.isOptimal(), "seed " + seed);
    }
  }

  @Test
  void theHeuristicFindsTheOptimumJustPastTheTinyWavesAndDoesNotClaimIt() {
    for (int seed = 100; seed < 112; seed++) {
      Wave wave = new Wave(seed, 19, 2, 10);
      BatchPlan plan = wave.plan(wave.router(), 0.1);
      assertEquals(wave.best(), plan.length(), 1e-6, "seed " + seed);
      assertFalse(plan.isOptimal(), "seed " + seed);
    }
  }

  /** Few carts are annealed several times over, and many in parts. */
  @Test
  void theSearchUsesItsThreadsAndGivesTheSamePlanOnAnyNumber() {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    Executor full =
        task -> {
          throw new RejectedExecutionException();
        };
    try {
      for (Wave wave :
          List.of(new Wave(4, 40, 3, 18), new Wave(5, 60, 3, 60), new Wave(7, 500, 3, 30))) {
        double effort = 4.0 / wave.orders.size();
        String alone = describe(wave.plan(wave.router(), effort));
        for (int threads : new int[] {2, 5}) {
          AtomicInteger searches = new AtomicInteger();
          Executor counting =
              task -> {
                boolean isSearch =
                    Arrays.stream(Thread.currentThread().getStackTrace())
                        .anyMatch(frame -> frame.getClassName().endsWith(".BatchSearch"));
                searches.addAndGet(isSearch ? 1 : 0);
                pool.execute(task);
              };
          assertEquals(
              alone, describe(wave.plan(wave.router().executor(counting, threads), effort)));
          assertTrue(searches.get() > 0);
        }
        assertEquals(alone, describe(wave.plan(wave.router().executor(full, 3), effort)));
      }
    } finally {
      pool.shutdown();
    }
  }

  private static String describe(BatchPlan plan) {
    return plan.carts().stream().map(cart -> cart.picks().toString()).toList().toString();
  }
}
