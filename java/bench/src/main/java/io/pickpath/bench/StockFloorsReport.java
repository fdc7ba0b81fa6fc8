package io.pickpath.bench;

import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Chooses bins on generated floors. Each item lies in 5 random bins of 1 to 6 pieces, and 1 to 4
 * are wanted. The arguments are floors with the items of a list, such as {@code
 * 3x20x40/30/ONE_WAY}.
 */
final class StockFloorsReport {
  private static final int BINS = 5;
  private static final int LISTS = 7;
  private static final List<String> SHAPES =
      List.of(
          "3x20x40/10",
          "3x20x40/30",
          "3x20x40/60",
          "3x20x40/30/FREE_END",
          "3x20x40/30/PRIORITY",
          "1x21x40/30/VEE",
          "5x20x40/30",
          "3x12x30/30/MEZZANINE",
          "3x20x40/30/LANE",
          "3x20x40/30/ONE_WAY",
          "11x20x40/30");

  private StockFloorsReport() {}

  static void run(String[] arguments) {
    System.out.println("| Floor/items | Proven | Over the bound | Median | Slowest | Saving |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (String shape : arguments.length == 0 ? SHAPES : List.of(arguments)) {
      time(shape);
    }
  }

  private static void time(String shape) {
    BenchWarehouse floor = BenchWarehouse.parse(shape);
    int priorities = floor.kind() == BenchWarehouse.Kind.PRIORITY ? 3 : 1;
    PickRouter router = PickRouter.of(floor.warehouse());
    List<String> codes = router.warehouse().codes();
    Random random = new Random(2024);
    double[] millis = new double[LISTS];
    int proven = 0;
    double overBound = 0;
    double savings = 0;
    for (int i = 0; i < LISTS; i++) {
      Stock.Builder rows = Stock.builder();
      PickList.Builder list = PickList.builder();
      for (int item = 0; item < floor.picks(); item++) {
        list.addItem("item " + item, random.nextInt(1, 5), item % priorities);
        for (int bin = 0; bin < BINS; bin++) {
          rows.add("item " + item, codes.get(random.nextInt(codes.size())), random.nextInt(1, 7));
        }
      }
      if (floor.kind() == BenchWarehouse.Kind.FREE_END) {
        list.endAnywhere();
      }
      Stock stock = rows.build();
      long start = System.nanoTime();
      Route route = router.route(list.build(), stock);
      millis[i] = (System.nanoTime() - start) / 1e6;
      proven += route.isOptimal() ? 1 : 0;
      overBound += 100 * (route.length() / route.lowerBound().orElse(0) - 1) / LISTS;
      savings += 100 * (1 - route.length() / route.lengthFromFirstBins().orElseThrow()) / LISTS;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d of %d | %.1f%% | %.0f ms | %.0f ms | %.0f%% |%n",
        shape,
        proven,
        LISTS,
        overBound,
        millis[LISTS / 2],
        millis[LISTS - 1],
        savings);
  }
}
