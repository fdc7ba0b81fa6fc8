package io.pickpath.formats.internal.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.AisleLayout;
import io.pickpath.GraphLayout;
import io.pickpath.Link;
import io.pickpath.PickRouter;
import io.pickpath.Place;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.StoreyLayout;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PicturesTest {
  private static final AisleLayout FLOOR =
      AisleLayout.builder()
          .aisle("A", 1)
          .aisle("B", 4.25)
          .crossAisle("front", 2)
          .crossAisle("back", 11)
          .depot("A", 2)
          .build();

  private static List<String> texts(String svg) {
    return Pattern.compile("<text[^>]*>([^<]*)<")
        .matcher(svg)
        .results()
        .map(text -> text.group(1))
        .toList();
  }

  private static List<String> bays(String... points) {
    return BayNumbers.of(Stream.of(points).map(codes -> List.of(codes.split(","))).toList());
  }

  @Test
  void theBayIsThePartOfACodeThatChangesAlongTheAisle() {
    assertEquals(List.of("19", "20"), bays("O-19-1,O-19-2", "O-20-1"));
    assertEquals(List.of("1/2", "3/4"), bays("7-1-A,7-2-A", "7-3-A,7-4-B"));
    assertEquals(List.of("003", "004"), bays("R01-003,R02-003", "R01-004,R02-004"));
    assertEquals(List.of("006", "007"), bays("A1-24-006A", "A1-24-007A"));
    assertEquals(List.of("19504", "20504"), bays("A1119504", "A1120504"));
    assertEquals(List.of("PACKING", "1", "2"), bays("PACKING", "B-1", "B-2"));
  }

  @Test
  void aPictureOfBinsHasBaysMeasuresAndLocatedCodes() {
    BinPicture picture =
        new BinPicture(FLOOR, Map.of("B-07", Point.of(4.25, 5), "B-08", Point.of(4.25, 6)), "m");
    picture.locate("<B-07>", Point.of(4.25, 5));
    List<String> texts = texts(picture.svg());
    List<String> expected =
        List.of("07", "08", "&lt;B-07&gt;", "1", "4.25", "3.25", "2", "11", "9", "y (m): 9 in all");
    assertTrue(texts.containsAll(expected), texts::toString);
  }

  @Test
  void eachStoreyHasAPanelWithItsOwnLinksStopsAndBins() {
    Place landing = Place.atNode("loft", "landing");
    StoreyLayout layout =
        StoreyLayout.builder()
            .storey(
                "ground", AisleLayout.builder().aisle("A", 0).crossAisle("f", 0).crossAisle("b", 9))
            .storey(
                "loft",
                GraphLayout.builder()
                    .node("landing", 0, 0)
                    .node("far", 0, 5)
                    .edge("landing", "far"))
            .link(Link.between("lift", Place.onAisle("ground", "A", 9), landing, 4))
            .link(Link.between("slide", landing, Place.onAisle("ground", "A", 1), 3).oneWay())
            .depot(Place.onAisle("ground", "A", 0))
            .build();
    Warehouse.Builder builder = Warehouse.builder(layout);
    builder.storey("ground").location("down", "A", 5);
    builder.storey("loft").locationAtNode("up", "far");
    Warehouse site = builder.build();
    Route route = PickRouter.of(site).route(List.of("up", "down"));
    List<String> texts = new ArrayList<>(texts(new FloorPicture(site, List.of(route)).svg(route)));
    texts.removeAll(List.of("A", "f", "b", "not to scale"));
    assertEquals(
        List.of(
            "Storey ground",
            "Depot",
            "lift ↔ loft",
            "slide ← loft",
            "1",
            "Storey loft",
            "lift ↔ ground",
            "slide → ground",
            "2"),
        texts);
    Map<String, Point> bins = Map.of("up", site.position("up"), "down", site.position("down"));
    texts = new ArrayList<>(texts(new BinPicture(layout, bins, "").svg()));
    texts.retainAll(List.of("Storey ground", "Storey loft", "up", "down"));
    assertEquals(List.of("Storey ground", "down", "Storey loft", "up"), texts);
    double walked =
        new HeatMap("", "")
            .addWalk(route.walk()).walked().stream()
                .mapToDouble(stretch -> stretch.amount() * units(stretch))
                .sum();
    assertEquals(route.length() - 4 - 3, walked);
  }

  @Test
  void aFloorWithoutExtentIsDrawn() {
    GraphLayout point = GraphLayout.builder().node("n", 5, 5).depot("n").build();
    String svg = new BinPicture(point, Map.of("only", Point.of(5, 5)), "").svg();
    assertTrue(texts(svg).contains("only"));
    assertFalse(svg.contains("NaN") || svg.contains("Infinity"));
  }

  @Test
  void aHeatMapCountsEachUnitOfWalkwayAsOftenAsItIsWalked() {
    Random random = new Random(1);
    HeatMap heat = new HeatMap("Walks", "times");
    Map<Point, Double> expected = new HashMap<>();
    for (int round = 0; round < 50; round++) {
      List<Point> walk = new ArrayList<>(List.of(Point.of(0, 0)));
      for (int step = 0; step < 10; step++) {
        Point from = walk.get(step);
        int length = random.nextInt(4);
        Point to =
            Point.of(
                from.x() + length * random.nextInt(-1, 2),
                from.y() + length * random.nextInt(-1, 2));
        walk.add(to);
        countUnits(new HeatMap.Stretch(from, to, 1), expected);
      }
      heat.addWalk(walk);
    }
    Map<Point, Double> counted = new HashMap<>();
    heat.walked().forEach(stretch -> countUnits(stretch, counted));
    assertEquals(expected, counted);
    List<Point> starts =
        heat.walked().stream().map(stretch -> partOf(stretch, 0.25 / units(stretch))).toList();
    assertEquals(starts.size(), starts.stream().distinct().count(), "stretches overlap");
  }

  private static void countUnits(HeatMap.Stretch stretch, Map<Point, Double> counts) {
    for (int unit = 0; unit < units(stretch); unit++) {
      counts.merge(partOf(stretch, (unit + 0.5) / units(stretch)), stretch.amount(), Double::sum);
    }
  }

  private static double units(HeatMap.Stretch stretch) {
    return Math.max(
        Math.abs(stretch.to().x() - stretch.from().x()),
        Math.abs(stretch.to().y() - stretch.from().y()));
  }

  private static Point partOf(HeatMap.Stretch stretch, double share) {
    Point from = stretch.from();
    return Point.of(
        Math.rint(4 * (from.x() + share * (stretch.to().x() - from.x()))),
        Math.rint(4 * (from.y() + share * (stretch.to().y() - from.y()))));
  }

  @Test
  void heatMapsSideBySideShareOneKey() {
    FloorPicture floor = new FloorPicture(Warehouse.builder(FLOOR).build(), List.of());
    HeatMap before =
        new HeatMap("<before>", "picks").add(Point.of(1, 5), 300).add(Point.of(1, 5), 60);
    HeatMap after = new HeatMap("after", "picks").add(Point.of(1, 3), 5);
    String page = new Page("Heat").heatMaps(floor, List.of(before, after)).finish();
    List<String> key = List.of("10", "40", "90", "160", "250", "360", "picks, at most", "Depot");
    assertEquals(Stream.concat(key.stream(), key.stream()).toList(), texts(page));
    assertTrue(page.contains("&lt;before&gt;"));
  }
}
