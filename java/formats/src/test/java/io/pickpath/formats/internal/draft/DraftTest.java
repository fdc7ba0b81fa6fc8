package io.pickpath.formats.internal.draft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.Warehouse;
import io.pickpath.formats.LayoutDraft;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

class DraftTest {
  private static final Point ORIGIN = Point.of(0, 0);

  @Test
  void routesOrderedOnTheDraftAreWithinOnePercentOnTheTrueFloor() {
    List<String> wrong = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("pickpath.floors", 100); seed++) {
      SeededFloor floor = new SeededFloor(seed);
      Draft draft = Draft.of(floor.bins, floor.depot, null, null);
      Warehouse.Builder drafted = Warehouse.builder(draft.layout());
      floor.bins.forEach(bin -> drafted.locationNearAisle(bin.code(), bin.x(), bin.y()));
      PickRouter onDraft = PickRouter.of(drafted.build());
      PickRouter onTruth = PickRouter.of(floor.truth);
      double walked = 0;
      double shortest = 0;
      for (int picks = 5; picks <= 50; picks += 5) {
        Route route = onTruth.route(onDraft.sequence(floor.list(picks), code -> code));
        walked += route.lengthAsGiven();
        shortest += route.length();
      }
      if (walked > 1.01 * shortest || draft.layout().hasAislesAlongX() != floor.alongX) {
        wrong.add("seed " + seed + ": " + walked / shortest + " " + draft.guesses());
      }
    }
    assertEquals("", String.join("\n", wrong));
  }

  @Test
  void codesTellRacksBackToBackFromRacksThatFace() {
    double[] xs = {0, 1, 4, 5, 8, 9};
    assertEquals(List.of(0.5, 4.5, 8.5), aisles(bins(xs, (rack, bay) -> rack / 2), null));
    assertEquals(
        List.of(-1.5, 2.5, 6.5, 10.5), aisles(bins(xs, (rack, bay) -> (rack + 1) / 2), null));
  }

  @Test
  void evenlySpacedLinesAreAislesUnlessCodesOrTheUserPairThem() {
    double[] xs = {0, 2, 4, 6, 8, 10};
    List<Bin> unpaired = bins(xs, (rack, bay) -> rack);
    assertEquals(List.of(0.0, 2.0, 4.0, 6.0, 8.0, 10.0), aisles(unpaired, null));
    assertEquals(List.of(1.0, 5.0, 9.0), aisles(unpaired, AisleFinder.Start.FACING));
    assertEquals(List.of(-1.0, 3.0, 7.0, 11.0), aisles(unpaired, AisleFinder.Start.BACK_TO_BACK));
    assertEquals(List.of(1.0, 5.0, 9.0), aisles(bins(xs, (rack, bay) -> rack / 2), null));
  }

  @Test
  void docksAndVirtualBinsAreNamedAndChangeNothing() {
    List<Bin> bins = bins(new double[] {0, 1, 4, 5, 8, 9}, (rack, bay) -> rack / 2);
    bins.add(new Bin("DOCK", 3, -8));
    bins.add(new Bin("LOST", 999, 999));
    assertEquals(List.of(0.5, 4.5, 8.5), aisles(bins, null));
    String guesses = Draft.of(bins, ORIGIN, null, null).guesses().toString();
    assertTrue(guesses.contains("'DOCK', 'LOST'"), guesses);
  }

  @Test
  void unevenPairsOfRacksGetOneAisleEachAndKeepTheirBins() {
    Random random = new Random(1);
    double[] widths = {4.25, 2, 2, 1.25, 1.25};
    for (int round = 0; round < 200; round++) {
      double[] xs = new double[10];
      for (int rack = 1; rack < xs.length; rack++) {
        int pair = (rack / 2 + round / 40) % 5;
        xs[rack] = xs[rack - 1] + (rack % 2 == 1 ? widths[pair] : 1.25 + 0.25 * random.nextInt(4));
      }
      List<Bin> byCodes = bins(xs, (rack, bay) -> rack / 2);
      List<Bin> byNames = new ArrayList<>();
      for (Bin bin : byCodes) {
        byNames.add(
            new Bin("#" + random.nextLong(), bin.x(), bin.y(), bin.code().substring(0, 1), ""));
      }
      for (List<Bin> bins : List.of(byCodes, byNames)) {
        AisleLayout layout = Draft.of(bins, ORIGIN, null, null).layout();
        String racks = Arrays.toString(xs);
        assertEquals(List.of("A", "B", "C", "D", "E"), names(layout), racks);
        Warehouse site = attached(layout, bins);
        for (int i = 0; i < bins.size(); i++) {
          double x = layout.aisles().get(i / 20).x();
          assertTrue(xs[i / 20 * 2] < x && x < xs[i / 20 * 2 + 1], racks);
          assertEquals(x, site.position(bins.get(i).code()).x(), racks);
        }
      }
    }
  }

  @Test
  void racksAcrossOpenFloorGetAnAisleEach() {
    double[] xs = {0, 2, 3, 5, 6, 36, 37, 39};
    assertEquals(
        List.of(1.0, 4.0, 7.0, 35.0, 38.0), aisles(bins(xs, (rack, bay) -> rack / 2), null));
  }

  @Test
  void theBinsOwnAislesOverruleTheirCodesThoughSomeAreWrongOrMissing() {
    List<Bin> named = new ArrayList<>();
    List<Bin> zoned = new ArrayList<>();
    for (Bin bin : bins(new double[] {0, 2, 4, 6, 8, 10}, (rack, bay) -> rack / 2)) {
      String aisle = bin.y() == 3 ? "" : bin.y() == 4 ? "G9" : "G" + (9 - (int) (bin.x() + 2) / 4);
      named.add(new Bin(bin.code(), bin.y(), bin.x(), aisle, ""));
      zoned.add(new Bin(bin.code(), bin.x(), bin.y(), "dry goods", ""));
    }
    AisleLayout layout = Draft.of(named, ORIGIN, null, null).layout();
    assertTrue(layout.hasAislesAlongX());
    assertEquals(List.of("G9", "G8", "G7", "G6"), names(layout));
    assertEquals(List.of(-1.0, 3.0, 7.0, 11.0), layout.aisles().stream().map(Aisle::x).toList());
    Draft withoutThem = Draft.of(zoned, ORIGIN, null, null);
    assertEquals(List.of("A", "B", "C"), names(withoutThem.layout()));
    assertTrue(withoutThem.guesses().toString().contains("are not used"));
  }

  @Test
  void aWalkwayLeadsToADistantDepotAndChangesNoWalkBetweenBins() {
    List<Bin> bins = bins(new double[] {0, 2, 3, 5, 6, 8}, (rack, bay) -> rack / 2);
    Warehouse plain = attached(Draft.of(bins, Point.of(1, 0), null, null).layout(), bins);
    for (double x : new double[] {-15, 1, 2.5, 7, 25}) {
      for (double y : new double[] {-15, 0, 4, 11, 26}) {
        if (x < 0 || x > 8 || y < 0 || y > 11) {
          Point depot = Point.of(x, y);
          Warehouse site = attached(Draft.of(bins, depot, null, null).layout(), bins);
          assertEquals(depot, site.layout().depot());
          bins.forEach(bin -> assertEquals(plain.position(bin.code()), site.position(bin.code())));
          // The bin lies at 4, 6, between cross aisles at 0 and 11.
          double along = Math.min(Math.abs(y) + 6, Math.abs(y - 11) + 5);
          double length = PickRouter.of(site).route(List.of("B-2-6")).length();
          assertEquals(2 * (Math.abs(x - 4) + along), length, depot::toString);
          PickList across = PickList.builder().add("C-5-5").start("A-0-5").endAnywhere().build();
          assertEquals(16, PickRouter.of(site).route(across).length());
        }
      }
    }
  }

  @Test
  void aHostDraftsFromItsOwnRows() {
    Map<String, Point> points = new HashMap<>();
    Map<String, String> aisles = new HashMap<>();
    for (Bin bin : bins(new double[] {0, 2, 3, 5}, (rack, bay) -> rack / 2)) {
      points.put(bin.code(), Point.of(bin.x(), bin.y()));
      aisles.put(bin.code(), bin.x() < 3 ? "left" : "right");
    }
    assertEquals(List.of("A", "B"), names(LayoutDraft.of(points, Point.of(1, 0)).layout()));
    LayoutDraft draft = LayoutDraft.of(points, aisles, Point.of(1, 0));
    assertEquals(List.of("left", "right"), names(draft.layout()));
    assertTrue(draft.guesses().get(0).contains("along y"));
    assertEquals(14, PickRouter.of(draft.warehouse()).route(List.of("B-3-4")).length());
    points.put("lost", Point.of(Double.NaN, 0));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> LayoutDraft.of(points, ORIGIN))
            .getMessage()
            .contains("'lost'"));
  }

  private static Warehouse attached(AisleLayout layout, List<Bin> bins) {
    Warehouse.Builder site = Warehouse.builder(layout);
    bins.forEach(bin -> site.locationNearAisle(bin.code(), bin.x(), bin.y()));
    return site.build();
  }

  private static List<String> names(AisleLayout layout) {
    return layout.aisles().stream().map(Aisle::name).toList();
  }

  @Test
  void oneRackIsOneAisle() {
    Draft draft = Draft.of(bins(new double[] {3}, (rack, bay) -> 0), Point.of(3, 0), null, null);
    assertEquals(List.of("A"), draft.layout().aisles().stream().map(Aisle::name).toList());
    assertEquals(
        List.of(0.0, 11.0), draft.layout().crossAisles().stream().map(CrossAisle::y).toList());
  }

  @Test
  void binsOnNoLinesOrAtOnePointAreRefused() {
    Random random = new Random(1);
    List<Bin> strewn = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      strewn.add(new Bin("B" + i, random.nextDouble(50), random.nextDouble(50)));
    }
    for (List<Bin> bins : List.of(strewn, strewn.subList(0, 1), List.<Bin>of())) {
      String message =
          assertThrows(InvalidInputException.class, () -> Draft.of(bins, ORIGIN, null, null))
              .getMessage();
      assertTrue(message.contains(bins.size() > 1 ? "straight racks" : "two or more"), message);
    }
  }

  private static List<Bin> bins(double[] xs, IntBinaryOperator letter) {
    List<Bin> bins = new ArrayList<>();
    for (int rack = 0; rack < xs.length; rack++) {
      for (int bay = 1; bay <= 10; bay++) {
        String code = (char) ('A' + letter.applyAsInt(rack, bay)) + "-" + rack + "-" + bay;
        bins.add(new Bin(code, xs[rack], bay));
      }
    }
    return bins;
  }

  private static List<Double> aisles(List<Bin> bins, AisleFinder.Start start) {
    return Draft.of(bins, ORIGIN, null, start).layout().aisles().stream().map(Aisle::x).toList();
  }
}
