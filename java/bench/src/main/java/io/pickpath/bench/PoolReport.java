package io.pickpath.bench;

import io.pickpath.PickRouter;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;

/**
 * Takes carts of 12 totes from pools of orders with 1 to 10 uniformly random lines. The arguments
 * are {@code latency} or {@code drain}, or neither for both, and floors such as {@code 11x20x100}
 * or {@code 3x24x500/ONE_WAY}.
 */
final class PoolReport {
  private static final int MOST_LINES = 10;
  private static final int TOTES = 12;
  private static final int WARM_UP_CARTS = 300;
  private static final int TIMED_CARTS = 1000;
  private static final int DRAINED_ORDERS = 2000;

  private final String floor;
  private final BenchWarehouse warehouse;
  private final OrderBatcher.Builder batcher;

  private PoolReport(String floor) {
    this.floor = floor;
    warehouse = BenchWarehouse.parse(floor.replaceFirst("/|$", "/" + MOST_LINES + "$0"));
    batcher = OrderBatcher.builder(PickRouter.of(warehouse.warehouse())).totes(TOTES);
  }

  static void run(String[] arguments) {
    List<String> floors = new ArrayList<>(List.of(arguments));
    boolean onlyLatency = floors.remove("latency");
    boolean onlyDrain = floors.remove("drain");
    if (floors.isEmpty()) {
      floors = List.of("1x20x40", "3x20x40", "11x20x100");
    }
    if (!onlyDrain) {
      System.out.println(
          "| floor | orders waiting | median | 99th percentile | the same in processor time | add"
              + " |");
      System.out.println("| --- | --- | --- | --- | --- | --- |");
      for (String floor : floors) {
        new PoolReport(floor).time(5_000);
        new PoolReport(floor).time(50_000);
      }
    }
    if (!onlyLatency) {
      System.out.println("\n| floor | cart by cart | 10 s plan | more walk | arrival order |");
      System.out.println("| --- | --- | --- | --- | --- |");
      floors.forEach(floor -> new PoolReport(floor).drain());
    }
  }

  /** New orders replace those taken, so the pool keeps its size. */
  private void time(int size) {
    OrderPool pool = batcher.build().newPool();
    Iterator<Order> arrivals = orders(size + TOTES * (WARM_UP_CARTS + TIMED_CARTS)).iterator();
    double[] millis = new double[TIMED_CARTS];
    double[] processorMillis = new double[TIMED_CARTS];
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long addNanos = 0;
    int added = 0;
    for (int cart = -WARM_UP_CARTS; cart < TIMED_CARTS; cart++) {
      long start = System.nanoTime();
      for (; pool.size() < size; added++) {
        pool.add(arrivals.next());
      }
      long asked = System.nanoTime();
      addNanos += asked - start;
      long used = threads.getCurrentThreadCpuTime();
      pool.next();
      processorMillis[Math.max(0, cart)] = (threads.getCurrentThreadCpuTime() - used) / 1e6;
      millis[Math.max(0, cart)] = (System.nanoTime() - asked) / 1e6;
    }
    Arrays.sort(millis);
    Arrays.sort(processorMillis);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.1f ms | %.1f ms | %.1f ms | %.0f µs |%n",
        floor,
        size,
        millis[TIMED_CARTS / 2],
        millis[TIMED_CARTS * 99 / 100],
        processorMillis[TIMED_CARTS * 99 / 100],
        addNanos / 1e3 / added);
  }

  private void drain() {
    List<Order> orders = orders(DRAINED_ORDERS);
    OrderPool pool = batcher.build().newPool();
    orders.forEach(pool::add);
    double length = 0;
    for (Optional<Cart> cart = pool.next(); cart.isPresent(); cart = pool.next()) {
      length += cart.get().route().length();
    }
    BatchPlan plan = batcher.timeLimit(Duration.ofSeconds(10)).build().plan(orders);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f | %,.0f | %.1f%% | %,.0f |%n",
        floor,
        length,
        plan.length(),
        100 * (length / plan.length() - 1),
        plan.lengthInArrivalOrder());
  }

  private List<Order> orders(int count) {
    Random random = new Random(count);
    List<Order> orders = new ArrayList<>();
    for (List<String> codes : warehouse.codes(count)) {
      orders.add(Order.of("O" + orders.size(), codes.subList(0, 1 + random.nextInt(MOST_LINES))));
    }
    return orders;
  }
}
