package io.pickpath.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.ShortageException;
import io.pickpath.SolverRefusedException;
import io.pickpath.Stock;
import io.pickpath.UnknownLocationException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class OrderPoolTest {
  private static final PickRouter ROUTER = PickRouter.of(OrderBatcherTest.warehouse(2, 8, 20, 1));

  private static List<String> ids(Optional<Cart> cart) {
    return cart.orElseThrow().orders().stream().map(Order::id).toList();
  }

  @Test
  void theMostUrgentOrderTakesAlongThoseOnItsWay() {
    OrderPool pool = OrderBatcher.builder(ROUTER).totes(2).build().newPool();
    pool.add(Order.of("near", List.of("0-3")));
    pool.add(Order.of("nearer", List.of("0-2")));
    pool.add(Order.of("far", List.of("7-30")));
    pool.add(
        Order.builder("lorry").line("7-31").due(Instant.parse("2030-01-01T14:00:00Z")).build());
    assertEquals(List.of("far", "lorry"), ids(pool.next()));
    assertFalse(pool.cancel("far"));
    assertEquals(List.of("near", "nearer"), ids(pool.next()));
    assertEquals(Optional.empty(), pool.next());
  }

  @Test
  void aRefusedCallChangesNothing() {
    OrderPool pool = OrderBatcher.builder(ROUTER).totes(2).toteWeight(5).build().newPool();
    pool.add(Order.of("a", List.of("0-3")));
    assertThrows(InvalidInputException.class, () -> pool.add(Order.of("a", List.of("0-4"))));
    assertThrows(UnknownLocationException.class, () -> pool.add(Order.of("b", List.of("nowhere"))));
    assertThrows(
        InvalidInputException.class, () -> pool.add(Order.builder("c").line("0-1", 6).build()));
    assertThrows(InvalidInputException.class, () -> pool.next("pallet"));
    assertEquals("[a [0-3]]", pool.waiting().toString());
  }

  @Test
  void theOrdersOfACartThatTheSolverRefusesStillWait() {
    PickRouter router = PickRouter.builder(ROUTER.warehouse()).solver("subset-dp").build();
    OrderPool pool = OrderBatcher.builder(router).totes(60).build().newPool();
    OrderBatcherTest.randomOrders(60, 2, 8, 40).forEach(pool::add);
    assertThrows(SolverRefusedException.class, pool::next);
    assertEquals(60, pool.size());
  }

  /** More places than the estimates have zones, so that neighbours share one. */
  @Test
  void aDrainedPoolWalksFarLessThanArrivalOrder() {
    PickRouter router = PickRouter.of(OrderBatcherTest.warehouse(3, 20, 100, 1));
    List<Order> orders = OrderBatcherTest.randomOrders(600, 6, 20, 300);
    OrderBatcher.Builder batcher = OrderBatcher.builder(router).totes(12);
    OrderPool pool = batcher.build().newPool();
    orders.forEach(pool::add);
    List<Cart> carts = new ArrayList<>();
    while (pool.size() > 0) {
      carts.add(pool.next().orElseThrow());
    }
    BatchPlan plan = batcher.next(orders.size()).build().plan(orders);
    assertEquals(carts.toString(), plan.carts().toString());
    assertEquals(50, carts.size());
    assertTrue(plan.length() < 0.7 * plan.lengthInArrivalOrder(), plan.toString());
  }

  @Test
  void aCartThatIsGivenBackKeepsItsTurnAndItsStock() {
    Stock stock = Stock.builder().add("glue", "0-3", 2).add("glue", "7-30", 3).build();
    OrderBatcher batcher = OrderBatcher.builder(ROUTER).totes(2).stock(stock).build();
    OrderPool pool = batcher.newPool();
    pool.add(Order.builder("first").item("glue", 3).build());
    pool.add(Order.builder("second").item("glue", 2).build());
    Cart cart = pool.next().orElseThrow();
    pool.add(Order.of("later", List.of("0-2")));

    assertThrows(InvalidInputException.class, () -> batcher.newPool().giveBack(cart));
    pool.add(Order.of("first", List.of("0-2")));
    assertThrows(InvalidInputException.class, () -> pool.giveBack(cart));
    pool.cancel("first");
    pool.giveBack(cart);
    assertEquals(
        List.of("first", "second", "later"), pool.waiting().stream().map(Order::id).toList());
    assertThrows(
        ShortageException.class, () -> pool.add(Order.builder("third").item("glue", 1).build()));

    assertTrue(pool.cancel("second"));
    assertEquals(2, stock.quantity("glue"));
    assertEquals(List.of("first", "later"), ids(pool.next()));
    assertEquals(2, stock.quantity("glue"));
    assertThrows(InvalidInputException.class, () -> pool.giveBack(cart));
  }

  /** At this effort the cart's route is searched until the interrupt. */
  @Test
  void addingAndCancellingDoNotWaitForACartsSearch() throws Exception {
    PickRouter endless =
        PickRouter.builder(ROUTER.warehouse()).solver("lk-java").effort(1e6).build();
    Stock.Builder rows = Stock.builder().add("glue", "0-1", 1);
    for (int item = 0; item < 60; item++) {
      rows.add("I" + item, item % 8 + "-" + (1 + item * 7 % 39), 1);
    }
    Stock stock = rows.build();
    OrderPool pool = OrderBatcher.builder(endless).totes(60).stock(stock).build().newPool();
    for (int item = 0; item < 60; item++) {
      pool.add(Order.builder("O" + item).item("I" + item, 1).build());
    }
    FutureTask<Optional<Cart>> next = new FutureTask<>(pool::next);
    Thread picker = new Thread(next);
    picker.start();
    try {
      while (pool.size() > 0) {
        Thread.sleep(1);
      }
      for (int times = 0; times < 200; times++) {
        pool.add(Order.builder("late").item("glue", 1).build());
        assertTrue(pool.cancel("late"));
      }
      assertEquals(1, stock.quantity("glue"));
      assertFalse(next.isDone());
    } finally {
      picker.interrupt();
    }
    assertEquals(60, ids(next.get()).size());
  }

  @Test
  void eightThreadsLoseNoOrderAndDoubleNone() throws Exception {
    int threads = 8;
    List<Order> orders = OrderBatcherTest.randomOrders(4000, 3, 8, 40);
    OrderPool pool = OrderBatcher.builder(ROUTER).totes(6).build().newPool();
    AtomicIntegerArray departures = new AtomicIntegerArray(orders.size());
    CyclicBarrier start = new CyclicBarrier(threads);
    List<Callable<Integer>> workers = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      int first = thread;
      workers.add(
          () -> {
            Random random = new Random(first);
            int cancelled = 0;
            start.await();
            for (int at = first; at < orders.size(); at += threads) {
              pool.add(orders.get(at));
              int recent = Math.max(0, at - random.nextInt(3 * threads));
              if (random.nextInt(3) == 0 && pool.cancel("O" + recent)) {
                departures.incrementAndGet(recent);
                cancelled++;
              } else if (random.nextInt(8) == 0) {
                pool.next().ifPresent(cart -> depart(cart.orders(), departures));
              }
            }
            return cancelled;
          });
    }
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Integer> cancelled : executor.invokeAll(workers)) {
        assertTrue(cancelled.get() > 0);
      }
    } finally {
      executor.shutdown();
    }
    assertTrue(pool.size() < orders.size() / 2);
    depart(pool.waiting(), departures);
    for (int order = 0; order < orders.size(); order++) {
      assertEquals(1, departures.get(order), "order " + order);
    }
  }

  private static void depart(List<Order> orders, AtomicIntegerArray departures) {
    orders.forEach(order -> departures.incrementAndGet(Integer.parseInt(order.id().substring(1))));
  }
}
