package io.pickpath.internal.costing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Engine;
import io.pickpath.Warehouse;
import io.pickpath.internal.Budget;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.sweep.RouteCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OneBlockTravelTest {
  private static final int ORDERS = 120;

  /** Short aisles put stops on the crossings; long ones take several words. */
  private static CostModel model(Random random, int lines) {
    int aisles = random.nextInt(1, 8);
    int depth = random.nextBoolean() ? random.nextInt(1, 9) : 400;
    AisleLayout.Builder layout = AisleLayout.builder().crossAisle("F", 0).crossAisle("B", depth);
    for (int aisle = 0, x = -5; aisle < aisles; aisle++, x += random.nextInt(1, depth + 3)) {
      layout.aisle(Aisle.at("A" + aisle, x / 2.0));
    }
    layout.depot(
        "A" + random.nextInt(aisles), random.nextBoolean() ? 0 : random.nextInt(depth + 1));
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    String[] codes = new String[ORDERS * lines];
    for (int line = 0; line < codes.length; line++) {
      codes[line] = "L" + line;
      warehouse.location(codes[line], "A" + random.nextInt(aisles), random.nextInt(depth + 1));
    }
    Locations locations = Locations.of(warehouse.build());
    long[] places = locations.findAll(codes);
    List<PickSet> sets = new ArrayList<>();
    for (int first = 0; first < places.length; first += lines) {
      sets.add(PickSet.at(Arrays.copyOfRange(places, first, first + lines)));
    }
    long depot = locations.floor().depot();
    return new Costing(locations.floor(), Engine.JAVA).model(new PickSets(sets), depot, depot);
  }

  private static Walks carts(Random random, int mostOrders) {
    List<int[]> sets = new ArrayList<>();
    while (sets.size() < 30) {
      sets.add(random.ints(1 + random.nextInt(mostOrders), 0, ORDERS).distinct().toArray());
    }
    return Walks.of(sets);
  }

  @Test
  void smallCartsCostTheirShortestSequence() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 7919L);
      CostModel model = model(random, 1);
      Walks carts = carts(random, 6);
      OneBlockTravel.of(model).evaluate(carts);
      for (int cart = 0; cart < carts.count(); cart++) {
        assertEquals(
            shortest(model, model.start, carts.sets(cart), 0), carts.cost(cart), "seed " + seed);
      }
    }
  }

  private static long shortest(CostModel model, long from, int[] orders, int done) {
    long least =
        done == (1 << orders.length) - 1 ? model.costing.floor.distance(from, model.end) : 1L << 60;
    for (int next = 0; next < orders.length; next++) {
      if ((done >> next & 1) == 0) {
        long place = model.sets.places[orders[next]];
        long rest = shortest(model, place, orders, done | 1 << next);
        least = Math.min(least, model.costing.floor.distance(from, place) + rest);
      }
    }
    return least;
  }

  @Test
  void largeCartsCostWhatTheSweepSays() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      CostModel model = model(random, 4);
      Walks carts = carts(random, 12);
      OneBlockTravel.of(model).evaluate(carts);
      long[] costs = IntStream.range(0, carts.count()).mapToLong(carts::cost).toArray();
      RouteCosts sweep =
          RouteCosts.of(model.costing.floor, model.start, model.end, Engine.JAVA).orElseThrow();
      new SweepTravel(model, sweep, new RoutedTravel(model, Budget.unlimited())).evaluate(carts);
      for (int cart = 0; cart < carts.count(); cart++) {
        assertEquals(carts.cost(cart), costs[cart], "seed " + seed);
      }
    }
  }
}
