package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.internal.floor.Floor;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every way in which a floor finds distances, against JGraphT's Dijkstra on the model. */
class DistancesTest {
  private static final int PLACES = 16;

  @Test
  void closedForms() {
    check(60, random -> RandomSite.grid(random, random.nextInt(1, 7), random.nextInt(2, 6), 0, 0));
  }

  @Test
  void tablesOfJunctions() {
    check(30, random -> RandomSite.grid(random, 6, 5, 0.3, random.nextInt(2) * 0.6));
    check(60, random -> RandomSite.graph(random, random.nextInt(2, 40), random.nextInt(2) * 0.8));
  }

  @Test
  void searchesWithLandmarksOnFloorsTooLargeForATable() {
    for (double oneWayChance : new double[] {0, 0.7}) {
      check(1, random -> RandomSite.grid(random, 30, 16, 0.1, oneWayChance));
      check(3, random -> RandomSite.graph(random, 1500, oneWayChance));
    }
  }

  private static void check(int seeds, Function<Random, RandomSite> sites) {
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed * 7919L);
      RandomSite site = sites.apply(random);
      PickList.Builder list = PickList.builder().startAnywhere().endAnywhere();
      for (int i = 0; i < seed % 3 && !site.closures.isEmpty(); i++) {
        list.close(site.closures.get(random.nextInt(site.closures.size())));
      }
      List<String> codes = Stream.generate(() -> site.anyCode(random)).limit(PLACES).toList();
      check(site, list.build(), codes, "seed " + seed);
    }
  }

  private static void check(RandomSite site, PickList closing, List<String> codes, String seed) {
    ListResolver compiled = site.warehouse.resolver();
    compiled.floor().prepare();
    Floor floor = compiled.request(closing).floor();
    RandomSite.Distances model = site.distances(closing.closures());
    long[] places = codes.stream().mapToLong(compiled::find).toArray();
    long[] matrix = floor.distances(places);
    int[] stages = floor.stages(places);
    for (int to = 0; to < PLACES; to++) {
      long[] column = floor.distancesTo(places, places[to]);
      for (int from = 0; from < PLACES; from++) {
        double there = model.between(codes.get(from), codes.get(to));
        double back = model.between(codes.get(to), codes.get(from));
        long expected = Double.isFinite(there) ? Math.round(1000 * there) : Floor.UNREACHABLE;
        assertEquals(expected, matrix[from * PLACES + to], seed);
        assertEquals(expected, column[from], seed);
        assertEquals(expected, floor.distance(places[from], places[to]), seed);
        int later = stages == null ? 0 : Integer.compare(stages[to], stages[from]);
        assertEquals(Double.isFinite(there + back), later == 0, seed);
        assertFalse(Double.isFinite(there) && later < 0, seed);
      }
    }
  }
}
