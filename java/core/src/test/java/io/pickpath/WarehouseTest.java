package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static io.pickpath.Sites.threeAisles;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WarehouseTest {
  private final Warehouse.Builder builder =
      Warehouse.builder(threeAisles().aisle(Aisle.at("D", 9).to("mid")).build());

  @Test
  void paddingAndCaseDoNotMatterUnlessTheyDecide() {
    Warehouse warehouse =
        builder
            .location("H-06", "A", 1)
            .location("x1", "A", 2)
            .location("X1 ", "A", 3)
            .location("007", "B", 4)
            .build();
    assertEquals(Point.of(0, 1), warehouse.position("\u00a0h-06  "));
    assertEquals(Point.of(0, 2), warehouse.position("x1"));
    assertEquals(Point.of(0, 2), warehouse.position(" x1"));
    assertEquals(Point.of(0, 3), warehouse.position("X1 "));
    assertFalse(warehouse.contains("X1"));
    assertEquals(List.of("x1", "X1 "), warehouse.nearMatches("X1"));
    assertFalse(warehouse.contains("7"));
    assertEquals(List.of("007"), warehouse.nearMatches("7"));
  }

  @Test
  void aSpellingBetweenTwoCodesIsKnownOnlyIfTheyAreOnePoint() {
    Warehouse warehouse =
        builder
            .location("AB", "A", 1)
            .location("ab", "A", 2)
            .location("CD", "A", 3)
            .location("cd", "A", 3)
            .build();
    assertFalse(warehouse.contains("Ab"));
    assertEquals(Point.of(0, 3), warehouse.position("Cd"));
  }

  @Test
  void codesWithEqualHashesStayApart() {
    Warehouse warehouse = builder.location("Aa", "A", 1).location("BB", "B", 2).build();
    assertEquals(Point.of(3, 2), warehouse.position("BB"));
    assertFalse(warehouse.contains("C#"));
  }

  @Test
  void aCodeMayRepeatOnlyForTheSamePoint() {
    builder.location("P", "B", 7).locationNear("P", 3.4, 7);
    assertEquals(List.of("P"), builder.build().codes());
    assertRefused(() -> builder.location("P", "C", 7), "'P'", "(3.0, 7.0)", "(6.0, 7.0)");
  }

  @Test
  void aBuiltWarehouseDoesNotSeeLaterLocations() {
    Warehouse first = builder.location("P", "A", 1).build();
    assertTrue(builder.location("Q", "A", 2).build().contains("Q"));
    assertFalse(first.contains("Q"));
  }

  @Test
  void locationsOffTheFloorAreRefused() {
    assertRefused(
        () -> builder.location("P", "D", 10.5), "location 'P'", "y = 10.5", "from 0.0 to 10.0");
    assertRefused(() -> builder.location("P", "Zed", 1), "location 'P'", "'Zed'");
    assertRefused(() -> builder.location("", "A", 1), "empty");
    assertRefused(() -> builder.locationAtNode("P", "n"), "has aisles");
    Warehouse.Builder onGraph =
        Warehouse.builder(GraphLayout.builder().node("n", 0, 0).depot("n").build());
    assertRefused(() -> onGraph.location("P", "A", 1), "is a graph");
    assertRefused(() -> onGraph.locationNear("P", 1, 1), "no edge");
  }

  @Test
  void nearMatchesAreTheClosest() {
    Warehouse warehouse =
        builder
            .location("A-14-11", "A", 1)
            .location("A-14-21", "A", 2)
            .location("B-09-33", "B", 3)
            .build();
    assertEquals(List.of("B-09-33"), warehouse.nearMatches("B-90-33"));
    assertEquals(List.of("B-09-33"), warehouse.nearMatches("b.9.33"));
    assertEquals(List.of("A-14-11"), warehouse.nearMatches("A-15-11"));
    assertEquals(List.of("A-14-11", "A-14-21"), warehouse.nearMatches("A-14-31"));
    assertEquals(List.of(), warehouse.nearMatches("DOCK"));
  }

  @Test
  void unreachableCodesAreThoseWithNoWayThereOrBack() {
    AisleLayout layout =
        AisleLayout.builder()
            .aisle("A", 0)
            .aisle(Aisle.at("B", 3).oneWay(Direction.UP))
            .crossAisle("front", 0)
            .crossAisle(CrossAisle.at("back", 20).to("A"))
            .depot("A", 0)
            .build();
    Warehouse warehouse =
        Warehouse.builder(layout)
            .location("a", "A", 5)
            .location("b0", "B", 0)
            .location("b1", "B", 1)
            .build();
    assertEquals(List.of("b1"), warehouse.unreachableCodes());
  }

  @Test
  void attachesToTheNearestPointOfAnyWalkway() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      RandomSite site =
          seed % 2 == 0
              ? RandomSite.grid(random, 9, 6, 0.5, 0.3)
              : RandomSite.graph(random, 40, 0.3);
      Layout layout = straightened(site.warehouse.layout());
      Warehouse.Builder attached = Warehouse.builder(layout);
      for (int i = 0; i < 40; i++) {
        double x = random.nextDouble(-30, 50);
        double y = random.nextDouble(-30, 50);
        Point at = attached.locationNear("P" + i, x, y).build().position("P" + i);
        assertEquals(
            distance(layout, x, y), Math.hypot(at.x() - x, at.y() - y), 0.003, "seed " + seed);
        assertEquals(0, distance(layout, at.x(), at.y()), 0.002, "seed " + seed);
      }
    }
  }

  @Test
  void aLocationOnAnEdgeSplitsItsLengthInProportion() {
    GraphLayout layout =
        GraphLayout.builder()
            .node("a", 0, 0)
            .node("b", 10, 0)
            .edge("a", "b", 40)
            .depot("a")
            .build();
    Route route =
        PickRouter.of(Warehouse.builder(layout).locationNear("P", 2.5, 7).build())
            .route(List.of("P"));
    assertEquals(20, route.length());
    assertEquals(List.of(Point.of(0, 0), Point.of(2.5, 0), Point.of(0, 0)), route.walk());
  }

  private static Layout straightened(Layout layout) {
    if (!(layout instanceof GraphLayout graph)) {
      return layout;
    }
    GraphLayout.Builder straight = GraphLayout.builder().depot(graph.depotNode().id());
    graph
        .nodes()
        .forEach(node -> straight.node(node.id(), node.position().x(), node.position().y()));
    graph.edges().forEach(edge -> straight.edge(edge.from().id(), edge.to().id()));
    return straight.build();
  }

  private static double distance(Layout layout, double x, double y) {
    return layout.walkways().stream()
        .mapToDouble(way -> distance(way.from(), way.to(), x, y))
        .min()
        .orElseThrow();
  }

  private static double distance(Point a, Point b, double x, double y) {
    double toA = Math.hypot(a.x() - x, a.y() - y);
    double toB = Math.hypot(b.x() - x, b.y() - y);
    double side = Math.hypot(a.x() - b.x(), a.y() - b.y());
    boolean obtuse = Math.abs(toA * toA - toB * toB) >= side * side;
    double doubleArea = Math.abs((a.x() - x) * (b.y() - y) - (a.y() - y) * (b.x() - x));
    return obtuse ? Math.min(toA, toB) : doubleArea / side;
  }

  @Test
  void aDerivedWarehouseHasItsOwnBinsAndTheSameFloor() {
    Layout layout =
        AisleLayout.builder()
            .aisle("A", 0)
            .crossAisle("front", 0)
            .crossAisle("back", 1000)
            .depot("A", 0)
            .times(Times.atSpeed(1).level("top", 9))
            .build();
    Random random = new Random(5);
    Map<String, Integer> bins = new LinkedHashMap<>();
    Warehouse warehouse = Warehouse.builder(layout).build();
    for (int round = 0; round < 30; round++) {
      List<String> before = List.copyOf(bins.keySet());
      Warehouse.Builder builder = warehouse.toBuilder();
      for (int change = 0; change < 40; change++) {
        String code = "b" + random.nextInt(200);
        if (bins.remove(code) != null) {
          builder.remove(code);
        } else {
          int y = random.nextInt(1000);
          bins.put(code, y);
          builder.location(code, "A", y).level(code, y % 2 == 0 ? "top" : "low");
        }
      }
      Warehouse derived = builder.build();
      assertEquals(before, warehouse.codes());
      assertEquals(List.copyOf(bins.keySet()), derived.codes());
      assertSame(warehouse.resolver().floor(), derived.resolver().floor());
      PickRouter router = PickRouter.of(derived);
      for (int bin = 0; bin < 200; bin++) {
        Integer y = bins.get("b" + bin);
        assertEquals(y != null, derived.contains("B" + bin));
        if (y != null) {
          double seconds = router.route(List.of("b" + bin)).seconds().orElseThrow();
          assertEquals(2 * y + (y % 2 == 0 ? 9 : 0), seconds);
        }
      }
      warehouse = derived;
    }
    assertThrows(InvalidInputException.class, () -> Warehouse.builder(layout).remove("b1"));
  }
}
