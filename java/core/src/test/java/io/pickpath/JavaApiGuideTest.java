package io.pickpath;

import static io.pickpath.Sites.locations;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs each snippet of docs/guides/java-api.md. */
class JavaApiGuideTest {
  record PickLine(String sku, String bin) {}

  private final Warehouse warehouse = warehouse();
  private final PickRouter router = PickRouter.of(warehouse);

  private static Warehouse warehouse() {
    AisleLayout layout =
        AisleLayout.builder()
            .aisle("A", 0)
            .aisle("B", 3)
            .aisle(Aisle.at("C", 6).to("mid").oneWay(Direction.UP))
            .crossAisle("front", 0)
            .crossAisle("mid", 20)
            .crossAisle(CrossAisle.at("back", 40).to("B"))
            .depot("A", 0)
            .build();
    Warehouse warehouse =
        Warehouse.builder(layout)
            .location("A-05", "A", 5)
            .location("A-30", "A", 30)
            .location("B-12", "B", 12)
            .location("C-08", "C", 8)
            .locationNear("PACK", 4.5, -1)
            .build();
    return warehouse;
  }

  @Test
  void everySnippetStandsInThisFile() throws IOException {
    Path root = Path.of(System.getProperty("pickpath.root"));
    String source =
        Files.readString(root.resolve("java/core/src/test/java/io/pickpath/JavaApiGuideTest.java"));
    List<String> snippets =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(root.resolve("docs/guides/java-api.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(snippets.isEmpty());
    for (String snippet : snippets) {
      assertTrue(source.replaceAll("\\s", "").contains(snippet.replaceAll("\\s", "")), snippet);
    }
  }

  @Test
  void storeysAndSeconds() {
    Place landing = Place.atNode("loft", "landing");
    StoreyLayout layout =
        StoreyLayout.builder()
            .storey(
                "ground",
                AisleLayout.builder().aisle("A", 0).crossAisle("front", 0).crossAisle("back", 20))
            .storey("loft", GraphLayout.builder().node("landing", 0, 0))
            .link(Link.between("lift", Place.onAisle("ground", "A", 10), landing, 2).seconds(30))
            .depot(Place.onAisle("ground", "A", 0))
            .times(Times.atSpeed(1.25).perStop(6).level("top", 20))
            .build();
    Warehouse warehouse =
        Warehouse.builder(layout)
            .storey("loft")
            .locationAtNode("L-1", "landing")
            .level("L-1", "top")
            .build();
    Route route = PickRouter.of(warehouse).route(List.of("L-1")); // 102 seconds, length 24
    assertEquals(102, route.seconds().orElseThrow());
    assertEquals(24, route.length());
  }

  @Test
  void aRoute() {
    PickRouter router = PickRouter.of(warehouse);
    Route route = router.route(List.of("A-30", "C-08", "A-05", "B-12"));
    double saved = route.lengthAsGiven() - route.length(); // 142 - 88
    assertEquals(142, route.lengthAsGiven());
    assertEquals(54, saved);
  }

  @Test
  void theHostsOwnLines() {
    List<PickLine> lines = List.of(new PickLine("nuts", "A-05"), new PickLine("bolts", "C-08"));
    List<PickLine> inWalkingOrder = router.sequence(lines, PickLine::bin);
    assertEquals(Set.copyOf(lines), Set.copyOf(inWalkingOrder));
  }

  @Test
  void constraintsAndRerouting() {
    PickList list =
        PickList.builder()
            .add("A-30", 1)
            .add("C-08", 2)
            .add("A-05", 2)
            .start("PACK")
            .endAnywhere()
            .close(Closure.aisle("B", "front", "mid"))
            .build();
    Route route = router.route(list);
    Route rest = router.reroute(list, Set.of(0), "A-30");
    assertEquals(List.of("A-30", "A-05", "C-08"), locations(route));
    assertEquals(List.of("A-05", "C-08"), locations(rest));
    assertEquals(44, rest.length());
  }

  @Test
  void aWave() {
    List<List<String>> pickLists = List.of(List.of("A-05"), List.of("A-5"));
    List<Route> routes = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (RouteResult result : router.routeAll(pickLists)) {
      if (result.isRouted()) {
        routes.add(result.route());
      } else {
        problems.add(result.error().orElseThrow().getMessage());
      }
    }
    assertEquals(10, routes.get(0).length());
    assertTrue(problems.get(0).contains("did you mean 'A-05'?"), problems.get(0));
  }

  @Test
  void options() {
    Executor executor = Runnable::run;
    PickRouter router =
        PickRouter.builder(warehouse)
            .timeLimit(Duration.ofMillis(50))
            .executor(executor, 4)
            .keepUnknownLocations(true)
            .build();
    assertEquals(List.of("A-05", "Z"), locations(router.route(List.of("Z", "A-05"))));
  }

  @Test
  void aGraph() {
    GraphLayout layout =
        GraphLayout.builder()
            .node("dock", 0, 0)
            .node("lift", 3, 4)
            .node("lift upstairs", 3, 4)
            .node("gallery", 13, 4)
            .edge("dock", "lift")
            .edge("lift", "lift upstairs", 25)
            .edge("lift upstairs", "gallery")
            .depot("dock")
            .build();
    Warehouse warehouse = Warehouse.builder(layout).locationAtNode("G-1", "gallery").build();
    assertEquals(80, PickRouter.of(warehouse).route(List.of("G-1")).length());
  }

  @Test
  void aRule() {
    Layout layout = warehouse.layout();
    LocationRule rule =
        LocationRule.builder("{aisle}-{bay}-{level}")
            .bayAt(1, 1.5)
            .bayAt(31, 21.5)
            .bayPitch(1.2)
            .oddEvenFacing(true)
            .build();
    Point position = Warehouse.builder(layout).rule(rule).build().position("B-04-2"); // (3, 2.7)
    assertEquals(Point.of(3, 2.7), position);
  }
}
