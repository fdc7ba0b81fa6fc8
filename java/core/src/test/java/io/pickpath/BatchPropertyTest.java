package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plans for random waves, limits and floors, against a model that shares no code with them. */
class BatchPropertyTest {
  private static final int NONE = Integer.MAX_VALUE;

  /** Weights and volumes are whole tenths here, so that the model's sums are exact. */
  private static final class Case {
    final String name;
    final RandomSite site;
    final RandomSite.Distances distances;
    final PickRouter router;
    final List<Order> orders = new ArrayList<>();
    final Map<String, int[]> loads = new HashMap<>();
    final int[] limits = {NONE, NONE, NONE, NONE};

    Case(int seed, int orderCount, int mostLines) {
      name = "seed " + seed;
      Random random = new Random(seed * 7919L);
      site =
          switch (seed % 5) {
            case 0 -> RandomSite.grid(random, random.nextInt(1, 8), random.nextInt(2, 5), 0, 0);
            case 1 -> RandomSite.grid(random, 6, 3, 0.3, 0);
            case 2 -> RandomSite.grid(random, 6, 3, 0.1, 0.4);
            case 3 -> RandomSite.grid(random, 5, 9, 0, 0);
            default -> RandomSite.graph(random, 30, seed % 2 * 0.5);
          };
      distances = site.distances(List.of());
      router = PickRouter.of(site.warehouse);
      for (int index = 0; index < orderCount; index++) {
        addOrder("O" + index, random, mostLines);
      }
      int[] scales = {40, 40, 3 * mostLines, 5};
      int chosen = random.nextInt(1, 16);
      for (int limit = 0; limit < limits.length; limit++) {
        if ((chosen >> limit & 1) == 1) {
          limits[limit] = random.nextInt(scales[limit] / 3, 2 * scales[limit]);
        }
      }
    }

    private void addOrder(String id, Random random, int mostLines) {
      Order.Builder order = Order.builder(id);
      int[] load = {0, 0, random.nextInt(20) == 0 ? 0 : random.nextInt(1, mostLines + 1), 1};
      for (int line = 0; line < load[2]; line++) {
        int weight = random.nextInt(10);
        int volume = random.nextInt(10);
        order.line(site.anyCode(random), weight / 10.0, volume / 10.0);
        load[0] += weight;
        load[1] += volume;
      }
      orders.add(order.build());
      loads.put(id, load);
    }

    OrderBatcher.Builder batcher(PickRouter with) {
      OrderBatcher.Builder batcher = OrderBatcher.builder(with);
      batcher = limits[0] == NONE ? batcher : batcher.maxWeight(limits[0] / 10.0);
      batcher = limits[1] == NONE ? batcher : batcher.maxVolume(limits[1] / 10.0);
      batcher = limits[2] == NONE ? batcher : batcher.maxLines(limits[2]);
      return limits[3] == NONE ? batcher : batcher.maxOrders(limits[3]);
    }

    boolean fit(List<Order> cart) {
      return IntStream.range(0, limits.length)
          .allMatch(
              at -> cart.stream().mapToInt(order -> loads.get(order.id())[at]).sum() <= limits[at]);
    }

    List<Order> batchable() {
      return orders.stream()
          .filter(order -> fit(List.of(order)) && Double.isFinite(shortest(List.of(order))))
          .toList();
    }

    /** By trying every sequence, so only for a few lines. */
    double shortest(List<Order> cart) {
      return shortest(null, codes(cart).stream().distinct().toList());
    }

    private double shortest(String from, List<String> left) {
      double least = left.isEmpty() ? distances.between(from, null) : Double.POSITIVE_INFINITY;
      for (String next : left) {
        List<String> rest = left.stream().filter(code -> !code.equals(next)).toList();
        least = Math.min(least, distances.between(from, next) + shortest(next, rest));
      }
      return least;
    }

    double routed(List<Order> cart) {
      return router.route(codes(cart)).length();
    }
  }

  @Test
  void everyOrderIsOnOneCartWithinItsLimitsAndNoPlanIsWorseThanArrivalOrder() {
    for (int seed = 0; seed < 60; seed++) {
      Case wave = new Case(seed, seed % 12 == 0 ? 260 : 13 + seed % 23, 3);
      check(
          wave,
          wave.batcher(wave.router)
              .seed(seed)
              .effort(seed % 12 == 0 ? 0.01 : 0.1)
              .build()
              .plan(wave.orders));
    }
  }

  @Test
  void aPlanIsValidHoweverShortTheBudget() {
    for (int seed = 100; seed < 120; seed++) {
      Case wave = new Case(seed, seed % 3 == 0 ? 6 : 80, 2);
      check(wave, wave.batcher(wave.router).effort(1e-9).build().plan(wave.orders));
      checkCarts(
          wave, wave.batcher(wave.router).timeLimit(Duration.ZERO).build().plan(wave.orders));
    }
  }

  @Test
  void tinyWavesEqualExhaustiveSearch() {
    for (int seed = 200; seed < 260; seed++) {
      Case wave = new Case(seed, seed % 7, seed % 7 < 4 ? 2 : 1);
      BatchPlan plan = wave.batcher(wave.router).build().plan(wave.orders);
      check(wave, plan);
      assertEquals(best(wave.batchable(), wave, wave::shortest), plan.length(), 1e-6, wave.name);
    }
  }

  @Test
  void aSeedGivesTheSamePlanOnBothEngines() {
    for (int seed = 400; seed < 405; seed++) {
      Case wave = new Case(seed, 30, 3);
      PickRouter inJava = PickRouter.builder(wave.site.warehouse).engine(Engine.JAVA).build();
      List<String> plans =
          Stream.of(wave.router, inJava)
              .map(router -> wave.batcher(router).seed(5).effort(0.2).build().plan(wave.orders))
              .map(plan -> plan.carts().stream().map(Cart::picks).toList().toString())
              .toList();
      assertEquals(plans.get(0), plans.get(1), wave.name);
    }
  }

  private static void check(Case wave, BatchPlan plan) {
    checkCarts(wave, plan);
    double singly = 0;
    double inArrivalOrder = 0;
    List<Order> open = new ArrayList<>();
    for (Order order : wave.batchable()) {
      singly += wave.shortest(List.of(order));
      open.add(order);
      if (!wave.fit(open)) {
        inArrivalOrder += wave.routed(open.subList(0, open.size() - 1));
        open = new ArrayList<>(List.of(order));
      }
    }
    assertEquals(singly, plan.lengthSingly(), 1e-6, wave.name);
    assertEquals(inArrivalOrder + wave.routed(open), plan.lengthInArrivalOrder(), 1e-6, wave.name);
  }

  private static void checkCarts(Case wave, BatchPlan plan) {
    List<Order> placed = new ArrayList<>();
    double total = 0;
    for (Cart cart : plan.carts()) {
      assertTrue(!cart.orders().isEmpty() && wave.fit(cart.orders()), wave.name + ": " + cart);
      placed.addAll(cart.orders());
      String here = null;
      for (CartPick pick : cart.picks()) {
        assertEquals(cart.orders().get(pick.tote() - 1), pick.order(), wave.name);
        assertEquals(
            pick.order().locations().get(pick.lineIndex()), pick.stop().location(), wave.name);
        total += wave.distances.between(here, pick.stop().location());
        here = pick.stop().location();
      }
      total += wave.distances.between(here, null);
      long lines =
          cart.picks().stream()
              .map(pick -> pick.tote() + "/" + pick.lineIndex())
              .distinct()
              .count();
      assertEquals(codes(cart.orders()).size(), lines, wave.name);
    }
    assertEquals(ids(wave.batchable()), ids(placed), wave.name);
    plan.unbatched().forEach(left -> placed.add(left.order()));
    assertEquals(ids(wave.orders), ids(placed), wave.name);
    assertEquals(total, plan.length(), 1e-6, wave.name);
    assertTrue(plan.length() <= plan.lengthInArrivalOrder(), wave.name);
  }

  /** The best of all partitions: a set is one cart, or two sets. */
  private static double best(List<Order> orders, Case wave, ToDoubleFunction<List<Order>> length) {
    double[] carts = new double[1 << orders.size()];
    double[] plans = new double[carts.length];
    for (int set = 1; set < carts.length; set++) {
      int members = set;
      List<Order> cart =
          IntStream.range(0, orders.size())
              .filter(at -> (members >> at & 1) == 1)
              .mapToObj(orders::get)
              .toList();
      carts[set] = wave.fit(cart) ? length.applyAsDouble(cart) : Double.POSITIVE_INFINITY;
      plans[set] = carts[set];
      for (int part = (set - 1) & set; part > 0; part = (part - 1) & set) {
        plans[set] = Math.min(plans[set], plans[part] + plans[set - part]);
      }
    }
    return plans[plans.length - 1];
  }

  private static List<String> codes(List<Order> orders) {
    return orders.stream().flatMap(order -> order.locations().stream()).toList();
  }

  private static List<String> ids(List<Order> orders) {
    return orders.stream().map(Order::id).sorted().toList();
  }
}
