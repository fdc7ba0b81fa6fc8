package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static io.pickpath.Sites.locations;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Rows with an identity, and what a route says of the rows that it could not use. */
class StockRowsTest {
  private final Warehouse warehouse = Sites.stocked(Sites.threeAisles().build());
  private final PickRouter router = PickRouter.of(warehouse);
  private final PickRouter lenient = PickRouter.builder(warehouse).allowShortages(true).build();

  private static PickList.Builder wanting(double quantity) {
    return PickList.builder().addItem("glue", quantity);
  }

  private static List<String> takes(Route route) {
    List<String> takes = new ArrayList<>();
    for (Stop stop : route.stops()) {
      stop.rows().forEach((row, part) -> takes.add(row.reference().orElse("-") + "=" + part));
    }
    return takes;
  }

  @Test
  void oneStopNamesBothLotsOfItsBinWithTheHostsReferences() {
    Stock stock =
        Stock.builder().add("glue", "A2", 9, 20, "late").add("glue", "A2", 3, 10, "early").build();
    Route route = router.route(wanting(7).build(), stock);
    assertEquals(List.of("A2"), locations(route));
    assertEquals(List.of("early=3.0", "late=4.0"), takes(route));
    StockRow row = route.stops().get(0).rows().keySet().iterator().next();
    assertEquals(List.of("glue", "A2"), List.of(row.item(), row.location()));
    assertEquals(OptionalDouble.of(10), row.rank());
    assertRefused(() -> row.reference(Long.class), "'glue' in 'A2'", "java.lang.Long");
  }

  @Test
  void aNegativeRowCorrectsItsOwnLotBeforeTheOthersOfItsBin() {
    Stock stock =
        Stock.builder()
            .add("glue", "A2", 5, 0, "L1")
            .add("glue", "A2", 2, 0, "L2")
            .add("glue", "A2", -3, 0, "L2")
            .add("glue", "A3", 1, 0)
            .add("glue", "A3", 2, 0)
            .build();
    assertEquals(
        List.of("-=3.0", "L1=4.0"),
        takes(lenient.route(wanting(9).build(), stock)).stream().sorted().toList());
  }

  @Test
  void aShortageSaysWhatTheRestrictionKeptOut() {
    Stock stock =
        Stock.builder().add("glue", "A2", 5, 0, "L1").add("glue", "A3", 1, 0, "L2").build();
    PickList list = wanting(2).onlyFrom(row -> row.reference(String.class).equals("L2")).build();
    assertRefused(
        () -> router.route(list, stock),
        "missing 1 of 'glue' (2 wanted, 1 left, and 5 in rows that the line may not take)");
    assertRefused(() -> PickList.builder().add("A1").onlyFrom(row -> true), "with an item");
  }

  @Test
  void theCaseOfItemsCanCount() {
    Stock.Builder rows = Stock.builder().add("GLUE", "A2", 5);
    assertEquals(5, rows.build().quantity("glue"));
    Stock exact = rows.ignoreItemCase(false).build();
    assertEquals(5, exact.quantity(" GLUE "));
    assertRefused(() -> router.route(wanting(1).build(), exact), "no such item", "'GLUE'");
  }

  @Test
  void aRowInAnUnknownBinIsReportedAndWarnedOfOnce() {
    List<String> warnings = new ArrayList<>();
    Stock stock =
        Stock.builder()
            .add("glue", "DOCK", 5, 1, "old")
            .add("glue", "A2", 5, 2, "new")
            .add("tape", "YARD", 5)
            .warnings(warnings::add)
            .build();
    Route route = router.route(wanting(1).build(), stock);
    assertEquals(List.of("DOCK"), route.unknownRows().stream().map(StockRow::location).toList());
    assertEquals(route.unknownRows(), router.route(wanting(1).build(), stock.copy()).unknownRows());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("'glue' in 'DOCK'"), warnings.get(0));
  }

  @Test
  void blockedGoodsNameTheClosureThatMatters() {
    Stock stock = Stock.builder().add("glue", "B5", 100_000).add("tape", "B6", 1).build();
    PickList list =
        wanting(12).addItem("tape", 2).close(Closure.aisle("C")).close(Closure.aisle("B")).build();
    assertRefused(
        () -> router.route(list, stock),
        "missing 2 of 'tape' (2 wanted, 0 left, and 1 behind the closure of aisle 'B'); add stock",
        "cannot reach 12 of 'glue' (12 wanted, 0 left, and 100000 behind the closure of aisle"
            + " 'B')");
    Route route = lenient.route(list, stock);
    assertEquals(List.of(Closure.aisle("B")), route.blockingClosures(0));
    assertEquals(List.of(), route.blockingClosures(1));
  }

  @Test
  void withFreeEndsAListIsServedOnEitherSideOfACut() {
    Stock stock =
        Stock.builder().add("glue", "A2", 1).add("glue", "C5", 1).add("glue", "C9", 1).build();
    PickList.Builder list = wanting(2).startAnywhere().endAnywhere();
    ((AisleLayout) warehouse.layout())
        .crossAisles()
        .forEach(cross -> list.close(Closure.crossAisle(cross.name(), "B", "C")));
    Route route = router.preview(list.build(), stock);
    assertEquals(List.of("C5", "C9"), locations(route).stream().sorted().toList());
    assertTrue(route.isOptimal());
    assertRefused(
        () -> router.route(list.add("A7").build(), stock), "2 behind the closure of cross aisle");
  }

  @Test
  void aPreviewTakesNothing() {
    Stock stock = Stock.builder().add("glue", "A2", 5, 0, "L1").build();
    Route tried = router.preview(wanting(4).build(), stock);
    assertEquals(5, stock.quantity("glue"));
    assertRefused(() -> stock.putBack(tried), "nothing of this stock");
    assertEquals(takes(tried), takes(router.route(wanting(4).build(), stock)));
  }

  @Test
  void aListWhoseRowIsTakenDuringItsSearchIsRoutedAgain() {
    // The warning comes between reading the rows and taking them, and here lets another list in.
    Stock[] stock = new Stock[1];
    AtomicBoolean hasRun = new AtomicBoolean();
    stock[0] =
        Stock.builder()
            .add("glue", "A2", 1)
            .add("glue", "C9", 1)
            .add("glue", "DOCK", 1)
            .warnings(
                warning -> {
                  CompletableFuture.runAsync(() -> router.route(wanting(1).build(), stock[0]))
                      .join();
                  hasRun.set(true);
                })
            .build();
    assertEquals(List.of("C9"), locations(router.route(wanting(1).build(), stock[0])));
    assertTrue(hasRun.get());
    assertEquals(0, stock[0].quantity("glue", "A2"));
  }
}
