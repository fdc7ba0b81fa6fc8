package io.pickpath.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Engine;
import io.pickpath.Warehouse;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.sweep.TourPricer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OneBlockPricerTest {
  private static final int ORDERS = 120;

  /** Short aisles put stops on the crossings; long ones take several words. */
  private static OrderWave wave(Random random, int lines) {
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
    return new OrderWave(
        Request.tour(locations.floor(), locations.findAll(codes)),
        IntStream.rangeClosed(0, ORDERS).map(order -> order * lines).toArray(),
        new Loads(List.of()));
  }

  private static CartList carts(Random random, int mostOrders) {
    List<int[]> sets = new ArrayList<>();
    while (sets.size() < 30) {
      sets.add(random.ints(random.nextInt(mostOrders + 1), 0, ORDERS).distinct().toArray());
    }
    return CartList.of(sets);
  }

  @Test
  void smallCartsCostTheirShortestSequence() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 7919L);
      OrderWave wave = wave(random, 1);
      CartList carts = carts(random, 6);
      OneBlockPricer.of(wave).price(carts);
      for (int cart = 0; cart < carts.count(); cart++) {
        assertEquals(
            shortest(wave, wave.start, carts.orders(cart), 0), carts.length(cart), "seed " + seed);
      }
    }
  }

  private static long shortest(OrderWave wave, long from, int[] orders, int done) {
    long least = done == (1 << orders.length) - 1 ? wave.floor.distance(from, wave.end) : 1L << 60;
    for (int next = 0; next < orders.length; next++) {
      if ((done >> next & 1) == 0) {
        long place = wave.places[orders[next]];
        long rest = shortest(wave, place, orders, done | 1 << next);
        least = Math.min(least, wave.floor.distance(from, place) + rest);
      }
    }
    return least;
  }

  @Test
  void largeCartsCostWhatTheSweepSays() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      OrderWave wave = wave(random, 4);
      CartList carts = carts(random, 12);
      OneBlockPricer.of(wave).price(carts);
      List<Cart> priced = carts.toCarts();
      new SweepPricer(wave, TourPricer.of(wave.floor, Engine.JAVA).orElseThrow()).price(carts);
      for (int cart = 0; cart < carts.count(); cart++) {
        assertEquals(carts.length(cart), priced.get(cart).length(), "seed " + seed);
      }
    }
  }
}
