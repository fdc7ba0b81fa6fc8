package io.pickpath;

import static io.pickpath.SweepTest.SITES;
import static io.pickpath.SweepTest.forSeeds;
import static io.pickpath.SweepTest.isWalkable;
import static io.pickpath.SweepTest.randomCodes;
import static io.pickpath.SweepTest.regular;
import static io.pickpath.SweepTest.restrictsAPoint;
import static io.pickpath.SweepTest.walkableLists;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.internal.sweep.SweepKernel;
import io.pickpath.internal.sweep.SweepRouting;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernels of the sweep against each other. */
class SweepKernelsTest {
  @Test
  void everyKernelGivesTheSameRouteAloneAndInAWave() {
    assertTrue(SweepKernel.available().contains(SweepKernel.PORTABLE), "the library must load");
    forSeeds(
        SITES / 5,
        random -> {
          RandomSite site =
              RandomSite.grid(random, random.nextInt(1, 12), random.nextInt(2, 6), 0.1, 0);
          List<PickList> lists = walkableLists(random, site, 10, 30);
          for (int i = 0; i < 30; i++) {
            lists.add(PickList.of(randomCodes(random, site.codes, random.nextInt(40))));
          }
          assertKernelsAgree(site.warehouse, lists, true);
        });
  }

  /** Enough lists without priorities to fill the lanes, whether open or closed. */
  @Test
  void everyKernelGivesTheSameRouteOnGraphs() {
    forSeeds(
        SITES / 5,
        random -> {
          RandomSite site = RandomSite.paths(random, random.nextInt(1, 40));
          assertKernelsAgree(site.warehouse, walkableLists(random, site, 90, 20), false);
        });
  }

  @Test
  void everyKernelGivesTheSameRouteWithOneWayWalkways() {
    forSeeds(
        SITES / 10,
        random -> {
          RandomSite site =
              RandomSite.grid(random, 7, random.nextInt(2, 4), 0, random.nextDouble());
          List<PickList> lists = walkableLists(random, site, 40, 20);
          for (int i = 0; i < 20; i++) {
            lists.add(PickList.of(randomCodes(random, site.codes, random.nextInt(30))));
          }
          PickRouter sweep = PickRouter.builder(site.warehouse).solver("sweep").build();
          assertKernelsAgree(
              site.warehouse,
              lists.stream()
                  .filter(list -> sweep.routeLists(List.of(list)).get(0).isRouted())
                  .toList(),
              true);
        });
  }

  /** These fit the 32-bit kernels only once their common unit is divided out. */
  @ParameterizedTest
  @ValueSource(doubles = {1000, 1000.001, 300_000})
  void scalesWithoutOverflow(double unit) {
    Warehouse small = regular(4, 9, 1);
    Warehouse large = regular(4, 9, unit);
    Random random = new Random(5);
    List<PickList> lists = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      List<String> codes = randomCodes(random, List.copyOf(small.codes()), 30);
      lists.add(PickList.of(codes));
      assertEquals(
          unit * PickRouter.of(small).route(codes).length(),
          PickRouter.of(large).route(codes).length(),
          1e-4);
    }
    assertKernelsAgree(large, lists, true);
  }

  @Test
  void costsTooLargeFor32BitsAreExact() {
    AisleLayout.Builder layout =
        AisleLayout.builder().aisle("A", 0).aisle("B", 0.001).aisle("C", 1e8);
    layout.crossAisle("front", -1e8).crossAisle("back", 1e8).depot("A", -1e8);
    Warehouse warehouse =
        Warehouse.builder(layout.build())
            .location("near", "B", -99_999_999.999)
            .location("far", "C", 99_999_999.999)
            .build();
    Route route =
        PickRouter.builder(warehouse).solver("sweep").build().route(List.of("far", "near"));
    assertEquals(600_000_000, route.length());
    assertTrue(route.isOptimal());
    assertKernelsAgree(warehouse, List.of(PickList.of(List.of("far", "near"))), false);
  }

  @Test
  void eightCrossAislesAreTracedInSpans() {
    Warehouse warehouse = regular(8, 45, 1);
    PickList list = PickList.of(randomCodes(new Random(8), List.copyOf(warehouse.codes()), 200));
    assertKernelsAgree(warehouse, List.of(list), false);
    assertTrue(PickRouter.builder(warehouse).solver("sweep").build().route(list).isOptimal());
  }

  private static void assertKernelsAgree(
      Warehouse warehouse, List<PickList> lists, boolean withAuto) {
    Request[] requests =
        lists.stream()
            .filter(list -> isWalkable(warehouse, list) && !restrictsAPoint(warehouse, list))
            .map(warehouse.resolver()::request)
            .toArray(Request[]::new);
    SolverOptions options = SolverOptions.defaults();
    SolverOptions inJava = options.withEngine(Engine.JAVA);
    Ordering[] expected = orderEach(new Dispatch(new SweepRouting(), inJava), requests);
    for (SweepKernel kernel : SweepKernel.available()) {
      assertAgree(expected, new Dispatch(new SweepRouting(kernel), options), requests);
    }
    if (withAuto) {
      RoutingMethod auto = Registry.method("auto");
      assertAgree(
          orderEach(new Dispatch(auto, inJava), requests), new Dispatch(auto, options), requests);
    }
  }

  private static void assertAgree(Ordering[] expected, Dispatch strategy, Request[] requests) {
    Ordering[] together = strategy.orderTogether(requests);
    for (int i = 0; i < requests.length; i++) {
      Ordering alone = strategy.order(requests[i]);
      for (Ordering found : List.of(alone, together[i] != null ? together[i] : alone)) {
        assertArrayEquals(expected[i].lines(), found.lines());
        assertEquals(expected[i].lowerBound(), found.lowerBound());
      }
    }
  }

  private static Ordering[] orderEach(Dispatch dispatch, Request[] requests) {
    return Stream.of(requests).map(dispatch::order).toArray(Ordering[]::new);
  }
}
