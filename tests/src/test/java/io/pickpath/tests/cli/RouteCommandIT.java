package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.formats.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteCommandIT extends CommandFixture {
  private static final String WAVE =
      "list,location,sku\nL1,A-01,a\nL2,B-02,b\nL2,B-2,c\nL3,C-03,d\n";

  private List<String> lengths(Result result) throws IOException {
    return each(json(result.exits(0)).get("routes"), "length");
  }

  @Test
  void theExampleShowsItsSaving() {
    Result result = route(PICKS).exits(0);
    assertEquals("", result.err());
    assertContains(
        result.out(),
        "List L1: 7 picks, 97.4 m, 43.7% shorter than as given (173 m); proven shortest",
        "Total: 2 lists, 11 picks, 179.7 m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "json", "csv"})
  void threadsAndEngineDoNotChangeTheBytes(String format) {
    assertEquals(
        route(PICKS, "--format", format, "--threads", 3).exits(0),
        route(PICKS, "--format", format, "--threads", 1, "--engine", "java"));
  }

  @Test
  void routesEmptySingleRepeatedAndDepotPicks() throws IOException {
    Path locations = file("locations.csv", "location,aisle,y\nD,A,0\nP,B,5\n");
    Path picks = picks("list,location\n0,\n1,P\n2,P\n3,D\n2,p\n");
    Result result = routeAt(locations, picks, "--format", "json");
    assertEquals(List.of("0", "16.4", "16.4", "0"), lengths(result));
    assertEquals(
        List.of("1", "2"),
        each(json(result).get("routes").elements().get(2).get("stops"), "sequence"));
  }

  /** B-02 lies at x 3.2, y 2.75, and the cross aisles at y 0 and 10. */
  @ParameterizedTest
  @CsvSource({
    "--seed 1 --effort 2 --time-limit 1.5s, 11.9",
    "--end anywhere, 5.95",
    "--start B-01 --end B-03, 3",
    "--close-cross-aisle front:A:B, 40.9",
    "--close-cross-aisle front --close-cross-aisle middle --start anywhere, 40.45",
    "--close-aisle A --solver branch-and-bound, 11.9"
  })
  void flagsShapeTheWalk(String flags, String length) throws IOException {
    Path picks = picks("location\nB-02\n");
    assertEquals(List.of(length), lengths(route(picks, "--format", "json", flags.split(" ", -1))));
  }

  @Test
  void theFilesOwnEndBeatsTheFlag() throws IOException {
    Path picks = picks("list,location,end\n1,B-02,B-01\n2,B-02,\n");
    assertEquals(
        List.of("7.45", "5.95"), lengths(route(picks, "--format", "json", "--end", "anywhere")));
  }

  @Test
  void theOtherExamplesRoute() throws IOException {
    Path rules = EXAMPLES.resolve("rules");
    assertEquals(
        List.of("208.5"),
        lengths(
            run(
                "route",
                "--layout",
                rules.resolve("layout.json"),
                "--picks",
                rules.resolve("picks.csv"),
                "--format",
                "json")));
    Path graph = EXAMPLES.resolve("graph");
    String[] command =
        words(
            "route",
            "--format",
            "json",
            "--layout",
            graph.resolve("layout.json"),
            "--locations",
            graph.resolve("locations.csv"),
            "--picks",
            graph.resolve("picks.csv"));
    assertEquals(List.of("152"), lengths(run(command, "--seed", 0)));
    run(command, "--close-edge", "b4:lift").exits(2, "picks.csv, line 4", "'M-1'");
  }

  @Test
  void aBadListFailsAloneAndKeepsItsLines() throws IOException {
    Path picks = picks(WAVE);
    JsonValue output =
        json(
            route(picks, "--format", "json")
                .exits(2, "picks.csv, line 4", "'B-2'", "Did you mean 'B-02'", "--keep-unknown"));
    assertEquals(List.of("L1", "L3"), each(output.get("routes"), "list"));
    assertEquals(
        List.of("B-02", "B-2"),
        each(output.get("failed").elements().get(0).get("lines"), "location"));
    assertContains(
        route(picks, "--format", "csv").exits(2).out(),
        "L2,,B-02,,,,failed,b\nL2,,B-2,,,,failed,c\nL3,1,");
    assertContains(
        route(picks).exits(2).out(), "List L2: 2 picks, NOT ROUTED", "1 more list NOT ROUTED");
  }

  @Test
  void unknownLinesCanBeKept() throws IOException {
    Result result = route(picks(WAVE), "--keep-unknown", "--list", "L2", "--format", "csv");
    assertEquals(
        """
        list,sequence,location,leg,routeLength,optimal,routeStatus,sku
        L2,1,B-02,5.95,11.9,true,routed,b
        L2,2,B-2,,11.9,true,unknown,c
        """,
        result.exits(0, "warning", "line 4", "'B-2'").out());
  }

  @Test
  void aListThatIsTooLongFailsAlone() throws IOException {
    Path picks = picks("list,location\n" + "big,A-01\n".repeat(20_001) + "small,A-01\n");
    Result result = route(picks, "--format", "json").exits(2, "line 2", "'big'", "20,000");
    assertEquals(List.of("small"), each(json(result).get("routes"), "list"));
  }

  @Test
  void columnsNamedLikeOursAreCarried() throws IOException {
    Path picks = picks("location,sequence,leg\nB-02,007,-1.50\n");
    assertContains(
        route(picks, "--format", "json").out(),
        "\"sequence\": 1, ",
        "\"columns\": {\"sequence\": \"007\", \"leg\": \"-1.50\"}");
    assertContains(
        route(picks, "--format", "csv").out(), ",input sequence,input leg\n", ",007,-1.50\n");
    assertContains(route(picks).out(), "007       -1.50");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path locations = file("locations.csv", "location,aisle,y\n<script>,A,1\n=1+1,B,2\n");
    Path picks =
        picks("list,location,<img>\n</h2><u>,<script>,<iframe>\n</h2><u>,=1+1,@A1\n<s>,<q>,\n");
    Path page = folder.resolve("page.html");
    Result result = routeAt(locations, picks, "--format", "csv", "--html", page);
    assertContains(result.exits(2).out(), ",'=1+1,", ",'@A1\n");
    String html = Files.readString(page);
    assertContains(html, "<td>&lt;script&gt;</td>", "<td>=1+1</td>", "&lt;q&gt;");
    assertFalse(html.matches("(?s).*<(script|img|iframe|u|s|q)>.*"));
  }

  @Test
  void thePageComparesAndFetchesNothing() throws IOException {
    Path page = folder.resolve("page.html");
    Path picture = folder.resolve("route.svg");
    route(PICKS, "--html", page, "--svg", picture).exits(0, "shows list 'L1'");
    String html = Files.readString(page);
    assertContains(html, "List L2", "43.7% shorter", "S-shape", "109.4 m");
    assertFalse(html.matches("(?s).*(src=|href=\"[^#]|url\\(|@import).*"));
    assertTrue(Files.readString(picture).startsWith("<svg xmlns="));
    route(PICKS, "--html", page, "--end", "anywhere").exits(0);
    assertContains(Files.readString(page), "S-shape does not apply");
  }

  @Test
  void aPictureNeverReplacesAnInput() throws IOException {
    Path picks = picks(WAVE);
    route(picks, "--html", picks).exits(2, "Name another");
    assertEquals(WAVE, Files.readString(picks));
    route(picks, "--svg", folder.resolve("none/a.svg")).exits(2, "folder does not exist");
  }

  @ParameterizedTest
  @CsvSource({
    "--solver best, no solver 'best'",
    "--format xml, --format",
    "--time-limit 5, 100ms",
    "--effort 0, effort",
    "--threads 0, --threads",
    "--start Z-99, --start: unknown location 'Z-99'",
    "--close-aisle Q, 'Q'",
    "--close-aisle A:front, NAME[:FROM:TO]",
    "--column list, ROLE=HEADER",
    "--encoding none, unknown encoding",
    "--delimiter ab, one character",
    "--list L9, no list 'L9'",
    "--htm x, --html"
  })
  void badFlagsExitWithTwoBeforeAnyOutput(String flags, String message) {
    assertEquals("", route(PICKS, (Object[]) flags.split(" ", -1)).exits(2, message).out());
  }
}
