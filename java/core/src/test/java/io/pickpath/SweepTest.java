package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.floor.ChainMap;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.sweep.RouteCosts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sweep against independent references. */
class SweepTest {
  static final int SITES = Integer.getInteger("pickpath.sites", 100);

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4})
  void equalsBruteForce(double shortChance) {
    forSeeds(
        SITES,
        random ->
            assertEqualsBruteForce(
                random,
                RandomSite.grid(
                    random, random.nextInt(1, 7), random.nextInt(2, 6), shortChance, 0)));
  }

  @Test
  void equalsBruteForceOnGraphs() {
    forSeeds(
        2 * SITES,
        random ->
            assertEqualsBruteForce(random, RandomSite.graph(random, random.nextInt(2, 16), 0)));
  }

  @Test
  void equalsBruteForceOnLoopsAndDeadEnds() {
    forSeeds(
        3 * SITES,
        random -> assertEqualsBruteForce(random, RandomSite.paths(random, random.nextInt(1, 14))));
  }

  @Test
  void provesPrioritiesAsTheMatrixMethodsDo() {
    forSeeds(
        SITES / 5,
        random -> {
          RandomSite site = RandomSite.paths(random, 40);
          PickList.Builder builder = PickList.builder();
          randomCodes(random, site.codes, 24).forEach(code -> builder.add(code, random.nextInt(3)));
          PickList list = builder.build();
          Route swept = PickRouter.builder(site.warehouse).solver("sweep").build().route(list);
          Route searched =
              PickRouter.builder(site.warehouse).solver("branch-and-bound").build().route(list);
          assertTrue(swept.isOptimal());
          assertTrue(searched.lowerBound().orElseThrow() <= swept.length());
          assertTrue(swept.length() <= searched.length());
        });
  }

  @Test
  void findsTheWidthOfAGridThatIsGivenAsAGraph() {
    for (int rows = 3; rows <= 7; rows++) {
      GraphLayout.Builder graph = GraphLayout.builder().depot("0-0");
      for (int x = 0; x < 15; x++) {
        for (int y = 0; y < rows; y++) {
          graph.node(x + "-" + y, x, y);
          if (x > 0) {
            graph.edge((x - 1) + "-" + y, x + "-" + y);
          }
          if (y > 0) {
            graph.edge(x + "-" + (y - 1), x + "-" + y);
          }
        }
      }
      assertEquals(OptionalInt.of(rows), Warehouse.builder(graph.build()).build().width());
      assertEquals(OptionalInt.of(rows), regular(rows, 15, 1).width());
    }
  }

  @Test
  void preparingChangesNoRoute() {
    forSeeds(
        SITES / 5,
        random -> {
          long seed = random.nextLong();
          RandomSite site = RandomSite.paths(new Random(seed), 12);
          PickRouter prepared =
              PickRouter.of(RandomSite.paths(new Random(seed), 12).warehouse).prepare();
          for (PickList list : walkableLists(random, site, 4, 20)) {
            assertEquals(
                PickRouter.of(site.warehouse).route(list).toString(),
                prepared.route(list).toString());
          }
        });
  }

  private static void assertEqualsBruteForce(Random random, RandomSite site) {
    PickRouter router = PickRouter.builder(site.warehouse).solver("sweep").build();
    for (int i = 0; i < 8; i++) {
      PickList list = ReferenceRoutes.randomList(random, site, random.nextInt(7));
      ReferenceRoutes reference = new ReferenceRoutes(site, list);
      double shortest = reference.bruteForce();
      if (Double.isInfinite(shortest)) {
        assertThrows(UnreachableLocationException.class, () -> router.route(list));
      } else if (!restrictsAPoint(site.warehouse, list)) {
        Route route = router.route(list);
        reference.assertValid(route);
        assertEquals(shortest, route.length());
        assertTrue(route.isOptimal());
      }
    }
  }

  /** What the sweep leaves to other methods: an edge of no length that is closed or one-way. */
  static boolean restrictsAPoint(Warehouse warehouse, PickList list) {
    Floor floor = warehouse.resolver().floorFor(list);
    ChainMap map = floor.chainMap();
    return floor.closedSpans().hasPoint()
        || IntStream.range(0, map.chainCount())
            .anyMatch(chain -> map.isOneWay(chain) && map.length(chain) == 0);
  }

  @Test
  void equalsTheSubsetProgrammeWithManyCrossAisles() {
    forSeeds(
        SITES / 5,
        random -> {
          RandomSite site =
              RandomSite.grid(random, random.nextInt(1, 7), random.nextInt(5, 13), 0.1, 0);
          List<PickList> lists = walkableLists(random, site, 6, 14);
          List<RouteResult> swept =
              PickRouter.builder(site.warehouse).solver("sweep").build().routeLists(lists);
          List<RouteResult> exact =
              PickRouter.builder(site.warehouse).solver("subset-dp").build().routeLists(lists);
          for (int i = 0; i < lists.size(); i++) {
            assertEquals(exact.get(i).route().length(), swept.get(i).route().length());
            assertTrue(swept.get(i).route().isOptimal());
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sweep"})
  void aTourWithinOneSubAisleReachesNoCrossAisle(String solver) {
    AisleLayout.Builder layout = AisleLayout.builder().aisle("A", 0).aisle("B", 3).depot("A", 4);
    layout.crossAisle("front", 0).crossAisle("back", 50);
    Warehouse warehouse = Warehouse.builder(layout.build()).location("A-20", "A", 20).build();
    assertEquals(
        32, PickRouter.builder(warehouse).solver(solver).build().route(List.of("A-20")).length());
  }

  @Test
  void routesTenThousandPicksOverAThousandAisles() {
    Warehouse warehouse = regular(4, 1000, 1);
    Route route =
        PickRouter.of(warehouse)
            .route(randomCodes(new Random(1), List.copyOf(warehouse.codes()), 10_000));
    assertEquals(10_000, route.stops().size());
    assertTrue(route.isOptimal());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.8})
  void costsToursAsTheyAreRouted(double oneWayChance) {
    Random random = new Random(3);
    RandomSite site = RandomSite.grid(random, 10, 3, 0, oneWayChance);
    PickRouter router = PickRouter.builder(site.warehouse).solver("branch-and-bound").build();
    List<String> reachable =
        site.codes.stream()
            .filter(code -> isWalkable(site.warehouse, PickList.of(List.of(code))))
            .toList();
    List<String> codes = randomCodes(random, reachable, 435);
    long[] places = codes.stream().mapToLong(site.warehouse.resolver()::find).toArray();
    int[] starts = new int[31];
    Arrays.setAll(starts, i -> i * (i - 1) / 2);
    long[] expected = new long[starts.length - 1];
    Arrays.setAll(
        expected,
        i -> Math.round(1000 * router.route(codes.subList(starts[i], starts[i + 1])).length()));
    Floor floor = site.warehouse.resolver().floor();
    for (Engine engine : Engine.values()) {
      long[] costs = new long[expected.length];
      RouteCosts.of(floor, floor.depot(), floor.depot(), engine)
          .orElseThrow()
          .compute(places, starts, costs.length, costs);
      assertArrayEquals(expected, costs);
    }
  }

  /** The floor is new, so the first round interrupts its tables and the second its sweep. */
  @ParameterizedTest
  @EnumSource(Engine.class)
  void aLongSweepGivesWayToAnInterruptAndLeavesNothingBroken(Engine engine) {
    AisleLayout.Builder layout = AisleLayout.builder().depot("0", 0);
    for (int aisle = 0; aisle < 300; aisle++) {
      Aisle plain = Aisle.at("" + aisle, 2 * aisle);
      layout.aisle(aisle == 299 ? plain.oneWay(Direction.UP) : plain);
    }
    for (int cross = 0; cross < 7; cross++) {
      layout.crossAisle("C" + cross, 20 * cross);
    }
    Warehouse.Builder site = Warehouse.builder(layout.build());
    for (int bin = 0; bin < 200; bin++) {
      site.location("L" + bin, "" + bin, bin * 37 % 120);
    }
    Warehouse warehouse = site.build();
    List<String> codes = List.copyOf(warehouse.codes());
    PickRouter router = PickRouter.builder(warehouse).engine(engine).build();
    for (int round = 0; round < 2; round++) {
      Thread.currentThread().interrupt();
      Route hurried = router.route(codes);
      assertTrue(Thread.interrupted());
      assertEquals(codes.size(), hurried.stops().size());
      assertNotEquals("sweep", hurried.solver());
      Route proven = router.route(codes);
      assertEquals("sweep", proven.solver());
      assertTrue(proven.isOptimal());
    }
  }

  @Test
  void refusesWhatItCannotDo() {
    Warehouse manyBlocks = regular(12, 12, 1);
    PickList everything = PickList.of(List.copyOf(manyBlocks.codes()));
    assertRefused("too many aisles", PickRouter.builder(manyBlocks), everything);
    Warehouse slow = regular(8, 20, 1);
    assertRefused(
        "time limit",
        PickRouter.builder(slow).timeLimit(Duration.ofMillis(1)),
        PickList.of(List.copyOf(slow.codes())));
  }

  private static void assertRefused(String reason, PickRouter.Builder router, PickList list) {
    PickRouter sweep = router.solver("sweep").build();
    String message =
        assertThrows(SolverRefusedException.class, () -> sweep.route(list)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  static List<PickList> walkableLists(Random random, RandomSite site, int tries, int mostPicks) {
    List<PickList> lists = new ArrayList<>();
    for (int i = 0; i < tries; i++) {
      lists.add(ReferenceRoutes.randomList(random, site, random.nextInt(1, mostPicks + 1)));
    }
    lists.removeIf(list -> !isWalkable(site.warehouse, list));
    return lists;
  }

  static boolean isWalkable(Warehouse warehouse, PickList list) {
    try {
      warehouse.resolver().request(list);
      return true;
    } catch (UnreachableLocationException unreachable) {
      return false;
    }
  }

  static List<String> randomCodes(Random random, List<String> codes, int count) {
    return random.ints(count, 0, codes.size()).mapToObj(codes::get).toList();
  }

  static Warehouse regular(int crossAisles, int aisles, double unit) {
    AisleLayout.Builder layout = AisleLayout.builder().depot("0", 0);
    for (int aisle = 0; aisle < aisles; aisle++) {
      layout.aisle("" + aisle, 2 * aisle * unit);
    }
    for (int cross = 0; cross < crossAisles; cross++) {
      layout.crossAisle("C" + cross, 20 * cross * unit);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int aisle = 0; aisle < aisles; aisle++) {
      for (int y = 0; y <= 20 * (crossAisles - 1); y += 3) {
        warehouse.location(aisle + "-" + y, "" + aisle, y * unit);
      }
    }
    return warehouse.build();
  }

  static void forSeeds(int count, Consumer<Random> property) {
    for (int seed = 0; seed < count; seed++) {
      try {
        property.accept(new Random(seed * 104_729L));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed, failure);
      }
    }
  }
}
