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
            Route swept = sweep(site, Engine.NATIVE, list);
            assertTrue(swept == null || swept.length() <= searched.length());
            assertTrue(swept == null || swept.length() >= searched.lowerBound().orElseThrow());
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
        Route route = sweep(site, engine, list);
        if (route != null) {
          reference.assertValid(route);
          assertEquals(shortest, route.length());
        }
      }
    }
  }

  /** A proven route, or null. */
  private Route sweep(RandomSite site, Engine engine, PickList list) {
    try {
      Route route =
          PickRouter.builder(site.warehouse).solver("sweep").engine(engine).build().route(list);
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
