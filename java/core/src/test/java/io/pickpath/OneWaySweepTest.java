package io.pickpath;

import static io.pickpath.SweepTest.SITES;
import static io.pickpath.SweepTest.forSeeds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sweep on floors with one-way walkways. It may find no proof there, but only seldom. */
class OneWaySweepTest {
  private int proofs;
  private int refusals;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.4, 0.8})
  void equalsBruteForceOnGrids(double oneWayChance) {
    forSeeds(
        SITES / 2,
        random -> {
          int aisles = random.nextInt(1, 7);
          assertEqualsBruteForce(
              random, RandomSite.grid(random, aisles, random.nextInt(2, 5), 0.15, oneWayChance));
        });
    assertSeldomRefused();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.9})
  void equalsBruteForceOnGraphs(double oneWayChance) {
    forSeeds(
        SITES,
        random ->
            assertEqualsBruteForce(
                random, RandomSite.graph(random, random.nextInt(2, 10), oneWayChance)));
    assertSeldomRefused();
  }

  @Test
  void provesLongListsAsBranchAndBoundDoes() {
    forSeeds(
        SITES / 5,
        random -> {
          RandomSite site =
              RandomSite.grid(random, 9, random.nextInt(2, 4), 0, random.nextDouble());
          PickRouter search = PickRouter.builder(site.warehouse).solver("branch-and-bound").build();
          for (PickList list : SweepTest.walkableLists(random, site, 6, 25)) {
            Route searched = search.route(list);
            Route swept = sweep(site.warehouse, Engine.NATIVE, list);
            assertTrue(swept == null || swept.length() <= searched.length());
            assertTrue(swept == null || swept.length() >= searched.lowerBound().orElseThrow());
          }
        });
    assertSeldomRefused();
  }

  /** Short one-way pieces and long detours are what a small modulus gets wrong, and prices mend. */
  @Test
  void provesOneWayCrossAislesAsTheSubsetProgrammeDoes() {
    forSeeds(
        SITES / 25,
        random -> {
          AisleLayout.Builder layout = AisleLayout.builder().depot("0", 0);
          for (int cross = 0; cross < 4; cross++) {
            CrossAisle walkway = CrossAisle.at("C" + cross, 40 * cross);
            Direction direction = random.nextBoolean() ? Direction.LEFT : Direction.RIGHT;
            layout.crossAisle(cross == 2 ? walkway : walkway.oneWay(direction));
          }
          for (int aisle = 0; aisle < 7; aisle++) {
            layout.aisle("" + aisle, 2 * aisle);
          }
          Warehouse.Builder site = Warehouse.builder(layout.build());
          for (int bin = 0; bin < 200; bin++) {
            site.location("L" + bin, "" + random.nextInt(7), random.nextInt(121));
          }
          Warehouse warehouse = site.build();
          PickRouter exact = PickRouter.builder(warehouse).solver("subset-dp").build();
          for (int i = 0; i < 40; i++) {
            PickList.Builder list = PickList.builder();
            random.ints(9, 0, 200).forEach(bin -> list.add("L" + bin));
            switch (i % 4) {
              case 1 -> list.start("L0").end("L1");
              case 2 -> list.start("L2").endAnywhere();
              case 3 -> list.startAnywhere().endAnywhere();
              default -> {}
            }
            Route swept = sweep(warehouse, Engine.NATIVE, list.build());
            assertTrue(swept == null || swept.length() == exact.route(list.build()).length());
          }
        });
    assertSeldomRefused();
  }

  /** All twenty aisles are walked up and only one down, which no modulus on offer can count. */
  @Test
  void leavesToTheSearchWhatItCannotProve() {
    AisleLayout.Builder layout = AisleLayout.builder().aisle("back", -1).depot("back", 0);
    for (int aisle = 0; aisle < 20; aisle++) {
      layout.aisle(Aisle.at("A" + aisle, aisle).oneWay(Direction.UP));
    }
    Warehouse.Builder site =
        Warehouse.builder(layout.crossAisle("F", 0).crossAisle("B", 50).build());
    for (int aisle = 0; aisle < 20; aisle++) {
      site.location("L" + aisle, "A" + aisle, 25);
    }
    Warehouse warehouse = site.build();
    List<String> codes = List.copyOf(warehouse.codes());
    PickRouter sweep = PickRouter.builder(warehouse).solver("sweep").build();
    assertThrows(SolverRefusedException.class, () -> sweep.route(codes));
    PickRouter auto = PickRouter.of(warehouse);
    for (Route route : List.of(auto.route(codes), auto.routeAll(List.of(codes)).get(0).route())) {
      assertEquals(20 * 100 + 20 * 21, route.length());
      assertTrue(route.isOptimal());
    }
  }

  private void assertEqualsBruteForce(Random random, RandomSite site) {
    for (PickList list : SweepTest.walkableLists(random, site, 8, 6)) {
      if (SweepTest.restrictsAPoint(site.warehouse, list)) {
        continue;
      }
      ReferenceRoutes reference = new ReferenceRoutes(site, list);
      double shortest = reference.bruteForce();
      for (Engine engine : Engine.values()) {
        Route route = sweep(site.warehouse, engine, list);
        if (route != null) {
          reference.assertValid(route);
          assertEquals(shortest, route.length());
        }
      }
    }
  }

  /** A proven route, or null. */
  private Route sweep(Warehouse warehouse, Engine engine, PickList list) {
    try {
      Route route =
          PickRouter.builder(warehouse).solver("sweep").engine(engine).build().route(list);
      assertTrue(route.isOptimal());
      proofs++;
      return route;
    } catch (SolverRefusedException refusal) {
      refusals++;
      return null;
    }
  }

  private void assertSeldomRefused() {
    assertTrue(proofs > 20 * refusals, proofs + " proofs and " + refusals + " refusals");
  }
}
