package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.formats.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckAndSolversIT extends CommandFixture {
  @Test
  void aRuleThatWasCopiedToAnotherStoreyDrawsAWarning() throws IOException {
    Path sound = EXAMPLES.resolve("mezzanine/layout.json");
    assertEquals("", run("check", "--layout", sound).exits(0).err());
    Path copied = file("copied.json", Files.readString(sound).replace("\"M-", "\"G-"));
    run("check", "--layout", copied)
        .exits(0, "copied.json", "places no code", "'ground' and 'mezzanine' each cover it");
  }

  @Test
  void checkCountsAndDrawsAGoodSite() throws IOException {
    Path picture = folder.resolve("floor.svg");
    Result result =
        run(
            "check",
            "--layout",
            LAYOUT,
            "--locations",
            LOCATIONS,
            "--picks",
            PICKS,
            "--locate",
            "B-02",
            "--svg",
            picture,
            "--format",
            "json");
    JsonValue output = json(result.exits(0));
    assertTrue(output.get("ok").bool());
    assertEquals(96, output.get("locations").number());
    assertEquals(11, output.get("picks").number());
    assertEquals(3, output.get("width").number());
    assertEquals("sweep", output.get("method").name());
    assertEquals(List.of("2.75"), each(output.get("positions"), "y"));
    assertContains(Files.readString(picture), ">middle</text>");
  }

  @Test
  void checkNamesUnreachableAndUnknownLocations() throws IOException {
    Path layout =
        file(
            "layout.json",
            """
            {"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 1, "y": 0}],
             "edges": [{"from": "a", "to": "b", "oneWay": true}], "depot": {"node": "a"}}
            """);
    Path locations = file("locations.csv", "location,node\nnear,a\ntrap,b\n");
    Path picks = picks("location,end\nnear,gate\nnaer,gate\n");
    Result result = run("check", "--layout", layout, "--locations", locations, "--picks", picks);
    result.exits(
        2,
        "1 location: 'trap'",
        "line 2: unknown location 'gate'",
        "line 3: unknown location 'naer'");
    assertContains(result.out(), "3 problems found");
  }

  @Test
  void theGuidesLayoutAndRulePlaceTheExamplesLocations() throws IOException {
    String[] parts =
        Files.readString(EXAMPLES.resolveSibling("docs/guides/your-warehouse.md"))
            .split("```json", -1);
    String floor = parts[1].substring(0, parts[1].indexOf("```"));
    String rule = parts[2].substring(0, parts[2].indexOf("```"));
    Path layout = file("layout.json", floor.replace("\"depot\"", rule + "\"depot\""));
    assertEquals(route(PICKS), run("route", "--layout", layout, "--picks", PICKS).exits(0));
  }

  @Test
  void routeAsksForLocationsWhereThereAreNoRules() {
    run("check", "--layout", LAYOUT).exits(0);
    run("route", "--layout", LAYOUT, "--picks", PICKS).exits(2, "--locations");
  }

  @Test
  void solversSaysWhyOneCannotRun() throws IOException {
    JsonValue solvers = json(run("solvers", "--format", "json").exits(0)).get("solvers");
    assertTrue(each(solvers, "name").containsAll(List.of("auto", "sweep", "s-shape")));
    for (JsonValue solver : solvers.elements()) {
      assertEquals(solver.get("available").bool(), !solver.has("reason"));
    }
    assertEquals(
        solvers.elements().size() + 1, run("solvers", "--format", "csv").out().lines().count());
  }

  @Test
  void usageErrorsExitWithTwo() {
    run().exits(2, "route", "check", "solvers");
    run("ruote").exits(2, "'ruote'");
    run("route").exits(2, "--picks");
    run("route", "--picks", "picks.csv").exits(2, "--layout", "--config");
    assertContains(run("route", "--help").exits(0).out(), "--keep-unknown");
  }

  private Path layoutWithRule(String aisles) throws IOException {
    return file(
        "layout.json",
        """
        {"crossAisles": {"count": 2, "pitch": 20}, "depot": {"aisle": "A", "y": 0},
         "locationRules": {"pattern": "{aisle}-{bay}-{level?}", "bays": {"bay": 1, "y": 1},
                           "bayPitch": 1},
         "aisles": {"name": "A", "count": 2, "pitch": 3
        """
            + aisles
            + "}}");
  }

  @Test
  void checkFindsAislesThatAreCutOffWhereRulesGiveTheLocations() throws IOException {
    run("check", "--layout", layoutWithRule(", \"oneWay\": \"up\", \"alternate\": true")).exits(0);
    run("check", "--layout", layoutWithRule(", \"oneWay\": \"up\"")).exits(2, "2 aisles: 'A', 'B'");
  }

  @Test
  void checkLocatesTheOtherCodesBesideAnUnknownOne() throws IOException {
    Result result =
        run("check", "--layout", layoutWithRule(""), "--locate", "B-99", "--locate", "B-7");
    assertContains(result.exits(2, "has no bay 99").out(), "x 3, y 7");
  }

  @Test
  void routeSaysWhyNoRuleCoversACode() throws IOException {
    Result result =
        run("route", "--layout", layoutWithRule(""), "--picks", picks("location\nB-99\nB7\n"));
    result.exits(2, "aisle 'B' has no bay 99.\n", "does not fit", "Did you mean 'B-7'?");
  }

  @Test
  void routeSaysWhatAStartMayBe() throws IOException {
    route(picks("location,start\nB-02,depot\n")).exits(2, "not routed. A start or end is");
  }
}
