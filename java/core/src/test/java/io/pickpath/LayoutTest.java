package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static io.pickpath.Sites.crossAisles;
import static io.pickpath.Sites.threeAisles;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void lanesAreSortedAndDrawnInTheirDirection() {
    AisleLayout layout =
        AisleLayout.builder()
            .aisle(Aisle.at("B", 3.2004).from("mid").oneWay(Direction.DOWN))
            .aisle("A", -1)
            .crossAisle("back", 20)
            .crossAisle(CrossAisle.at("front", -5).to("A"))
            .crossAisle(CrossAisle.at("mid", 10).oneWay(Direction.LEFT))
            .depotOnCrossAisle("back", 1)
            .build();
    assertEquals(List.of("A", "B"), layout.aisles().stream().map(Aisle::name).toList());
    assertEquals(Point.of(1, 20), layout.depot());
    assertEquals(
        List.of(
            "(-1.0, -5.0) - (-1.0, 20.0)",
            "(3.2, 20.0) -> (3.2, 10.0)",
            "(-1.0, -5.0) - (-1.0, -5.0)",
            "(3.2, 10.0) -> (-1.0, 10.0)",
            "(-1.0, 20.0) - (3.2, 20.0)"),
        layout.walkways().stream().map(Walkway::toString).toList());
  }

  @Test
  void duplicatesAreRefused() {
    assertRefused(() -> threeAisles().aisle("B", 9), "aisle 'B'", "twice");
    assertRefused(() -> threeAisles().aisle("D", 3.0001), "aisle 'D' and aisle 'B'", "x = 3.0");
    assertRefused(() -> threeAisles().aisle("D", -0.0), "aisle 'D' and aisle 'A'");
    assertRefused(() -> threeAisles().crossAisle("mid", 5), "cross aisle 'mid'", "twice");
    assertRefused(() -> threeAisles().crossAisle("other", 10), "y = 10.0");
  }

  @Test
  void missingPartsAreNamed() {
    assertRefused(() -> crossAisles().build(), "no aisle");
    assertRefused(
        () -> AisleLayout.builder().aisle("A", 0).crossAisle("f", 0).build(), "2 cross aisles");
    assertRefused(
        () -> AisleLayout.builder().aisle("A", 0).crossAisle("f", 0).crossAisle("b", 1).build(),
        "no depot");
    assertRefused(
        () -> threeAisles().aisle(Aisle.at("D", 9).to("bak")).build(),
        "'bak'",
        "did you mean 'back'");
  }

  @Test
  void impossibleLanesAndDepotsAreRefused() {
    assertRefused(
        () -> threeAisles().aisle(Aisle.at("D", 9).from("back").to("mid")).build(), "swap");
    assertRefused(() -> Aisle.at("A", 0).oneWay(Direction.LEFT), "up or down");
    assertRefused(() -> CrossAisle.at("f", 0).oneWay(Direction.UP), "right or left");
    assertRefused(() -> Aisle.at(" ", 0), "empty");
    assertRefused(() -> Aisle.at("A", Double.NaN), "x of aisle 'A'", "NaN");
    assertRefused(() -> threeAisles().depot("B", 20.001).build(), "the depot", "from 0.0 to 20.0");
    assertRefused(() -> threeAisles().depotOnCrossAisle("mid", -1).build(), "from 0.0 to 6.0");
  }

  @Test
  void edgesAreStraightUnlessALengthIsGiven() {
    GraphLayout layout = twoNodes().edge("a", "b").oneWayEdge("b", "a", 1.5).depot("b").build();
    assertEquals(List.of(5.0, 1.5), layout.edges().stream().map(GraphLayout.Edge::length).toList());
    assertEquals("b", layout.depotNode().id());
    assertEquals("(3.0, 4.0) -> (0.0, 0.0)", layout.walkways().get(1).toString());
  }

  @Test
  void badGraphsAreRefused() {
    assertRefused(() -> twoNodes().node("a", 1, 1), "node 'a'", "twice");
    assertRefused(() -> twoNodes().edge("a", "nowhere"), "'nowhere'");
    assertRefused(() -> twoNodes().edge("a", "a"), "itself");
    assertRefused(() -> twoNodes().edge("a", "b", -1), "-1.0");
    assertRefused(() -> twoNodes().edge("a", "b", Double.NaN), "NaN");
    assertRefused(() -> twoNodes().build(), "no depot");
    assertRefused(() -> twoNodes().depot("dock").build(), "the depot", "'dock'");
  }

  private static GraphLayout.Builder twoNodes() {
    return GraphLayout.builder().node("a", 0, 0).node("b", 3, 4);
  }
}
