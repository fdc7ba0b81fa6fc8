package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Layout;
import io.pickpath.PickRouter;
import io.pickpath.Point;
import io.pickpath.Warehouse;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarehouseFilesTest extends FileFixture {
  private static final String LAYOUT =
      """
      {"version": 1,
       "aisles": [{"name": "A", "x": 0},
         {"name": "B", "x": 3.2, "oneWay": "up"}],
       "crossAisles": [{"name": "front", "y": 0}, {"name": "back", "y": 40}],
       "depot": {"aisle": "A", "y": 0}}
      """;

  private Layout layout(String json) {
    return WarehouseFiles.read(file("layout.json", json), null).layout();
  }

  private Warehouse locations(String csv, TableOptions.Builder options) {
    return WarehouseFiles.read(file("layout.json", LAYOUT), file("bins.csv", csv), options.build());
  }

  private static String written(Layout layout) {
    StringWriter text = new StringWriter();
    WarehouseFiles.writeLayout(layout, text);
    return text.toString();
  }

  @Test
  void theShortFormEqualsTheLongOne() {
    Layout runs =
        layout(
            """
            // Comments and trailing commas may stay.
            {"aisles": [{"name": "A09", "count": 2, "pitch": 0.1, "oneWay": "Down", "alternate": true},
                        {"name": "Z", "x": 9, "count": 2, "pitch": -2, "to": "mid"},],
             "crossAisles": {"names": ["front", "mid", "back"], "y": 1, "pitch": 10},
             "depot": {"crossAisle": "mid", "x": 4}}
            """);
    assertEquals(
        """
        {"version": 1, "aisles": [
          {"name": "A09", "x": 0, "oneWay": "down"},
          {"name": "A10", "x": 0.1, "oneWay": "up"},
          {"name": "AA", "x": 7, "to": "mid"},
          {"name": "Z", "x": 9, "to": "mid"}], "crossAisles": [
          {"name": "front", "y": 1},
          {"name": "mid", "y": 11},
          {"name": "back", "y": 21}], "depot": {"crossAisle": "mid", "x": 4}}
        """,
        written(runs));
  }

  @Test
  void numbersRunOnPastTheirPadding() {
    String json =
        LAYOUT.replace("\"name\": \"B\"", "\"name\": \"R-99\", \"count\": 2, \"pitch\": 1");
    List<Aisle> aisles = ((AisleLayout) layout(json)).aisles();
    assertEquals(List.of("A", "R-99", "R-100"), aisles.stream().map(Aisle::name).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout.json", "rules/layout.json", "graph/layout.json"})
  void aWrittenLayoutReadsBackTheSame(String example) {
    Layout original = WarehouseFiles.read(EXAMPLES.resolve(example), null).layout();
    Layout copy = layout(written(original));
    assertEquals(original.walkways().toString(), copy.walkways().toString());
    assertEquals(original.depot(), copy.depot());
    assertEquals(written(original), written(copy));
  }

  @Test
  void rulesPlaceCodes() {
    Warehouse site = WarehouseFiles.read(EXAMPLES.resolve("rules/layout.json"), null);
    assertEquals(Point.of(3, 3.3), site.position("02-03-A"));
    assertEquals(Point.of(3, 3.3), site.position("02-04"));
    assertEquals(Point.of(27, 17.1), site.position("10-22-C"));
    assertEquals(Point.of(27, 0), site.position("PACKING"));
    assertFalse(site.contains("02-41"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "oneWay"      | "oneway"              | 3 | Did you mean 'oneWay'?
          "crossAisles" | "cross_aisle"         | 4 | Did you mean 'crossAisles'?
          "up"          | "north"               | 3 | 'up', 'down'
          3.2           | "3,2"                 | 3 | without quotes
          3.2           | 1e999                 | 3 | smaller number
          3.2           | 3.2, "x": 4           | 3 | given twice
          3.2           | 3,2                   | 3 | not valid JSON
          3.2           | 0                     | 3 | both at x
          3.2           | 3, "to": "bcak"       | 3 | Did you mean 'back'?
          3.2           | 3, "from": "back", "to": "front" | 3 | Swap them
          3.2           | 3, "count": 9999, "pitch": 1     | 3 | more than 4,000 aisles
          3.2           | 3, "count": 2         | 3 | 'pitch' is missing
          "x": 3.2,     | ``                    | 3 | 'x' is missing
          "version": 1  | "version": 2          | 1 | version 2
          "version": 1  | "nodes": []           | 1 | mixes
          "aisle": "A"  | "aisle": "Q"          | 5 | 'Q'
          0}}           | 0}}}                  | 5 | not valid JSON
          """)
  void anErrorNamesLineAndCause(String right, String wrong, int line, String cause) {
    assertRefused(
        () -> layout(LAYOUT.replace(right, wrong)), "layout.json, line " + line + ":", cause);
  }

  @Test
  void refusesOversizedJson() {
    assertRefused(() -> layout("[".repeat(1_000_000)), "nested");
    assertRefused(
        () -> layout("{\"name\": \"" + "x".repeat(1_000_000) + "\"}"), "line 1", "length");
    assertRefused(() -> layout("{\"version\": " + "9".repeat(100_000) + "}"), "line 1", "length");
  }

  @Test
  void aRowIsPlacedByItsAisleElseByXAndY() {
    Warehouse site =
        locations("Bin;Aisle;X [m];Y [m]\n007;b;;2,5\n7;;0,4;9\n007;B;;2,5\n", options());
    assertEquals(List.of("007", "7"), site.codes());
    assertEquals(Point.of(3.2, 2.5), site.position("007"));
    assertEquals(Point.of(0, 9), site.position("7"));
  }

  @Test
  void columnsCanSwapTheAxes() {
    Warehouse site =
        locations("location,x,y\nP,20,3\n", options().column("x", "y").column("y", "x"));
    assertEquals(Point.of(3.2, 20), site.position("P"));
  }

  @Test
  void aBadLocationIsNamedWithItsLine() {
    String start = "location,aisle,y\nP,A,1\n";
    assertRefused(() -> locations(start + "Q,C,1", options()), "bins.csv, line 3", "'C'");
    assertRefused(() -> locations(start + "Q,A,41", options()), "bins.csv, line 3", "41");
    assertRefused(() -> locations(start + "Q,A,far", options()), "bins.csv, line 3", "'far'");
    assertRefused(() -> locations(start + "P,A,2", options()), "bins.csv, line 3", "twice");
    assertRefused(() -> locations("location,node\nP,n", options()), "line 1", "'aisle' and 'y'");
  }

  @Test
  void aGraphTakesNodesAndPoints() {
    Path graph = EXAMPLES.resolve("graph");
    Warehouse site =
        WarehouseFiles.read(graph.resolve("layout.json"), graph.resolve("locations.csv"));
    assertEquals(Point.of(28, 4), site.position("RETURNS"));
    assertEquals(Point.of(6, 9), site.position("R2-1"));
  }

  @Test
  void warnsOfPointsFarOutsideTheFloor() {
    locations("location,x,y\nP,-1.5,20\nQ,4.7,41\n", options());
    assertEquals(List.of(), warnings);
    locations("location,x,y\nO,0,0\nP,3200,5000\nQ,30,2\n", options());
    assertContains(warnings.get(0), "line 3", "'P' at x 3200, y 5000", "1 more row", "y 0 to 40");
  }

  @Test
  void aDepotCanStandBeforeTheFrontCrossAisle() {
    Layout layout =
        layout(
            """
            {"aisles": [{"name": "A", "x": 0}, {"name": "B", "x": 3, "from": "front"}],
             "crossAisles": [{"name": "dock", "y": -5, "from": "A", "to": "A"},
                             {"name": "front", "y": 0}, {"name": "back", "y": 40}],
             "depot": {"aisle": "A", "y": -5}}
            """);
    Warehouse site = Warehouse.builder(layout).location("P", "B", 2).build();
    assertEquals(20, PickRouter.of(site).route(List.of("P")).length());
  }
}
