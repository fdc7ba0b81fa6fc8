package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A picker who stands inside a stretch that has just been closed is led out. */
class ShutInTest {
  private static PickRouter router(Aisle middle, Times times) {
    AisleLayout.Builder layout =
        AisleLayout.builder()
            .aisle("A", 0)
            .aisle(middle)
            .aisle("C", 6)
            .crossAisle("front", 0)
            .crossAisle("back", 20)
            .depot("A", 0);
    return PickRouter.of(
        Warehouse.builder((times == null ? layout : layout.times(times)).build())
            .location("here", "B", 8)
            .location("B12", "B", 12)
            .location("C1", "C", 1)
            .location("A19", "A", 19)
            .build());
  }

  private static PickList.Builder shutIn() {
    return PickList.builder().start("here").close(Closure.aisle("B"));
  }

  @Test
  void theWayOutIsTheOneThatSuitsTheRoute() {
    PickRouter router = router(Aisle.at("B", 3), null);
    Route byTheBack = router.route(shutIn().add("A19").build());
    assertEquals(12 + 3 + 20, byTheBack.length());
    assertEquals(12 + 3 + 1, byTheBack.stops().get(0).legLength());
    assertEquals(byTheBack.length(), byTheBack.lengthAsGiven());
    assertEquals(byTheBack.length(), byTheBack.lowerBound().orElseThrow());
    assertTrue(byTheBack.isOptimal());
    assertEquals("here", byTheBack.chosenStart().orElseThrow());
    assertEquals(
        List.of(Point.of(3, 8), Point.of(3, 20), Point.of(0, 20)), byTheBack.walk().subList(0, 3));
    assertEquals(8 + 3 + 2 + 6, router.route(shutIn().add("C1").build()).length());
    assertEquals(8 + 3, router.route(shutIn().build()).returnLength());
  }

  @Test
  void wavesReroutesAndStocksLeadOutToo() {
    PickRouter router = router(Aisle.at("B", 3), null);
    assertEquals(
        35, router.routeLists(List.of(shutIn().add("A19").build())).get(0).route().length());
    PickList whole = PickList.builder().add("here").add("A19").close(Closure.aisle("B")).build();
    assertEquals(35, router.reroute(whole, Set.of(0), "here").length());
    Stock stock =
        Stock.builder().add("nut", "B12", 1).add("nut", "A19", 1).add("nut", "C1", 1).build();
    assertEquals(19, router.route(shutIn().addItem("nut", 1).build(), stock).length());
    assertEquals(2, stock.quantity("nut"));
    assertEquals(0, stock.quantity("nut", "C1"));
  }

  @Test
  void itKeepsToOneWayAislesAndCountsItsSeconds() {
    Aisle slowAndOneWay = Aisle.at("B", 3).oneWay(Direction.UP).speed(0.5);
    Route route =
        router(slowAndOneWay, Times.atSpeed(1).perStop(5)).route(shutIn().add("C1").build());
    assertEquals(12 + 3 + 20 + 6, route.length());
    assertEquals(24 + 3 + 20 + 6 + 5, route.seconds().orElseThrow());
    assertEquals(route.seconds(), route.secondsAsGiven());
    assertTrue(route.isOptimal());
  }

  @Test
  void aNodeBetweenClosedEdgesIsLeftByTheEndThatLeadsSomewhere() {
    GraphLayout.Builder line = GraphLayout.builder().depot("n0").node("n0", 0, 0);
    for (int node = 1; node <= 5; node++) {
      line.node("n" + node, node, 0).edge("n" + (node - 1), "n" + node);
    }
    PickList.Builder list = PickList.builder().start("here");
    List.of(1, 2, 3).forEach(node -> list.close(Closure.edge("n" + node, "n" + (node + 1))));
    Warehouse warehouse = Warehouse.builder(line.build()).locationAtNode("here", "n3").build();
    assertEquals(3, PickRouter.of(warehouse).route(list.build()).length());
  }

  @Test
  void picksInsideTheStretchStayUnreachable() {
    PickRouter router = router(Aisle.at("B", 3), null);
    PickList list = shutIn().add("A19").add("B12").build();
    assertEquals(
        List.of("B12"),
        assertThrows(UnreachableLocationException.class, () -> router.route(list)).codes());
  }
}
