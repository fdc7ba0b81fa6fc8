package io.pickpath.bench;

import io.pickpath.PickRouter;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.WarehouseFiles;
import io.pickpath.formats.batch.OrderFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * Batches waves with known totals on one thread of a warm JVM. The arguments are a time limit in
 * milliseconds, or 0 for the default effort, and folders, each with {@code layout.json}, {@code
 * locations.csv} and an {@code expected.csv} whose first columns are a file of orders, the most
 * weight and the best total.
 */
final class BatchGapReport {
  private static final Duration WARMING = Duration.ofSeconds(2);

  private record Wave(OrderBatcher batcher, List<Order> orders, double best) {
    double gap() {
      return 100 * (batcher.plan(orders).length() / best - 1);
    }
  }

  private BatchGapReport() {}

  static void run(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      System.err.println("usage: pickpath-bench batch-gaps MILLISECONDS FOLDER...");
      System.exit(2);
    }
    Duration limit = Duration.ofMillis(Long.parseLong(arguments[0]));
    System.out.println("| set | waves | mean gap | worst gap | longest time |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (String name : List.of(arguments).subList(1, arguments.length)) {
      List<Wave> waves = read(Path.of(name), limit);
      long warm = System.nanoTime() + (limit.isZero() ? 0 : WARMING.toNanos());
      for (int at = 0; System.nanoTime() < warm; at++) {
        waves.get(at % waves.size()).gap();
      }
      DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
      long longest = 0;
      for (Wave wave : waves) {
        long start = System.nanoTime();
        gaps.accept(wave.gap());
        longest = Math.max(longest, System.nanoTime() - start);
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.2f%% | %.2f%% | %.0f ms |%n",
          Path.of(name).getFileName(),
          waves.size(),
          gaps.getAverage(),
          gaps.getMax(),
          longest / 1e6);
    }
  }

  private static List<Wave> read(Path folder, Duration limit) throws IOException {
    PickRouter router =
        PickRouter.of(
            WarehouseFiles.read(folder.resolve("layout.json"), folder.resolve("locations.csv")));
    List<String> rows = Files.readAllLines(folder.resolve("expected.csv"));
    List<Wave> waves = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      OrderBatcher.Builder batcher =
          OrderBatcher.builder(router).maxWeight(Double.parseDouble(cells[1]));
      if (!limit.isZero()) {
        batcher.timeLimit(limit);
      }
      List<Order> orders = OrderFiles.read(folder.resolve(cells[0])).orders();
      waves.add(new Wave(batcher.build(), orders, Double.parseDouble(cells[2])));
    }
    return waves;
  }
}
