package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.NearestStops;
import io.pickpath.internal.problem.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No test here reads a clock: a limit of zero allows no work, and endless work must be ended. */
class HurriedRoutesTest {
  private static final int BAYS = 30;
  private static final double ENDLESS = 1e6;

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  private static Warehouse grid(int blocks, int aisles, int oneWayEvery) {
    AisleLayout.Builder layout = AisleLayout.builder().depot("0", 0);
    for (int x = 0; x < aisles; x++) {
      Aisle aisle = Aisle.at("" + x, 3 * x);
      Direction direction = x % 2 == 0 ? Direction.UP : Direction.DOWN;
      layout.aisle(x % oneWayEvery == oneWayEvery - 1 ? aisle.oneWay(direction) : aisle);
    }
    for (int cross = 0; cross <= blocks; cross++) {
      layout.crossAisle("cross" + cross, cross * BAYS);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int x = 0; x < aisles; x++) {
      for (int y = 0; y < blocks * BAYS; y++) {
        warehouse.location(x + "-" + y, "" + x, y);
      }
    }
    return warehouse.build();
  }

  private static List<String> picks(int blocks, int aisles, int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(pick -> random.nextInt(aisles) + "-" + random.nextInt(blocks * BAYS))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"3, 20, 11, 400", "11, 40, 99, 300", "11, 40, 1, 120", "11, 40, 99, 700"})
  void noLimitGivesMoreThanTheFirstRouteWhichIsDecent(
      int blocks, int aisles, int oneWayEvery, int count) {
    Warehouse warehouse = grid(blocks, aisles, oneWayEvery);
    List<String> codes = picks(blocks, aisles, count);
    PickRouter router = PickRouter.of(warehouse);
    double unhurried =
        PickRouter.builder(warehouse).solver("lk-native").build().route(codes).length();

    double first = router.within(Duration.ZERO).route(codes).length();
    assertTrue(first <= 1.4 * unhurried, first + " against " + unhurried);
    for (int micros = 250; micros <= 16_000; micros *= 2) {
      double length = router.within(Duration.ofNanos(1000L * micros)).route(codes).length();
      assertTrue(length <= 1.4 * unhurried, length + " in " + micros + " µs");
    }
    Thread.currentThread().interrupt();
    Route cancelled = PickRouter.builder(warehouse).effort(ENDLESS).build().route(codes);
    assertTrue(cancelled.length() <= 1.4 * unhurried && Thread.interrupted());
  }

  @ParameterizedTest
  @CsvSource({
    "lk-native, NATIVE, pp_lk_solve",
    "lk-java, JAVA, .Chain.",
    "branch-and-bound, NATIVE, pp_exact_solve",
    "branch-and-bound, JAVA, .JavaSearch."
  })
  void anInterruptEndsAnEndlessSearchWithItsBestRoute(String solver, Engine engine, String frame) {
    Warehouse warehouse = grid(30, 60, 99);
    List<String> codes = picks(30, 60, solver.startsWith("lk") ? 200 : 275);
    PickRouter router =
        PickRouter.builder(warehouse).solver(solver).engine(engine).effort(ENDLESS).build();
    CompletableFuture<Route> routed = new CompletableFuture<>();
    Thread thread = new Thread(() -> routed.complete(router.route(codes)));
    thread.setDaemon(true);
    thread.start();
    while (!Arrays.toString(thread.getStackTrace()).contains(frame)) {
      assertTrue(thread.isAlive() && !Thread.currentThread().isInterrupted());
      LockSupport.parkNanos(5_000_000);
    }

    thread.interrupt();

    Route route = routed.join();
    assertEquals(codes.size(), route.stops().size());
    assertFalse(route.isOptimal());
    Route greedy = PickRouter.builder(warehouse).solver("nearest-neighbour").build().route(codes);
    assertTrue(route.length() <= greedy.length());
  }

  @Test
  void theNearestStopIsTheOneThatAMatrixGives() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      RandomSite site = RandomSite.grid(random, 5, 4, 0.3, 0.1);
      List<String> codes = new ArrayList<>(site.codes);
      codes.removeAll(site.warehouse.unreachableCodes());
      if (codes.isEmpty()) {
        continue;
      }
      List<String> drawn = random.ints(25, 0, codes.size()).mapToObj(codes::get).toList();
      Request request = site.warehouse.resolver().job(drawn, false).request();
      long[] places = request.places();
      long[] cells = request.floor().distances(places);
      NearestStops search = request.floor().nearestStops(places);
      for (int from = 0; from < places.length; from++) {
        int row = from * places.length;
        int own = from;
        long least = Floor.UNREACHABLE;
        for (int to = 0; to < places.length; to += 3) {
          least = to == own ? least : Math.min(least, cells[row + to]);
        }
        int found = search.nearest(from, stop -> stop != own && stop % 3 == 0);
        assertEquals(least, cells[row + found], "seed " + seed);
      }
    }
  }
}
