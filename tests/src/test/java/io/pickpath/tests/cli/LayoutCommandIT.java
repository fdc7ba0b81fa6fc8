package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutCommandIT extends CommandFixture {
  private static final Path BINS = EXAMPLES.resolve("bins.csv");

  @Test
  void theGuideShowsTheRealDraft() throws IOException {
    Path svg = folder.resolve("floor.svg");
    Result draft = run("layout", "--locations", BINS, "--depot", "2,0", "--svg", svg).exits(0);
    String guide = Files.readString(EXAMPLES.resolveSibling("docs/guides/your-warehouse.md"));
    assertContains(guide, draft.err().lines().toArray(String[]::new));
    assertContains(Files.readString(svg), "<svg", ">middle<");
  }

  @Test
  void aDraftRoutesWithItsOwnFileWhicheverWayTheAislesRun() throws IOException {
    Path turned = file("turned.csv", Files.readString(BINS).replace("bin,x,y", "bin,y,x"));
    Path alongY = draft(BINS, "2,0");
    Path alongX = draft(turned, "0,2");
    assertContains(Files.readString(alongX), "\"aislesAlong\": \"x\"");
    for (List<String> flags :
        List.of(
            List.of("--solver", "auto"),
            List.of("--solver", "s-shape"),
            List.of("--close-cross-aisle", "middle:B:F"))) {
      Result expected = routeOn(alongY, BINS, flags).exits(0);
      assertEquals(expected, routeOn(alongX, turned, flags));
      assertFalse(expected.err().contains("warning"), expected.err());
    }
    // 6.4 along the front and 3.5 up the aisle, and back.
    Path one = picks("location\nC-03\n");
    assertContains(
        run("route", "--layout", alongX, "--locations", turned, "--picks", one).out(), "19.8");
  }

  @Test
  void aLayoutAlongXTakesOneWayAislesRulesAndLocationsInItsOwnAxes() throws IOException {
    Path layout =
        file(
            "along-x.json",
            """
            {"aislesAlong": "x",
             "aisles": [{"name": "A", "y": 0}, {"name": "B", "y": 3, "oneWay": "left"}],
             "crossAisles": [{"name": "front", "x": 0}, {"name": "back", "x": 20}],
             "locationRules": {"pattern": "{aisle}-{bay}", "bays": [{"bay": 1, "x": 2}], "bayPitch": 1},
             "depot": {"aisle": "A", "x": 0}}
            """);
    Path listed = file("listed.csv", "location,aisle,x\nnear,A,4\n");
    Path picks = picks("list,location\n1,near\n2,B-1\n");
    Result result =
        run(
            "route",
            "--layout",
            layout,
            "--locations",
            listed,
            "--picks",
            picks,
            "--format",
            "json");
    assertEquals(
        List.of(8.0, 46.0),
        json(result.exits(0)).get("routes").elements().stream()
            .map(route -> route.get("length").number())
            .toList());
  }

  @Test
  void badInputNamesTheCause() throws IOException {
    run("layout", "--locations", BINS, "--depot", "2").exits(2, "--depot", "'2'", "12.5,0");
    run("layout", "--locations", LOCATIONS, "--depot", "0,0").exits(2, "locations.csv", "'x'");
    run("layout", "--locations", file("one.csv", "bin,x,y\nA,1,1\n"), "--depot", "0,0")
        .exits(2, "one.csv", "two or more");
  }

  private Path draft(Path bins, String depot) throws IOException {
    return file(
        depot + ".json", run("layout", "--locations", bins, "--depot", depot).exits(0).out());
  }

  private static Result routeOn(Path layout, Path bins, List<String> flags) {
    return run(
        "route",
        "--layout",
        layout,
        "--locations",
        bins,
        "--picks",
        PICKS,
        flags.get(0),
        flags.get(1));
  }
}
