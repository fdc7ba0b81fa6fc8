package io.pickpath.bench;

import io.pickpath.PickRouter;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Batches waves of orders with 1 to 10 uniformly random lines, 12 orders to a cart. The argument,
 * if any, is a floor such as {@code 11x20x100} or {@code 3x24x500/ONE_WAY}.
 */
final class BatchReport {
  private static final int MOST_LINES = 10;
  private static final int TOTES = 12;

  private BatchReport() {}

  static void run(String[] arguments) {
    String floor = arguments.length == 0 ? "3x23x500" : arguments[0];
    BenchWarehouse site = BenchWarehouse.parse(floor.replaceFirst("/|$", "/" + MOST_LINES + "$0"));
    PickRouter router = PickRouter.of(site.warehouse());
    System.out.printf(
        Locale.ROOT,
        "%s, engine %s, heap %d MB%n%n",
        floor,
        router.engine(),
        Runtime.getRuntime().maxMemory() >> 20);

    System.out.println(
        "| orders | time limit | time taken | shorter than arrival order | than singly |");
    System.out.println("| --- | --- | --- | --- | --- |");
    // The longest first, so that the short limits are measured in a warm JVM.
    time(router, orders(site, 5_000), 10_000);
    time(router, orders(site, 5_000), 1_000);
    time(router, orders(site, 5_000), 100);
    time(router, orders(site, 50_000), 10_000);

    System.out.println(
        "\n| orders | live heap during the search | per order |\n| --- | --- | --- |");
    for (int count : new int[] {5_000, 10_000, 25_000, 50_000}) {
      weigh(router, site, count);
    }
  }

  private static List<Order> orders(BenchWarehouse site, int count) {
    Random random = new Random(count);
    List<Order> orders = new ArrayList<>();
    for (List<String> codes : site.codes(count)) {
      orders.add(Order.of("O" + orders.size(), codes.subList(0, 1 + random.nextInt(MOST_LINES))));
    }
    return orders;
  }

  private static void time(PickRouter router, List<Order> orders, long millis) {
    OrderBatcher batcher =
        OrderBatcher.builder(router).maxOrders(TOTES).timeLimit(Duration.ofMillis(millis)).build();
    long start = System.nanoTime();
    BatchPlan plan = batcher.plan(orders);
    System.out.printf(
        Locale.ROOT,
        "| %,d | %.1f s | %.2f s | %.1f%% | %.1f%% |%n",
        orders.size(),
        millis / 1e3,
        (System.nanoTime() - start) / 1e9,
        100 * (1 - plan.length() / plan.lengthInArrivalOrder()),
        100 * (1 - plan.length() / plan.lengthSingly()));
  }

  /** Counts the orders themselves too, but not the warehouse. */
  private static void weigh(PickRouter router, BenchWarehouse site, int count) {
    long before = liveBytes();
    long[] during = {0};
    OrderBatcher.builder(router)
        .maxOrders(TOTES)
        .effort(0.05)
        .build()
        .plan(
            orders(site, count),
            share -> {
              if (share > 0.5 && during[0] == 0) {
                during[0] = liveBytes() - before;
              }
            });
    System.out.printf(
        Locale.ROOT, "| %,d | %.1f MB | %,d bytes |%n", count, during[0] / 1e6, during[0] / count);
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
