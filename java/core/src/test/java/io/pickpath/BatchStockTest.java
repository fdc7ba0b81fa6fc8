package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Carts whose bins are chosen from a stock. */
class BatchStockTest {
  private static final Warehouse AISLE = oneAisle();
  private static final PickRouter ROUTER = PickRouter.of(AISLE);

  /** The location "y" is that far from the depot. */
  private static Warehouse oneAisle() {
    Warehouse.Builder warehouse =
        Warehouse.builder(
            AisleLayout.builder()
                .aisle("A", 0)
                .crossAisle("front", 0)
                .crossAisle("back", 10)
                .depot("A", 0)
                .build());
    for (int y = 1; y < 10; y++) {
      warehouse.location("" + y, "A", y);
    }
    return warehouse.build();
  }

  private static Order glue(String id, double quantity, double due) {
    return Order.builder(id).item("glue", quantity).due(due).build();
  }

  private static List<String> takes(List<Cart> carts) {
    return carts.stream()
        .flatMap(cart -> cart.picks().stream())
        .map(
            pick -> pick.order().id() + ":" + pick.stop().quantity() + "@" + pick.stop().location())
        .sorted()
        .toList();
  }

  @Test
  void aCartLeavesTheOnlyBinThatALaterOneCanReach() {
    GraphLayout layout =
        GraphLayout.builder()
            .node("depot", 0, 0)
            .node("a", 5, 0)
            .node("in", 0, 5)
            .node("b", 0, 6)
            .edge("depot", "a")
            .oneWayEdge("in", "depot")
            .edge("in", "b")
            .depot("depot")
            .build();
    Warehouse.Builder warehouse = Warehouse.builder(layout);
    List.of("a", "b", "in").forEach(node -> warehouse.locationAtNode(node, node));
    List<Order> orders =
        List.of(
            Order.builder("1").item("glue", 1).start("in").build(),
            Order.builder("2").line("a").start("in").build(),
            Order.builder("3").item("glue", 1).build());
    BatchPlan plan =
        OrderBatcher.builder(PickRouter.of(warehouse.build()))
            .totes(2)
            .stock(Stock.builder().add("glue", "a", 1).add("glue", "b", 1).build())
            .build()
            .plan(orders);
    assertEquals(List.of("1:1.0@b", "2:0.0@a", "3:1.0@a"), takes(plan.carts()));
  }

  @Test
  void theMostUrgentOrderHasTheFirstClaim() {
    Stock stock = Stock.builder().add("glue", "3", 5).build();
    BatchPlan plan =
        OrderBatcher.builder(ROUTER)
            .totes(2)
            .stock(stock)
            .build()
            .plan(List.of(glue("late", 4, 2), glue("soon", 3, 1)));
    assertEquals(List.of("soon:3.0@3"), takes(plan.carts()));
    assertInstanceOf(ShortageException.class, plan.unbatched().get(0).error());
    assertEquals(2, stock.quantity("glue"));
    assertFalse(plan.isOptimal());
  }

  @Test
  void aLateOrderOnAnEarlyCartDoesNotMakeAnUrgentOneShort() {
    Stock stock = Stock.builder().add("glue", "3", 5).build();
    List<Order> orders =
        List.of(
            Order.builder("first").line("9").due(1).group("post").build(),
            glue("second", 4, 2),
            Order.builder("third").item("glue", 4).due(3).group("post").build());
    PickRouter router = PickRouter.builder(AISLE).allowShortages(true).build();
    BatchPlan plan = OrderBatcher.builder(router).totes(2).stock(stock).build().plan(orders);
    assertEquals(List.of("first:0.0@9", "second:4.0@3", "third:1.0@3"), takes(plan.carts()));
    assertEquals(Map.of(1, 3.0), plan.carts().get(0).route().shortages());
  }

  @Test
  void anEarlyCartLeavesTheBinThatALaterOrderNames() {
    Stock stock = Stock.builder().add("glue", "1", 1).add("glue", "8", 1).build();
    List<Order> orders =
        List.of(
            Order.builder("first").line("1").group("post").build(),
            Order.builder("named").itemAt("1", "glue", 1, 0, 0, 0).build(),
            Order.builder("free").item("glue", 1).group("post").build());
    BatchPlan plan = OrderBatcher.builder(ROUTER).totes(2).stock(stock).build().plan(orders);
    assertEquals(List.of("first:0.0@1", "free:1.0@8", "named:1.0@1"), takes(plan.carts()));
  }

  @Test
  void ordersThatWaitTakeNothingAndTheNextCartGetsTheLowestRank() {
    Stock stock = Stock.builder().add("glue", "1", 9, 2).add("glue", "8", 1, 1).build();
    List<Order> orders = List.of(glue("late", 1, 2), glue("soon", 1, 1));
    BatchPlan plan =
        OrderBatcher.builder(ROUTER).totes(1).stock(stock).next(1).build().plan(orders);
    assertEquals(List.of("soon:1.0@8"), takes(plan.carts()));
    assertEquals(9, stock.quantity("glue"));
  }

  @Test
  void anOrderInAPoolHoldsItsStockUntilItIsCancelled() {
    Stock stock = Stock.builder().add("glue", "3", 5).build();
    OrderPool pool = OrderBatcher.builder(ROUTER).totes(2).stock(stock).build().newPool();
    pool.add(glue("a", 4, 1));
    assertThrows(InvalidInputException.class, () -> pool.add(glue("a", 1, 1)));
    assertThrows(ShortageException.class, () -> pool.add(glue("b", 2, 1)));
    assertTrue(pool.cancel("a"));
    pool.add(glue("b", 2, 1));
    assertEquals(List.of("b:2.0@3"), takes(List.of(pool.next().orElseThrow())));
    assertEquals(3, stock.quantity("glue"));
  }

  @Test
  void anItemNeedsAStock() {
    BatchPlan plan = OrderBatcher.builder(ROUTER).totes(2).build().plan(List.of(glue("a", 1, 1)));
    assertTrue(String.valueOf(plan.unbatched().get(0).error().getMessage()).contains("stock"));
  }

  @Test
  void aCartEndsAtTheBestOfSeveralLocations() {
    Order order = Order.builder("a").line("7").endAtAnyOf(List.of("1", "9")).build();
    Order other = Order.builder("b").line("6").end("1").build();
    BatchPlan plan = OrderBatcher.builder(ROUTER).totes(2).build().plan(List.of(order, other));
    assertEquals("9", plan.carts().get(0).route().chosenEnd().orElseThrow());
    assertEquals(9 + 11, plan.length());
  }

  @Test
  void everyLineGetsItsQuantityAndNoBinIsOverdrawn() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      RandomSite site = RandomSite.grid(random, 6, 3, 0, seed % 3 * 0.1);
      Map<String, Double> left = new HashMap<>();
      Stock.Builder rows = Stock.builder();
      for (int row = 0; row < 40; row++) {
        String bin = site.anyCode(random);
        int quantity = random.nextInt(1, 6);
        rows.add("I" + row % 12, bin, quantity, random.nextInt(2));
        left.merge("I" + row % 12 + "@" + bin, (double) quantity, Double::sum);
      }
      Map<String, Double> wanted = new HashMap<>();
      List<Order> orders = new ArrayList<>();
      for (int id = 0; id < 22; id++) {
        Order.Builder order = Order.builder("O" + id).due(random.nextInt(9));
        for (int line = 0; line <= id % 3; line++) {
          wanted.put("O" + id + "/" + line, random.nextInt(1, 8) / 2.0);
          order.item("I" + random.nextInt(12), wanted.get("O" + id + "/" + line));
        }
        orders.add(order.build());
      }
      Stock stock = rows.build();
      OrderBatcher.Builder batcher =
          OrderBatcher.builder(PickRouter.of(site.warehouse)).totes(4).stock(stock).effort(0.01);
      BatchPlan plan = (seed % 2 == 0 ? batcher : batcher.next(3)).build().plan(orders);
      for (Cart cart : plan.carts()) {
        for (CartPick pick : cart.picks()) {
          Stop stop = pick.stop();
          left.merge(
              stop.item().orElseThrow() + "@" + stop.location(), -stop.quantity(), Double::sum);
          wanted.merge(pick.order().id() + "/" + pick.lineIndex(), -stop.quantity(), Double::sum);
        }
        for (Order order : cart.orders()) {
          for (int line = 0; line < order.locations().size(); line++) {
            assertEquals(0, wanted.get(order.id() + "/" + line), "seed " + seed);
          }
        }
      }
      left.forEach(
          (row, quantity) ->
              assertEquals(quantity, stock.quantity(row.split("@", -1)[0], row.split("@", -1)[1])));
    }
  }
}
