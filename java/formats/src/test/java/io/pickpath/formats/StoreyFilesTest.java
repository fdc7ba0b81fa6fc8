package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Closure;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.Warehouse;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts with storeys, links and times, and tables of bins that a flat layout would flatten. */
class StoreyFilesTest extends FileFixture {
  private static final String SITE =
      """
      {"storeys": [
        {"name": "0", "aisles": {"name": "A", "count": 2, "pitch": 3},
         "crossAisles": {"names": ["front", "back"], "pitch": 10}},
        {"name": "turned", "aislesAlong": "x", "aisles": {"name": "A", "y": 0, "speed": 0.5},
         "crossAisles": {"names": ["front", "back"], "pitch": 10}},
        {"name": "loft", "nodes": [{"id": "n", "x": 0, "y": 0}, {"id": "m", "x": 4, "y": 0}],
         "edges": {"from": "n", "to": "m", "seconds": 7}}],
       "links": [
        {"name": "lift", "from": {"storey": "0", "aisle": "A", "y": 4}, "to": {"storey": "loft", "node": "n"}, "seconds": 20},
        {"name": "door", "from": {"storey": "0", "crossAisle": "front", "x": 1}, "to": {"storey": "turned", "aisle": "A", "x": 2}, "length": 6}],
       "depot": {"storey": "0", "aisle": "A", "y": 0},
       "times": {"speed": 2, "list": 30, "stop": 5, "line": 1, "levels": {"4": 25}}}
      """;
  private static final String BINS =
      """
      Bin,Floor,aisle,x,y,node,Level
      G,0.0,B,,5,,1
      T,Turned,A,7,,,04
      L,loft,,,,m,4.0
      P,loft,,1,0.5,,
      """;
  private static final String FLAT =
      """
      {"aisles": {"name": "A", "count": 4, "pitch": 3},
       "crossAisles": {"names": ["front", "back"], "pitch": 10}, "depot": {"aisle": "A", "y": 0}}
      """;

  private Warehouse read(String layout, String bins) {
    Path locations = bins == null ? null : file("bins.csv", bins);
    return WarehouseFiles.read(file("layout.json", layout), locations, options().build());
  }

  private static Route route(Warehouse warehouse, String... codes) {
    return PickRouter.of(warehouse).route(List.of(codes));
  }

  @Test
  void eachStoreyHasItsOwnKindOfFloorAndAxes() {
    Warehouse site = read(SITE, BINS);
    assertEquals(List.of(), warnings);
    assertEquals(Point.of(3, 5).onStorey("0"), site.position("G"));
    assertEquals(Point.of(7, 0).onStorey("turned"), site.position("T"));
    assertEquals(Point.of(1, 0).onStorey("loft"), site.position("P"));
    assertEquals(2 * (1 + 6 + 5), route(site, "T").length());
    assertEquals(2 * (0.5 + 3 + 10) + 30 + 5 + 25 + 1, route(site, "T").seconds().orElseThrow());
    assertEquals(2 * (4 + 4), route(site, "L", "l").length());
    assertEquals(2 * (2 + 20 + 7) + 30 + 5 + 25 + 2, route(site, "L", "l").seconds().orElseThrow());
  }

  @Test
  void aWrittenLayoutReadsAsTheSame() {
    StringWriter text = new StringWriter();
    Warehouse site = read(SITE, BINS);
    WarehouseFiles.writeLayout(site.layout(), text);
    Route again = route(read(text.toString(), BINS), "G", "T", "L", "P");
    assertEquals(route(site, "G", "T", "L", "P").seconds(), again.seconds());
    assertEquals(route(site, "G", "T", "L", "P").walk(), again.walk());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "node": "n"}|"node": "nn"}|9|the end of link 'lift' on storey 'loft' names the node 'nn'
          "y": 4}|"y": 14}|9|aisle 'A' runs from 0.0 to 10.0
          "storey": "loft"|"storey": "lofts"|9|Did you mean 'loft'?
          "storey": "loft", "node": "n"|"node": "n"|9|'storey' is missing from 'to'
          "storey": "loft", "node": "n"|"storey": "0", "aisle": "A", "y": 4|9|joins a place to itself
          "storey": "loft", "node": "n"|"storey": "0", "aisle": "B", "y": 4|6|nothing reaches storey 'loft'
          "depot": {"storey": "0", "aisle": "A", "y": 0}|"depot": {"aisle": "A", "y": 0}|11|'storey' is missing
          , "length": 6|, "speed": 6|10|'length' is missing
          "seconds": 20|"seconds": 20, "speed": 1|9|Keep one
          "seconds": 20|"seconds": -1|9|the seconds for link 'lift' are -1.0
          "speed": 2|"speed": 0|12|the speed of the site is 0.0
          "speed": 0.5|"speed": 0|4|the speed of aisle 'A' is 0.0
          "speed": 2, |``|12|'speed' is missing from 'times'
          "4": 25|"4": 25, "04": 3|12|level '04' is given twice
          "name": "turned"|"name": "0"|4|storey '0' is given twice
          "links"|"locationRules": [], "links"|8|Move it into the storey
          """)
  void aFaultyLayoutIsRefusedWithItsLine(String sound, String faulty, int line, String message) {
    assertTrue(SITE.contains(sound));
    assertRefused(
        () -> read(SITE.replace(sound, faulty), BINS), "layout.json, line " + line, message);
  }

  @Test
  void aBinWithoutItsStoreyIsNeverPutOnAnother() {
    assertRefused(
        () -> read(SITE, "location,aisle,y\nG,A,1\n"), "bins.csv, line 1", "which storey");
    Warehouse site = read(SITE, BINS + "X,,A,,5,,\nY,lofty,,,,m,\n");
    assertWarned("line 6: location 'X' has no storey. Give one of '0', 'turned', 'loft'");
    assertWarned("line 7: location 'Y' is on storey 'lofty'", "Did you mean 'loft'?");
    assertFalse(site.contains("X") || site.contains("Y"));
  }

  @Test
  void timesThatChangeNothingDrawAWarning() {
    read(SITE.replace("\"4\": 25", "\"top\": 25"), BINS);
    assertWarned("line 12: no location is on level 'top'", "Their levels are '1', '4'");
    read(FLAT.replace("\"pitch\": 3", "\"pitch\": 3, \"speed\": 1"), null);
    assertWarned("line 1: 'speed' has no effect");
  }

  @Test
  void theGuidesExampleNeedsNoTable() throws IOException {
    String layout = Files.readString(EXAMPLES.resolve("mezzanine/layout.json"));
    assertContains(Files.readString(EXAMPLES.resolve("../docs/guides/your-warehouse.md")), layout);
    PickRouter router = PickRouter.of(read(layout, null));
    PickList.Builder list = PickList.builder().add("M-A-1-4").add("m-a-01-04").add("M-A-1-1");
    double handling = 45 + 3 * 3.5 + 2 * 6 + 25;
    assertEquals(
        2 * (4.2 / 1.25 + 25) + handling, router.route(list.build()).seconds().orElseThrow(), 1e-9);
    Route byStairs = router.route(list.close(Closure.link("lift")).build());
    assertEquals(2 * (6.4 + 15 + 8 + 9.6 + 14), byStairs.length(), 1e-9);
    assertEquals(List.of(), warnings);
  }

  @Test
  void aCodeThatTwoStoreysCoverIsUnknown() throws IOException {
    String layout = Files.readString(EXAMPLES.resolve("mezzanine/layout.json"));
    Warehouse site = read(layout.replaceAll("\"[GM]-", "\""), null);
    assertEquals("ground", site.position("H-01-1").storey());
    assertFalse(site.contains("A-01-1"));
    assertContains(site.whyNoRuleCovers("A-01-1").orElseThrow(), "'ground' and 'mezzanine'");
    Warehouse named = read(layout.replaceAll("\"[GM]-", "\"{storey}-"), null);
    assertEquals("mezzanine", named.position("Mezzanine-A-01-1").storey());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          location,x,y,Etage;a,0,1,EG;b,3,2,OG|the column 'Etage' names several storeys
          location,x,y,z;a,0,1,0;b,3,2,6|heights from 0 to 6
          location,x,y,z;G-B1,0,1,0;G-B2,0,1,1;M-B1,0,1,5;M-B2,0,1,6|heights from 0 to 6
          location,x,y,level,z;a,0,1,1,0;b,0,1,2,1;c,3,1,1,5|heights from 0 to 5
          location,aisle,y;G-A-1,A,1;M-A-1,A,1;G-B-2,B,2;M-B-2,B,2|'G-B-2' and 'M-B-2' lie at one point
          location,x,y;W1/A-1-1,0,1;W1/MA-1-1,0,1;W1/B-2-1,3,2;W1/MB-2-1,3,2|'W1/B-2-1' and 'W1/MB-2-1'
          location,x,y;GA0101,0,1;MA0101,0,1;GB0201,3,2;MB0201,3,2|'GB0201' and 'MB0201'
          location,aisle,y;A-1-1,A,1;B-1-1,A,1;P-1-1,A,1|'A-1-1' and 'P-1-1'
          """)
  void binsOnSeveralStoreysDrawAWarning(String bins, String sign) {
    read(FLAT, bins.replace(';', '\n'));
    assertWarned(sign, "the layout has one storey", "'storeys' and 'links'");
  }

  @Test
  void aMezzanineIsNoticedUnderAnyHeader() {
    read(FLAT, "location,x,y,Area\na,0,1,Hall\nb,3,2,Mezzanine\nc,3,4,Hall\n");
    assertWarned("the column 'Area' may hold storeys");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          location,x,y,Floor;a,0,1,0;b,3,2,0
          location,x,y,z;A-14-11,0,1,1;A-14-21,0,1,2;B-15-21,3,2,2;B-15-31,3,2,3
          location,x,y,level,z;a,0,1,1,0;b,0,1,2,1.2;c,3,1,2,1.4
          location,x,y,Width,Height;a,0,1,40,30;b,3,2,40,60
          location,x,y,Level,Level,z;a,0,1,1,1,n/a;b,3,2,#N/A,1,high
          location,aisle,y;A-1-1,A,1;A-1-2,A,1;A-2-1,A,1;B-3-1,B,2;B-3-2,B,2;B-4-1,B,2
          location,aisle,y;R1-1-1,A,1;R2-1-1,A,1;R1-2-1,A,2;R2-2-1,A,2;R3-2-1,B,2;R4-2-1,B,2
          location,aisle,y;L-A-1,A,1;R-A-1,A,1;L-B-2,B,2;R-B-2,B,2
          location,aisle,y,level;1-A-1,A,1,1;2-A-1,A,1,2;1-B-2,B,2,1;2-B-2,B,2,2
          """)
  void shelvesAndFacingRacksDrawNone(String bins) {
    read(FLAT, bins.replace(';', '\n'));
    assertEquals(List.of(), warnings);
  }
}
