package io.pickpath.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A service without a file, for a host that builds its warehouse in code. */
class HostWarehouseTest {
  private final Warehouse warehouse =
      Warehouse.builder(
              AisleLayout.builder()
                  .aisle("A", 0)
                  .crossAisle("front", 0)
                  .crossAisle("back", 10)
                  .depot("A", 0)
                  .build())
          .location("1", "A", 1)
          .location("5", "A", 5)
          .location("7", "A", 7)
          .location("9", "A", 9)
          .build();
  private final RoutingService service = RoutingService.open();

  @AfterEach
  void close() {
    service.close();
  }

  @Test
  void itsOptionsOutlastAReloadAndALaterPut() {
    service.put("main", warehouse, router -> router.keepUnknownLocations(true));
    service.reload();
    assertSame(warehouse, service.router("main").warehouse());
    service.put("main", warehouse.toBuilder().location("3", "A", 3).build());
    assertEquals(6, service.route("main", List.of("3", "nowhere")).length());
    String message =
        assertThrows(InvalidInputException.class, () -> service.reload("main")).getMessage();
    assertTrue(message.contains("no configuration file"), message);
    assertTrue(service.router("main").warehouse().contains("3"));
  }

  @Test
  void refusedOptionsChangeNothing() {
    service.put("main", warehouse);
    assertThrows(
        InvalidInputException.class,
        () ->
            service.put(
                "main", warehouse, router -> router.highestPriorityFirst(true).solver("x")));
    assertFalse(service.router("main").picksHighestPriorityFirst());
    assertEquals(1, service.metrics().refusedSwaps());
  }

  @Test
  void theHooksFollowTheStartAndTheEnd() {
    service.put("main", warehouse);
    List<String> lines = List.of("5", "1", "7");
    List<String> downwards = List.of("7", "5", "1");
    Consumer<PickList.Builder> walk = list -> list.start("9").endAnywhere();
    assertEquals(downwards, service.sequence("main", lines, bin -> bin, walk));
    assertEquals(
        downwards,
        List.copyOf(service.sequenceNumbers("main", lines, id -> id, bin -> bin, walk).keySet()));
    List<String> sorted = new ArrayList<>(lines);
    sorted.sort(service.comparator("main", lines, bin -> bin, list -> list.end("9")));
    assertEquals(List.of("1", "5", "7"), sorted);
  }

  @Test
  void theMetricsCountAPoolsCarts() {
    service.put("main", warehouse, router -> router.allowShortages(true));
    Stock stock = Stock.builder().add("nut", "5", 1).build();
    OrderPool pool = service.newPool("main", carts -> carts.totes(2).stock(stock));
    pool.add(Order.builder("O1").item("nut", 3).build());
    assertTrue(pool.next().isPresent());
    assertTrue(pool.next().isEmpty());
    Metrics metrics = service.metrics("main");
    assertEquals(
        List.of(1L, 1L, 1L), List.of(metrics.routes(), metrics.calls(), metrics.shortLines()));
  }

  @Test
  void aCartThatItsListenerRefusesIsGivenBack() {
    service.put("main", warehouse);
    OrderPool pool =
        OrderBatcher.builder(service.router("main"))
            .totes(2)
            .build()
            .newPool(
                (cart, took) -> {
                  throw new IllegalStateException("the log is full");
                });
    pool.add(Order.of("O1", List.of("5")));
    assertThrows(IllegalStateException.class, pool::next);
    assertEquals(1, pool.size());
  }

  @Test
  void theMetricsCountWhatRoutesWentWithout() {
    service.put(
        "main", warehouse, router -> router.allowShortages(true).keepUnknownLocations(true));
    Stock stock =
        Stock.builder().add("nut", "5", 1).add("nut", "DOCK", 9).warnings(text -> {}).build();
    service.route("main", PickList.builder().addItem("nut", 2).add("nowhere").build(), stock);
    for (Metrics metrics : List.of(service.metrics(), service.metrics("main"))) {
      assertEquals(List.of(1L, 2L), List.of(metrics.shortLines(), metrics.unknownLocations()));
    }
  }
}
