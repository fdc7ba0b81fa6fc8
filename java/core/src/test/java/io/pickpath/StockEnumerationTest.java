package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.RandomStockCase.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Seeded lists with splits, ranks, shortages, closures and several ends, against enumeration. */
class StockEnumerationTest {
  private static final int SITES = Integer.getInteger("pickpath.sites", 60);

  @Test
  void onTwoWayGrids() {
    check(random -> RandomSite.grid(random, random.nextInt(2, 6), random.nextInt(2, 5), 0.2, 0));
  }

  @Test
  void onOneWayGrids() {
    check(random -> RandomSite.grid(random, random.nextInt(2, 6), random.nextInt(2, 4), 0.1, 0.5));
  }

  @Test
  void onGraphs() {
    check(
        random ->
            RandomSite.graph(random, random.nextInt(3, 14), random.nextInt(3) == 0 ? 0.6 : 0));
  }

  private static void check(Function<Random, RandomSite> sites) {
    int routed = 0;
    for (int seed = 0; seed < SITES; seed++) {
      Random random = new Random(seed * 7919L);
      RandomSite site = sites.apply(random);
      PickRouter router = PickRouter.builder(site.warehouse).allowShortages(true).build();
      for (int i = 0; i < 8; i++) {
        try {
          routed += check(router, new RandomStockCase(random, site));
        } catch (AssertionError | RuntimeException failure) {
          throw new AssertionError("seed " + seed + ", list " + i + ": " + failure, failure);
        }
      }
    }
    assertTrue(routed > 4 * SITES, "most lists have a route");
  }

  private static int check(PickRouter router, RandomStockCase given) {
    double shortest = given.shortest();
    Stock stock = given.stock();
    if (Double.isInfinite(shortest)) {
      assertThrows(UnreachableLocationException.class, () -> router.route(given.list, stock));
      return 0;
    }
    Route route = router.route(given.list, stock);
    given.follow(route);
    assertEquals(shortest, route.length());
    assertEquals(shortest, given.length(route));
    assertTrue(route.isOptimal(), "proven");
    assertTrue(route.lengthFromFirstBins().orElseThrow() >= shortest, "first bins");
    assertLinesAreServed(given.list, route);
    for (String item : given.items()) {
      assertDrawnByRank(given, item, route, stock);
    }
    return 1;
  }

  private static void assertLinesAreServed(PickList list, Route route) {
    double[] served = new double[list.codes().size()];
    int[] stops = new int[served.length];
    double priority = Double.NEGATIVE_INFINITY;
    for (Stop stop : route.stops()) {
      served[stop.lineIndex()] += stop.quantity();
      stops[stop.lineIndex()]++;
      assertEquals(stop.item().isPresent(), stop.quantity() > 0);
      assertTrue(list.priority(stop.lineIndex()) >= priority, "priorities");
      priority = list.priority(stop.lineIndex());
    }
    for (int line = 0; line < served.length; line++) {
      assertEquals(
          list.quantity(line), served[line] + route.shortages().getOrDefault(line, 0.0), 1e-9);
      assertTrue(list.item(line).isPresent() || stops[line] == 1, "a fixed line has one stop");
    }
  }

  private static void assertDrawnByRank(
      RandomStockCase given, String item, Route route, Stock after) {
    Map<String, Integer> taken = new HashMap<>();
    for (Stop stop : route.stops()) {
      if (stop.item().filter(item::equals).isPresent()) {
        taken.merge(stop.location(), (int) Math.round(10 * stop.quantity()), Integer::sum);
      }
    }
    assertEquals(given.tenthsServed(item), taken.values().stream().mapToInt(n -> n).sum());
    List<Row> rows = given.reachableRows(item);
    int fromFirstRank = 0;
    for (String bin : taken.keySet()) {
      int held = tenths(rows, bin, 0) + tenths(rows, bin, 1);
      assertEquals(held - taken.get(bin), 10 * after.quantity(item, bin), 1e-9);
      assertTrue(taken.get(bin) <= held, "overdrawn");
      fromFirstRank += Math.min(taken.get(bin), tenths(rows, bin, 0));
      boolean othersWouldDo = true;
      for (int rank = 0; rank < 2; rank++) {
        int elsewhere = 0;
        for (String other : taken.keySet()) {
          elsewhere += other.equals(bin) ? 0 : tenths(rows, other, rank);
        }
        othersWouldDo &= elsewhere >= given.tenthsFromRank(item, rank);
      }
      assertTrue(!othersWouldDo, "the stop at " + bin + " is not needed");
    }
    assertEquals(given.tenthsFromRank(item, 0), fromFirstRank, "the lower rank is used up first");
  }

  private static int tenths(List<Row> rows, String bin, int rank) {
    return rows.stream()
        .filter(row -> row.location().equals(bin) && row.rank() == rank)
        .mapToInt(Row::tenths)
        .sum();
  }
}
