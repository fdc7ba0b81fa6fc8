package io.pickpath.app.internal.draft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Aisle;
import io.pickpath.CrossAisle;
import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import java.util.ArrayList;
import java.util.List;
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
    bins.add(new Bin("DOCK", 3, -8, 0));
    bins.add(new Bin("LOST", 999, 999, 0));
    assertEquals(List.of(0.5, 4.5, 8.5), aisles(bins, null));
    String guesses = Draft.of(bins, ORIGIN, null, null).guesses().toString();
    assertTrue(guesses.contains("'DOCK', 'LOST'"), guesses);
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
      strewn.add(new Bin("B" + i, random.nextDouble(50), random.nextDouble(50), i));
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
        bins.add(new Bin(code, xs[rack], bay, 0));
      }
    }
    return bins;
  }

  private static List<Double> aisles(List<Bin> bins, AisleFinder.Start start) {
    return Draft.of(bins, ORIGIN, null, start).layout().aisles().stream().map(Aisle::x).toList();
  }
}
