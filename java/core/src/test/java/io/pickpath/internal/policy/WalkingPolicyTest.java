package io.pickpath.internal.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Closure;
import io.pickpath.Direction;
import io.pickpath.GraphLayout;
import io.pickpath.Layout;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.SolverRefusedException;
import io.pickpath.Solvers;
import io.pickpath.Stop;
import io.pickpath.Warehouse;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WalkingPolicyTest {
  private static final int PITCH = 3;
  private static final int BLOCK = 20;

  static List<String> policies() {
    return List.of("s-shape", "return", "midpoint", "largest-gap", "combined");
  }

  @ParameterizedTest
  @MethodSource("policies")
  void oneBlockMatchesTheClosedForm(String policy) {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      TreeMap<Integer, NavigableSet<Integer>> depths = new TreeMap<>();
      List<String> codes = new ArrayList<>();
      for (int picks = 1 + random.nextInt(15); picks > 0; picks--) {
        int aisle = random.nextInt(8);
        int y = aisle == 0 ? 1 + random.nextInt(BLOCK) : random.nextInt(BLOCK + 1);
        depths.computeIfAbsent(aisle, key -> new TreeSet<>()).add(y);
        codes.add(aisle + ":" + y);
      }
      double expected =
          2 * PITCH * depths.lastKey() + withinAisles(policy, List.copyOf(depths.values()));
      Route route = route(policy, grid(8, 1).depot("0", 0).build(), codes);
      assertEquals(expected, route.prescribedLength().orElseThrow(), "seed " + seed);
    }
  }

  private static int withinAisles(String policy, List<NavigableSet<Integer>> aisles) {
    int count = aisles.size();
    int lastReturn = 2 * aisles.get(count - 1).last();
    return switch (policy) {
      case "s-shape" -> count % 2 == 0 ? count * BLOCK : (count - 1) * BLOCK + lastReturn;
      case "return" -> aisles.stream().mapToInt(depths -> 2 * depths.last()).sum();
      case "combined" -> bestOfAllChoices(aisles, false);
      default ->
          count == 1
              ? lastReturn
              : 2 * BLOCK
                  + aisles.subList(1, count - 1).stream()
                      .mapToInt(depths -> 2 * (BLOCK - unwalked(policy, depths)))
                      .sum();
    };
  }

  private static int unwalked(String policy, NavigableSet<Integer> depths) {
    NavigableSet<Integer> marks = new TreeSet<>(depths);
    marks.addAll(List.of(0, BLOCK));
    return policy.equals("midpoint")
        ? marks.higher(BLOCK / 2) - marks.floor(BLOCK / 2)
        : marks.headSet(BLOCK).stream().mapToInt(y -> marks.higher(y) - y).max().orElseThrow();
  }

  private static int bestOfAllChoices(List<NavigableSet<Integer>> aisles, boolean atBack) {
    if (aisles.isEmpty()) {
      return atBack ? 1_000_000 : 0;
    }
    List<NavigableSet<Integer>> rest = aisles.subList(1, aisles.size());
    int turning = 2 * (atBack ? BLOCK - aisles.get(0).first() : aisles.get(0).last());
    return Math.min(
        BLOCK + bestOfAllChoices(rest, !atBack), turning + bestOfAllChoices(rest, atBack));
  }

  /**
   * Three blocks, the middle one cleared on the way out. The lengths add up the way out, the far
   * block, the way down, the front block and the way home: for S-shape 43 + 53 + 20 + 72 + 6.
   */
  @ParameterizedTest
  @CsvSource({
    "s-shape, 194, 1:25 2:58 3:57 3:43 4:42 5:5 3:18 2:11 2:8",
    "return, 242, 1:25 2:58 3:43 3:57 4:42 5:5 3:18 2:8 2:11",
    "midpoint, 212, 1:25 2:58 3:57 4:42 3:43 2:11 3:18 5:5 2:8",
    "largest-gap, 194, 1:25 2:58 3:57 4:42 3:43 3:18 5:5 2:8 2:11",
    "combined, 188, 1:25 2:58 3:57 3:43 4:42 5:5 3:18 2:11 2:8"
  })
  void threeBlocksAreWalkedAlikeFromEachCorner(String policy, double length, String order) {
    for (int corner = 0; corner < 4; corner++) {
      int depotAisle = corner % 2 * 5;
      int depotY = corner / 2 * 3 * BLOCK;
      List<String> expected = new ArrayList<>();
      for (String code : order.split(" ", -1)) {
        expected.add(Math.abs(depotAisle - part(code, 0)) + ":" + Math.abs(depotY - part(code, 1)));
      }
      Layout layout = grid(6, 3).depot(String.valueOf(depotAisle), depotY).build();
      Route route = route(policy, layout, expected.stream().sorted().toList());

      assertEquals(expected, route.stops().stream().map(Stop::location).toList());
      assertEquals(length, route.prescribedLength().orElseThrow());
      assertEquals(policy, route.solver());
    }
  }

  @ParameterizedTest
  @MethodSource("policies")
  void theWalkKeepsToTheAislesAndPassesTheStopsInOrderFromAnyStart(String policy) {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int aisles = 1 + random.nextInt(6);
      int blocks = 1 + random.nextInt(4);
      Warehouse.Builder site = Warehouse.builder(grid(aisles, blocks).depot("0", 0).build());
      for (int code = 0; code < 20; code++) {
        int x = random.nextInt(PITCH * (aisles - 1) + 1);
        int y = 2 * random.nextInt(BLOCK * blocks / 2 + 1);
        boolean onCrossAisle = random.nextInt(4) == 0;
        site.locationNear(
            "L" + code, onCrossAisle ? x : x - x % PITCH, onCrossAisle ? y - y % BLOCK : y);
      }
      Warehouse warehouse = site.build();
      PickList.Builder list = PickList.builder().start("L0").end("L0");
      int lines = random.nextInt(25);
      random.ints(lines, 0, 20).forEach(code -> list.add("L" + code));
      Route route = PickRouter.builder(warehouse).solver(policy).build().route(list.build());

      assertEquals(lines, route.stops().size(), "seed " + seed);
      assertRewalks(route, warehouse.position("L0"), "seed " + seed);
    }
  }

  private static void assertRewalks(Route route, Point start, String seed) {
    double walked = 0;
    int stop = 0;
    Point from = start;
    for (Point to : route.walk()) {
      boolean alongAisle = from.x() == to.x() && to.x() % PITCH == 0;
      assertTrue(alongAisle || (from.y() == to.y() && to.y() % BLOCK == 0), seed);
      walked += Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y());
      while (stop < route.stops().size() && route.stops().get(stop).position().equals(to)) {
        stop++;
      }
      from = to;
    }
    assertEquals(List.of(start, start), List.of(route.walk().get(0), from), seed);
    assertEquals(route.stops().size(), stop, seed);
    assertEquals(walked, route.prescribedLength().orElseThrow(), seed);
    assertTrue(route.length() <= walked, seed);
    assertFalse(route.isOptimal(), seed);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aStartInsideAnAisleCausesNoDetourToItsEnd(String policy) {
    Route route = route(policy, grid(3, 2).depot("1", 5).build(), List.of("1:12", "1:5", "1:12"));

    assertEquals(14, route.prescribedLength().orElseThrow());
    assertEquals(List.of(1, 0, 2), route.stops().stream().map(Stop::lineIndex).toList());
  }

  @ParameterizedTest
  @MethodSource("policies")
  void whatCannotBeHonouredIsRefusedWithTheReason(String policy) {
    Layout graph = GraphLayout.builder().node("a", 0, 0).depot("a").build();
    Layout oneWay = grid(2, 1).aisle(Aisle.at("z", 9).oneWay(Direction.UP)).depot("0", 0).build();
    Layout stub = grid(2, 2).aisle(Aisle.at("z", 9).to("1")).depot("0", 0).build();
    assertRefused("graph", () -> route(policy, graph, List.of()));
    assertRefused("one-way", () -> route(policy, oneWay, List.of()));
    assertRefused("stop short", () -> route(policy, stub, List.of()));

    PickRouter router = router(policy, grid(3, 1).depot("0", 0).build(), List.of("1:5", "2:5"));
    assertRefused("open", () -> router.route(PickList.builder().add("1:5").endAnywhere().build()));
    assertRefused("end", () -> router.route(PickList.builder().add("1:5").start("2:5").build()));
    assertRefused(
        "priorities", () -> router.route(PickList.builder().add("1:5", 2).add("2:5", 1).build()));
    assertRefused(
        "closed",
        () -> router.route(PickList.builder().add("1:5").close(Closure.aisle("2")).build()));
    DistanceMatrix matrix = DistanceMatrix.of(1, new long[1]);
    assertRefused("matrix", () -> Solvers.named(policy).solve(matrix, SolverOptions.defaults()));
  }

  private static void assertRefused(String reason, Executable call) {
    String message = assertThrows(SolverRefusedException.class, call).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static AisleLayout.Builder grid(int aisles, int blocks) {
    AisleLayout.Builder layout = AisleLayout.builder();
    for (int aisle = 0; aisle < aisles; aisle++) {
      layout.aisle(String.valueOf(aisle), aisle * PITCH);
    }
    for (int crossAisle = 0; crossAisle <= blocks; crossAisle++) {
      layout.crossAisle(String.valueOf(crossAisle), crossAisle * BLOCK);
    }
    return layout;
  }

  /** A code is "aisle:y". */
  private static int part(String code, int index) {
    return Integer.parseInt(code.split(":", -1)[index]);
  }

  private static PickRouter router(String policy, Layout layout, List<String> codes) {
    Warehouse.Builder warehouse = Warehouse.builder(layout);
    for (String code : new TreeSet<>(codes)) {
      warehouse.location(code, String.valueOf(part(code, 0)), part(code, 1));
    }
    return PickRouter.builder(warehouse.build()).solver(policy).build();
  }

  private static Route route(String policy, Layout layout, List<String> codes) {
    return router(policy, layout, codes).route(codes);
  }
}
