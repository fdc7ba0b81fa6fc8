package io.pickpath;

import static io.pickpath.Sites.locations;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Hosts differ in which priority is urgent, and have lines that have no bin yet. */
class HostDataTest {
  private final Warehouse warehouse =
      Warehouse.builder(Sites.threeAisles().build())
          .location("near", "A", 1)
          .location("middle", "B", 4)
          .location("far", "C", 2)
          .build();
  private final PickRouter highestFirst =
      PickRouter.builder(warehouse).highestPriorityFirst(true).build();

  @Test
  void aRouterMayPickTheHighestPriorityFirst() {
    PickList.Builder list = PickList.builder().add("near", 0).add("middle", 9).add("far", -1);
    List<String> falling = List.of("middle", "near", "far");
    assertEquals(falling, locations(highestFirst.route(list.build())));
    assertEquals(
        falling, locations(highestFirst.within(Duration.ofMinutes(1)).route(list.build())));
    assertEquals(
        List.of("far", "near", "middle"), locations(PickRouter.of(warehouse).route(list.build())));
  }

  @Test
  void cartsFollowTheirRoutersPriorities() {
    Order order =
        Order.builder("O")
            .line("near", 0, 0, 0)
            .line("middle", 0, 0, 9)
            .line("far", 0, 0, -1)
            .build();
    OrderBatcher batcher = OrderBatcher.builder(highestFirst).maxOrders(2).build();
    assertEquals(
        List.of("middle", "near", "far"),
        locations(batcher.plan(List.of(order)).carts().get(0).route()));
  }

  @Test
  void aNullCodeIsAnUnknownLocation() {
    List<String> codes = Arrays.asList(null, "near");
    assertEquals(
        List.of(0),
        assertThrows(UnknownLocationException.class, () -> highestFirst.route(codes))
            .lineIndexes());
    PickRouter keeping = PickRouter.builder(warehouse).keepUnknownLocations(true).build();
    assertEquals(List.of("near", ""), locations(keeping.route(codes)));
    assertEquals(List.of("near", ""), locations(keeping.route(PickList.of(codes))));
  }
}
