package io.pickpath.bench;

import io.pickpath.PickRouter;
import io.pickpath.Stock;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * How well batching keeps its time limits, with carts of 12 totes and items that each lie in five
 * bins. The arguments are {@code next}, {@code plan} or {@code stateless}, and floors such as
 * {@code 3x20x40/LANE}.
 */
final class BatchLimitReport {
  private static final int TOTES = 12;
  private static final int BINS = 5;
  private static final int ITEMS = 3000;
  private static final int POOL = 2000;
  private static final int CARTS = Integer.getInteger("carts", 40);
  private static final int WARMING_CALLS = 100;

  private final String floor;
  private final PickRouter router;
  private final List<List<String>> bins;

  private BatchLimitReport(String floor) {
    this.floor = floor;
    BenchWarehouse site = BenchWarehouse.parse(floor.replaceFirst("/|$", "/" + BINS + "$0"));
    router = PickRouter.of(site.warehouse()).prepare();
    bins = site.codes(ITEMS);
  }

  static void run(String[] arguments) {
    if (arguments.length == 0 || !List.of("next", "plan", "stateless").contains(arguments[0])) {
      System.err.println("usage: pickpath-bench batch-limits next|plan|stateless [FLOOR...]");
      System.exit(2);
    }
    List<String> floors =
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.of("3x20x40", "3x20x40/LANE", "3x12x30/MEZZANINE");
    switch (arguments[0]) {
      case "next" -> {
        header("floor", "median", "slowest", "more walk than without a limit", "median without");
        floors.forEach(floor -> new BatchLimitReport(floor).nextWithStock());
      }
      case "plan" -> {
        header("floor", "orders", "lines", "stock", "limit", "taken", "less than arrival order");
        floors.forEach(floor -> new BatchLimitReport(floor).plans());
      }
      default -> {
        header("floor", "median", "slowest");
        floors.forEach(floor -> new BatchLimitReport(floor).stateless());
      }
    }
  }

  /** The first carts of a pool, within 10 ms and without a limit. */
  private void nextWithStock() {
    List<Order> orders = orders(POOL, 10, true);
    double[] hurried = new double[CARTS];
    double[] unhurried = new double[CARTS];
    double length = drain(batcher(true), orders, unhurried);
    for (int warming = 0; warming < 3; warming++) {
      drain(batcher(true).timeLimit(Duration.ofMillis(10)), orders, new double[POOL / TOTES]);
    }
    double inTime = drain(batcher(true).timeLimit(Duration.ofMillis(10)), orders, hurried);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f ms | %.1f ms | %.1f%% | %.0f ms |%n",
        floor,
        hurried[CARTS / 2],
        hurried[CARTS - 1],
        100 * (inTime / length - 1),
        unhurried[CARTS / 2]);
  }

  /** Returns the walk of as many carts as there are times, which it sets and sorts. */
  private static double drain(OrderBatcher.Builder batcher, List<Order> orders, double[] millis) {
    OrderPool pool = batcher.build().newPool();
    orders.forEach(pool::add);
    double length = 0;
    for (int taken = 0; taken < millis.length; taken++) {
      long start = System.nanoTime();
      Cart cart = pool.next().orElseThrow();
      millis[taken] = (System.nanoTime() - start) / 1e6;
      length += cart.route().length();
    }
    Arrays.sort(millis);
    return length;
  }

  private void plans() {
    List<Order> few = orders(200, 10, true);
    warm(() -> batcher(true).timeLimit(Duration.ofMillis(50)).build().plan(few));
    plan(few, true, 50);
    plan(orders(2765, 40, true), true, 5000);
    plan(orders(2765, 40, false), false, 5000);
  }

  private void plan(List<Order> orders, boolean hasStock, long millis) {
    OrderBatcher batcher = batcher(hasStock).timeLimit(Duration.ofMillis(millis)).build();
    long start = System.nanoTime();
    BatchPlan plan = batcher.plan(orders);
    long nanos = System.nanoTime() - start;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d | %s | %,d ms | %,.0f ms | %.1f%% |%n",
        floor,
        orders.size(),
        orders.stream().mapToInt(order -> order.locations().size()).sum(),
        hasStock ? "yes" : "no",
        millis,
        nanos / 1e6,
        100 * (1 - plan.length() / plan.lengthInArrivalOrder()));
  }

  /** One cart from 5,000 open orders, with a new batcher each time. */
  private void stateless() {
    List<Order> orders = orders(5000, 10, false);
    Runnable call = () -> batcher(false).next(1).build().plan(orders);
    warm(call);
    double[] millis = new double[CARTS];
    for (int at = 0; at < CARTS; at++) {
      long start = System.nanoTime();
      call.run();
      millis[at] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT, "| %s | %.1f ms | %.1f ms |%n", floor, millis[CARTS / 2], millis[CARTS - 1]);
  }

  private OrderBatcher.Builder batcher(boolean hasStock) {
    OrderBatcher.Builder batcher = OrderBatcher.builder(router).totes(TOTES);
    if (!hasStock) {
      return batcher;
    }
    Stock.Builder rows = Stock.builder();
    for (int item = 0; item < ITEMS; item++) {
      for (String bin : bins.get(item)) {
        rows.add("item " + item, bin, 100);
      }
    }
    return batcher.stock(rows.build());
  }

  /** Orders of one to so many random items, or else of a bin of each. */
  private List<Order> orders(int count, int mostLines, boolean nameItems) {
    Random random = new Random(count);
    List<Order> orders = new ArrayList<>();
    while (orders.size() < count) {
      Order.Builder order = Order.builder("O" + orders.size());
      for (int line = random.nextInt(mostLines); line >= 0; line--) {
        int item = random.nextInt(ITEMS);
        if (nameItems) {
          order.item("item " + item, 1);
        } else {
          order.line(bins.get(item).get(0));
        }
      }
      orders.add(order.build());
    }
    return orders;
  }

  private static void warm(Runnable call) {
    for (int done = 0; done < WARMING_CALLS; done++) {
      call.run();
    }
  }

  private static void header(String... columns) {
    System.out.println("| " + String.join(" | ", columns) + " |");
    System.out.println("|" + " --- |".repeat(columns.length));
  }
}
