package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static io.pickpath.Sites.locations;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StockTest {
  private final Warehouse warehouse = Sites.stocked(Sites.threeAisles().build());
  private final PickRouter router = PickRouter.of(warehouse);

  private static PickList wanting(String item, double quantity) {
    return PickList.builder().addItem(item, quantity).build();
  }

  private static List<String> picks(Route route) {
    return route.stops().stream().map(s -> s.location() + "=" + s.quantity()).sorted().toList();
  }

  @Test
  void takesTheBinThatSuitsTheRouteAndNotTheNearest() {
    Stock stock = Stock.builder().add("nut", "A6", 9).add("nut", "C8", 9).build();
    Route route =
        router.route(PickList.builder().add("C5").add("B1").addItem("nut", 2).build(), stock);
    assertTrue(route.isOptimal());
    assertEquals(30, route.length());
    assertEquals(List.of("B1=0.0", "C5=0.0", "C8=2.0"), picks(route));
    assertEquals(34, route.lengthFromFirstBins().orElseThrow());
    assertEquals(List.of("A6"), route.passedBins());
    assertEquals(7, stock.quantity(" NUT ", "c8"));
  }

  @Test
  void listsDrawOnOneStockInOrderAndAShortOneFailsAlone() {
    Stock stock =
        Stock.builder().add("nut", "C9", 4).add("nut", "A1", 3).add("bolt", "B2", 1).build();
    PickList tooMuch = PickList.builder().addItem("bolt", 1).addItem("nut", 9).build();
    List<RouteResult> results =
        router.routeLists(List.of(wanting("nut", 2), tooMuch, wanting("nut", 5)), stock);
    assertEquals(List.of("A1=2.0"), picks(results.get(0).route()));
    ShortageException shortage =
        assertRefused(ShortageException.class, results.get(1)::route, "4 of 'nut'", "5 left");
    assertEquals(Map.of(1, 4.0), shortage.shortages());
    assertEquals(List.of("A1=1.0", "C9=4.0"), picks(results.get(2).route()));
    assertEquals(0, stock.quantity("nut"));
    assertEquals(1, stock.quantity("bolt"));
  }

  @Test
  void decimalsAddUpExactly() {
    Stock stock = Stock.builder().add("oil", "A1", 0.1).add("oil", "A2", 0.7).build();
    for (int i = 0; i < 8; i++) {
      router.route(wanting("oil", 0.1), stock);
    }
    assertEquals(0, stock.quantity("oil"));
    assertRefused(() -> router.route(wanting("oil", 0.000001), stock), "0.000001 of 'oil'");
  }

  @Test
  void ranksComeBeforeDistanceAndRowsWithoutOneLast() {
    Stock stock =
        Stock.builder()
            .add("milk", "A1", 9)
            .add("milk", "A2", 2, 20)
            .add("milk", "C19", 2, 10)
            .add("milk", "A2", 1, 15)
            .build();
    assertEquals(List.of("A2=2.0", "C19=2.0"), picks(router.route(wanting("milk", 4), stock)));
    assertEquals(List.of("A1=1.0", "A2=1.0"), picks(router.route(wanting("milk", 2), stock)));
  }

  @Test
  void oneBinOnTheWayBeatsTwo() {
    Stock stock =
        Stock.builder().add("nut", "A1", 2).add("nut", "A2", 2).add("nut", "A3", 4).build();
    Route route = router.route(PickList.builder().add("A9").addItem("nut", 4).build(), stock);
    assertEquals(List.of("A3=4.0", "A9=0.0"), picks(route));
  }

  @Test
  void shortLinesAreFlaggedOnRequest() {
    PickRouter lenient = PickRouter.builder(warehouse).allowShortages(true).build();
    PickList list = PickList.builder().addItem("gone", 1).addItem("nut", 5).build();
    Stock stock = Stock.builder().add("nut", "A1", 1).add("nut", "A2", 1).build();
    Route route = lenient.within(Duration.ofHours(1)).route(list, stock);
    assertEquals(Map.of(0, 1.0, 1, 3.0), route.shortages());
    assertEquals(List.of("nut", "nut", "gone"), route.arrange(List.of("gone", "nut")));
  }

  @Test
  void binsThatAreClosedOffOrUnknownAreNotChosen() {
    Stock stock =
        Stock.builder()
            .add("nut", "B5", 3, 1)
            .add("nut", "DOCK", 4, 1)
            .add("nut", "C5", 1, 2)
            .build();
    PickList.Builder list = PickList.builder().close(Closure.aisle("B")).addItem("nut", 1);
    assertEquals(List.of("C5"), locations(router.route(list.build(), stock.copy())));
    assertRefused(
        () -> router.route(list.addItem("nut", 1).build(), stock),
        "2 wanted, 1 left, and 3 behind the closure of aisle 'B', and 4 in unknown bins");
  }

  @Test
  void aLineThatNamesItsBinDrawsOnItFirst() {
    Stock stock = Stock.builder().add("nut", "A1", 3).add("nut", "C9", 3).build();
    PickList list = PickList.builder().addItem("nut", 2).addItemAt("a1", "nut", 3, 0).build();
    assertEquals(List.of("C9=2.0", "a1=3.0"), picks(router.route(list, stock)));
    assertRefused(
        () -> router.route(PickList.builder().addItemAt("A1", "nut", 1, 0).build(), stock),
        "0 left in 'A1'");
  }

  @Test
  void prioritiesThatShareAnItemNeverOverdrawItsBin() {
    Stock stock = Stock.builder().add("nut", "C9", 5).add("nut", "A1", 3).build();
    PickList list = PickList.builder().addItem("nut", 3, 2).addItem("nut", 3, 1).build();
    Route route = router.route(list, stock);
    assertEquals(List.of("A1=3.0", "C9=3.0"), picks(route));
    assertEquals(1, route.stops().get(0).lineIndex());
    assertTrue(route.lowerBound().orElseThrow() <= route.length());
  }

  @Test
  void aRouteIsPutBackOnceAndOnlyWhereItCameFrom() {
    Stock stock = Stock.builder().add("nut", "A1", 5).add("nut", "A1", -2).build();
    Stock copy = stock.copy();
    Route route = router.route(wanting("nut", 2), stock);
    assertEquals(List.of(1.0, 3.0), List.of(stock.quantity("nut"), copy.quantity("nut")));
    assertRefused(() -> copy.putBack(route), "nothing of this stock");
    stock.putBack(route);
    assertEquals(3, stock.quantity("nut"));
    assertRefused(() -> stock.putBack(route), "put it back once");
  }

  @Test
  void threadsNeverOverdraw() {
    Stock stock = Stock.builder().add("nut", "A1", 30).add("nut", "C9", 20).build();
    long routed =
        IntStream.range(0, 80)
            .parallel()
            .filter(i -> router.routeLists(List.of(wanting("nut", 1)), stock).get(0).isRouted())
            .count();
    assertEquals(50, routed);
  }

  @Test
  void severalEndsWorkAloneInWavesAndAfterRerouting() {
    PickList list =
        PickList.builder().add("C15").add("A2").endAtAnyOf(List.of("A0", "B20", "C0")).build();
    Route route = router.route(list);
    assertEquals(29, route.length());
    assertEquals(Optional.of("B20"), route.chosenEnd());
    assertTrue(route.isOptimal());
    assertEquals(29, router.routeLists(List.of(list)).get(0).route().length());
    assertEquals(Optional.of("A0"), router.reroute(list, List.of(0), "C15").chosenEnd());
    assertRefused(() -> router.distances(list), "several starts or ends");
  }

  @Test
  void theOnlyCandidateIsTheChosenOne() {
    PickList list = PickList.builder().add("C15").start("A1").endAtAnyOf(List.of("B20")).build();
    for (Route route :
        List.of(
            router.route(list),
            router.routeLists(List.of(list)).get(0).route(),
            router.route(list, Stock.builder().build()))) {
      assertEquals(Optional.of("A1"), route.chosenStart());
      assertEquals(Optional.of("B20"), route.chosenEnd());
    }
    assertEquals(Optional.empty(), router.route(List.of("A1")).chosenEnd());
  }

  @Test
  void aNamedSolverOrdersTheChosenBins() {
    Stock stock = Stock.builder().add("nut", "C19", 1).add("nut", "B3", 1).build();
    Route route =
        PickRouter.builder(warehouse).solver("s-shape").build().route(wanting("nut", 1), stock);
    assertEquals("s-shape", route.solver());
    assertEquals(List.of("B3"), locations(route));
    assertTrue(route.prescribedLength().isPresent());
  }

  @Test
  void unknownLinesAreKeptOnRequestAndKeepTheirIndex() {
    Stock stock = Stock.builder().add("nut", "A1", 1).add("nut", "A2", 1).build();
    PickList list = PickList.builder().addItem("nut", 2).add("Z9").build();
    UnknownLocationException unknown =
        assertRefused(UnknownLocationException.class, () -> router.route(list, stock), "'Z9'");
    assertEquals(List.of(1), unknown.lineIndexes());
    Stop last =
        PickRouter.builder(warehouse)
            .keepUnknownLocations(true)
            .build()
            .route(list, stock)
            .stops()
            .get(2);
    assertFalse(last.isKnown());
    assertEquals(List.of(1, "Z9"), List.of(last.lineIndex(), last.location()));
  }

  @Test
  void withNoTimeOrEffortTheListIsStillServedAndRepeats() {
    Random random = new Random(1);
    Stock.Builder rows = Stock.builder();
    PickList.Builder list = PickList.builder();
    for (int item = 0; item < 25; item++) {
      list.addItem("i" + item, 3);
      for (int bin = 0; bin < 4; bin++) {
        rows.add("i" + item, warehouse.codes().get(random.nextInt(63)), 1 + random.nextInt(3));
      }
    }
    Route best = router.route(list.build(), rows.build());
    assertEquals(picks(best), picks(router.route(list.build(), rows.build())));
    for (PickRouter hurried :
        List.of(router.within(Duration.ZERO), PickRouter.builder(warehouse).effort(1e-4).build())) {
      Route route = hurried.route(list.build(), rows.build());
      assertEquals(75, route.stops().stream().mapToDouble(Stop::quantity).sum());
      assertTrue(route.lowerBound().orElse(0) <= best.length());
    }
  }

  @Test
  void badInputIsNamed() {
    assertRefused(() -> wanting("nut", 0), "'nut' is 0.0");
    assertRefused(() -> wanting("nut", Double.NaN), "'nut' is NaN");
    assertRefused(() -> wanting(" ", 1), "item is empty");
    assertRefused(() -> Stock.builder().add("nut", "A1", Double.NaN), "finite");
    assertRefused(() -> Stock.builder().add("nut", "A1", 1, Double.NaN), "rank");
    assertRefused(() -> PickList.builder().endAtAnyOf(List.of()), "no end location");
    assertRefused(() -> router.route(wanting("nut", 1)), "'nut'", "with a stock");
    Stock stock = Stock.builder().add("00417", "A1", 1).build();
    assertRefused(() -> router.route(wanting("417", 1), stock), "no such item", "'00417'");
  }
}
