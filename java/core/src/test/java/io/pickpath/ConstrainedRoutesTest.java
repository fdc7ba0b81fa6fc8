package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Open ends, priorities, closures and one-way walkways, all combined, against brute force. */
class ConstrainedRoutesTest {
  private static final int SITES = Integer.getInteger("pickpath.sites", 100);
  private static final int LISTS_PER_SITE = 8;
  private static final List<String> EXACT_SOLVERS = List.of("subset-dp", "auto");

  @Test
  void regularGrids() {
    check(random -> RandomSite.grid(random, random.nextInt(1, 5), random.nextInt(2, 5), 0, 0));
  }

  @Test
  void gridsThatStopShort() {
    check(random -> RandomSite.grid(random, random.nextInt(2, 6), random.nextInt(2, 5), 0.4, 0));
  }

  @Test
  void oneWayGrids() {
    check(random -> RandomSite.grid(random, random.nextInt(1, 6), random.nextInt(2, 4), 0.15, 0.7));
  }

  @Test
  void twoWayGraphs() {
    check(random -> RandomSite.graph(random, random.nextInt(2, 20), 0));
  }

  @Test
  void oneWayGraphs() {
    check(random -> RandomSite.graph(random, random.nextInt(2, 20), 0.8));
  }

  private static void check(Function<Random, RandomSite> sites) {
    int routed = 0;
    for (int seed = 0; seed < SITES; seed++) {
      Random random = new Random(seed * 7919L);
      try {
        RandomSite site = sites.apply(random);
        for (int i = 0; i < LISTS_PER_SITE; i++) {
          routed +=
              check(site, ReferenceRoutes.randomList(random, site, random.nextInt(7))) ? 1 : 0;
        }
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed, failure);
      }
    }
    assertTrue(routed > SITES * LISTS_PER_SITE / 3, "only " + routed + " lists had a route");
  }

  private static boolean check(RandomSite site, PickList list) {
    ReferenceRoutes reference = new ReferenceRoutes(site, list);
    double shortest = reference.bruteForce();
    for (String solver : EXACT_SOLVERS) {
      PickRouter router = PickRouter.builder(site.warehouse).solver(solver).build();
      if (Double.isInfinite(shortest)) {
        assertThrows(UnreachableLocationException.class, () -> router.route(list));
        continue;
      }
      Route route = router.route(list);
      reference.assertValid(route);
      assertEquals(shortest, route.length(), solver);
      assertTrue(route.isOptimal(), solver);
      assertEquals(shortest, route.lowerBound().orElseThrow(), solver);
      if (site.warehouse.layout() instanceof AisleLayout) {
        reference.assertWalkable(route);
      }
    }
    return Double.isFinite(shortest);
  }
}
