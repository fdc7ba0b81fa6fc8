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
  void storeysAreDraftedApartAndRouteOnceTheSampleLinksArePasted() throws IOException {
    StringBuilder rows = new StringBuilder("bin;Etage;x;y\n");
    for (int i = 0; i < 40; i++) {
      String code = "AABB".charAt(i % 4) + "-" + i;
      int across = new int[] {0, 2, 3, 5}[i % 4];
      rows.append("U%s;loft;%s;%s\n".formatted(code, i / 4 + 1, across));
      rows.append("%s;%s;%s;%s\n".formatted(code, i % 2 == 0 ? "EG" : "eg", across, i / 4 + 1));
    }
    Path bins = file("bins.csv", rows + "lost;;0;1\n");
    Path svg = folder.resolve("floor.svg");
    Result draft = run("layout", "--locations", bins, "--depot", "1,0", "--svg", svg);
    draft.exits(
        0, "The depot is on storey 'EG'", "Storey 'loft': The aisles run along x", "'lost'");
    assertContains(Files.readString(svg), ">Storey EG<", ">Storey loft<");
    Path picks = picks("location\nUA-12\n");
    run("route", "--layout", file("bare.json", draft.out()), "--locations", bins, "--picks", picks)
        .exits(2, "'loft'", "link");
    String links = draft.err().substring(draft.err().indexOf("\"links\": ["));
    Path layout = file("linked.json", draft.out().replace("\"links\": [],", links));
    Result route =
        run("route", "--layout", layout, "--locations", bins, "--picks", picks, "--format", "json");
    // The stairs stand at the depot and are 10 long, and the bin is 4 from them.
    assertEquals(28, json(route.exits(0)).get("routes").elements().get(0).get("length").number());

    assertContains(
        run("layout", "--locations", bins, "--depot", "0,1", "--depot-storey", "loft")
            .exits(0)
            .out(),
        "\"depot\": {\"storey\": \"loft\"");
    run("layout", "--locations", bins, "--depot", "0,1", "--depot-storey", "roof")
        .exits(2, "bins.csv", "'roof'", "'loft'");
  }

  @Test
  void theDepotIsInTheHallThatItStandsAt() throws IOException {
    StringBuilder rows = new StringBuilder("bin,storey,x,y\n");
    for (int i = 0; i < 60; i++) {
      int across = new int[] {0, 2, 3, 5}[i % 4] + (i < 40 ? 0 : 50);
      rows.append("b%s,%s,%s,%s\n".formatted(i, i < 40 ? "west" : "east", across, i % 40 / 4 + 1));
    }
    run("layout", "--locations", file("halls.csv", rows.toString()), "--depot", "51,0")
        .exits(0, "The depot is on storey 'east'");
    run("layout", "--locations", file("yard.csv", rows + "dock,yard,9,9\n"), "--depot", "1,0")
        .exits(2, "'yard'", "filter out");
  }

  @Test
  void anAisleColumnNamesTheAislesAndABinOnManyRowsCountsOnce() throws IOException {
    double[] racks = {0, 4.25, 5.5, 7.5, 9.5, 11.5, 13, 14.25, 15.5, 16.75};
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      rows.append(
          "%s,%s,%s,N%s\n"
              .formatted(i % 100 * 37 % 101, racks[i % 10], i % 100 / 10 + 1, i % 10 / 2));
    }
    Path known = file("known.csv", "bin,x,y,Aisle No\n" + rows);
    Path other = file("other.csv", "bin,x,y,Weg\n" + rows);
    Result draft = run("layout", "--locations", known, "--depot", "2,0").exits(0);
    assertEquals(
        draft,
        run("layout", "--locations", other, "--depot", "2,0", "--locations-column", "aisle=Weg"));
    assertContains(draft.out(), "Drafted from 100 bins");
    assertEquals(List.of("N0", "N1", "N2", "N3", "N4"), each(json(draft).get("aisles"), "name"));
    run("check", "--layout", file("draft.json", draft.out()), "--locations", other).exits(0);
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
