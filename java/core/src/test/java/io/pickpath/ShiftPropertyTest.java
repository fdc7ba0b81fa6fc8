package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.RandomShift.Kind;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderPool;
import io.pickpath.batch.UnbatchedOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

/** Plans and pools with totes, kinds of cart, groups, due times, ends, priorities and closures. */
class ShiftPropertyTest {
  @Test
  void aWaveHoldsEveryLimit() {
    for (int seed = 0; seed < 80; seed++) {
      RandomShift shift = new RandomShift(seed, 11 + seed % 30, 4);
      check(shift, shift.batcher(shift.router()).effort(0.01).build().plan(shift.orders));
    }
  }

  @Test
  void theNextCartsHoldEveryLimitAndEachTheMostUrgentOrderThatFindsOne() {
    for (int seed = 100; seed < 180; seed++) {
      RandomShift shift = new RandomShift(seed, 40, 4);
      int wanted = 1 + seed % 7;
      BatchPlan plan = shift.batcher(shift.router()).next(wanted).build().plan(shift.orders);
      check(shift, plan);
      List<Order> left =
          new ArrayList<>(batchable(shift).stream().sorted(shift.byUrgency).toList());
      List<Cart> gone = new ArrayList<>();
      for (Cart cart : plan.carts()) {
        assertTrue(
            cart.orders().contains(firstWithACart(shift, left, gone).orElseThrow()), shift.name);
        left.removeAll(cart.orders());
        gone.add(cart);
      }
      assertTrue(gone.size() == wanted || firstWithACart(shift, left, gone).isEmpty(), shift.name);
    }
  }

  @Test
  void aTinyWaveIsOptimalAndSaysSo() {
    for (int seed = 200; seed < 300; seed++) {
      RandomShift shift = new RandomShift(seed, 2 + seed % 5, seed % 5 < 2 ? 2 : 1);
      BatchPlan plan = shift.batcher(shift.router()).build().plan(shift.orders);
      check(shift, plan);
      int[] counts = shift.kinds.stream().mapToInt(Kind::count).toArray();
      assertEquals(best(shift, aboard(plan), counts), plan.length(), 1e-6, shift.name);
      assertTrue(plan.isOptimal(), shift.name);
    }
  }

  @Test
  void threadsDoNotChangeAPlan() {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (int seed = 300; seed < 306; seed++) {
        RandomShift shift = new RandomShift(seed, 60, 3);
        List<String> plans = new ArrayList<>();
        for (PickRouter.Builder router :
            List.of(shift.router(), shift.router().executor(threads, 4))) {
          plans.add(
              shift.batcher(router).effort(0.02).build().plan(shift.orders).carts().toString());
        }
        assertEquals(plans.get(0), plans.get(1), shift.name);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aPoolFollowsItsModelAsOrdersComeAndGo() {
    for (int seed = 400; seed < 440; seed++) {
      RandomShift shift = new RandomShift(seed, 80, 4);
      Random random = new Random(seed);
      OrderPool pool = shift.batcher(shift.router()).build().newPool();
      TreeSet<Order> waiting = new TreeSet<>(shift.byUrgency);
      for (Order order : shift.orders) {
        if (shift.isBatchable(order)) {
          pool.add(order);
          waiting.add(order);
        } else {
          assertThrows(InvalidInputException.class, () -> pool.add(order), shift.name);
        }
        Order other = shift.orders.get(random.nextInt(shift.orders.size()));
        if (random.nextInt(5) == 0) {
          assertEquals(waiting.remove(other), pool.cancel(other.id()), shift.name);
        } else if (random.nextInt(8) == 0) {
          Kind kind = shift.kinds.get(random.nextInt(shift.kinds.size()));
          Optional<Order> first =
              waiting.stream().filter(one -> shift.fit(List.of(one), kind)).findFirst();
          Optional<Cart> cart = pool.next(kind.name());
          assertEquals(first.isPresent(), cart.isPresent(), shift.name);
          cart.ifPresent(taken -> assertEquals(kind, shift.kindOf(taken)));
          cart.ifPresent(taken -> handOut(shift, taken, first.orElseThrow(), waiting));
        }
        assertEquals(List.copyOf(waiting), pool.waiting(), shift.name);
      }
      while (!waiting.isEmpty()) {
        handOut(shift, pool.next().orElseThrow(), waiting.first(), waiting);
      }
      assertEquals(Optional.empty(), pool.next());
    }
  }

  private static void handOut(RandomShift shift, Cart cart, Order first, Set<Order> waiting) {
    shift.assertSound(cart);
    assertTrue(cart.orders().contains(first), shift.name);
    cart.orders().forEach(order -> assertTrue(waiting.remove(order), shift.name));
  }

  private static void check(RandomShift shift, BatchPlan plan) {
    plan.carts().forEach(shift::assertSound);
    assertEquals(
        plan.carts().stream().mapToDouble(cart -> cart.route().length()).sum(),
        plan.length(),
        1e-6);
    for (Kind kind : shift.kinds) {
      assertTrue(used(shift, kind, plan.carts()) <= kind.count(), shift.name);
    }
    List<Order> placed = new ArrayList<>(aboard(plan));
    placed.addAll(plan.waiting());
    placed.sort((one, other) -> shift.terms(one).arrival() - shift.terms(other).arrival());
    assertEquals(batchable(shift), placed, shift.name);
    assertEquals(
        shift.orders.stream().filter(order -> !placed.contains(order)).toList(),
        plan.unbatched().stream().map(UnbatchedOrder::order).toList(),
        shift.name);
    List<Order> leaders =
        plan.carts().stream().map(cart -> Collections.min(cart.orders(), shift.byUrgency)).toList();
    assertEquals(leaders.stream().sorted(shift.byUrgency).toList(), leaders, shift.name);
    assertEquals(
        plan.waiting().stream().sorted(shift.byUrgency).toList(), plan.waiting(), shift.name);
  }

  @Test
  void noOrderWaitsWhileACartIsFreeForIt() {
    int waves = 0;
    for (int seed = 500; seed < 560; seed++) {
      RandomShift shift = new RandomShift(seed, 5 + seed % 40, 3);
      BatchPlan plan = shift.batcher(shift.router()).effort(0.01).build().plan(shift.orders);
      waves += plan.waiting().isEmpty() ? 0 : 1;
      assertFalse(firstWithACart(shift, plan.waiting(), plan.carts()).isPresent(), shift.name);
    }
    assertTrue(waves >= 10, "waves with too few carts: " + waves);
  }

  private static Optional<Order> firstWithACart(
      RandomShift shift, List<Order> orders, List<Cart> gone) {
    List<Kind> free =
        shift.kinds.stream().filter(kind -> used(shift, kind, gone) < kind.count()).toList();
    return orders.stream()
        .filter(order -> free.stream().anyMatch(kind -> shift.fit(List.of(order), kind)))
        .findFirst();
  }

  private static long used(RandomShift shift, Kind kind, List<Cart> carts) {
    return carts.stream().filter(cart -> shift.kindOf(cart).equals(kind)).count();
  }

  private static List<Order> batchable(RandomShift shift) {
    return shift.orders.stream().filter(shift::isBatchable).toList();
  }

  private static List<Order> aboard(BatchPlan plan) {
    return plan.carts().stream().flatMap(cart -> cart.orders().stream()).toList();
  }

  /** Tries every cart for the first order, of every kind that is left. */
  private static double best(RandomShift shift, List<Order> orders, int[] counts) {
    double best = orders.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (int set = 1; set < 1 << orders.size(); set += 2) {
      List<Order> cart = RandomShift.some(orders, set);
      for (int kind = 0; kind < counts.length; kind++) {
        if (counts[kind] > 0 && shift.fit(cart, shift.kinds.get(kind))) {
          counts[kind]--;
          best =
              Math.min(
                  best, shift.shortest(cart) + best(shift, RandomShift.some(orders, ~set), counts));
          counts[kind]++;
        }
      }
    }
    return best;
  }
}
