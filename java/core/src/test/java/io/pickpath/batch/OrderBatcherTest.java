package io.pickpath.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Stock;
import io.pickpath.UnknownLocationException;
import io.pickpath.Warehouse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class OrderBatcherTest {
  private static final Warehouse SMALL = warehouse(1, 4, 20, 1);
  private static final PickRouter ROUTER = PickRouter.of(SMALL);

  /** Aisles are 2 apart; the location "a-y" is in aisle a at y. */
  static Warehouse warehouse(int blocks, int aisles, int rows, double scale) {
    AisleLayout.Builder layout = AisleLayout.builder().depot("0", 0);
    IntStream.range(0, aisles).forEach(aisle -> layout.aisle("" + aisle, 2 * aisle * scale));
    IntStream.rangeClosed(0, blocks)
        .forEach(cross -> layout.crossAisle("C" + cross, cross * rows * scale));
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int aisle = 0; aisle < aisles; aisle++) {
      for (int y = 0; y < blocks * rows; y++) {
        warehouse.location(aisle + "-" + y, "" + aisle, y * scale);
      }
    }
    return warehouse.build();
  }

  static List<Order> randomOrders(int count, int mostLines, int aisles, int depth) {
    Random random = new Random(count);
    List<Order> orders = new ArrayList<>();
    while (orders.size() < count) {
      Order.Builder order = Order.builder("O" + orders.size());
      for (int line = random.nextInt(mostLines); line >= 0; line--) {
        order.line(random.nextInt(aisles) + "-" + random.nextInt(depth), 1);
      }
      orders.add(order.build());
    }
    return orders;
  }

  private static List<List<String>> ids(BatchPlan plan) {
    return plan.carts().stream()
        .map(cart -> cart.orders().stream().map(Order::id).toList())
        .toList();
  }

  @Test
  void ordersInOneAisleShareACart() {
    List<Order> orders =
        List.of(
            Order.of("a", List.of("0-5")),
            Order.of("b", List.of("3-4")),
            Order.of("c", List.of("0-6", "0-2")),
            Order.of("d", List.of("3-3")));
    BatchPlan plan = OrderBatcher.builder(ROUTER).maxOrders(2).build().plan(orders);
    assertEquals(List.of(List.of("a", "c"), List.of("b", "d")), ids(plan));
    assertEquals(12 + 20, plan.length());
    assertEquals(30 + 30, plan.lengthInArrivalOrder());
    assertEquals(10 + 20 + 12 + 18, plan.lengthSingly());
  }

  @Test
  void theManualsSnippetsRun() throws IOException {
    AisleLayout layout =
        AisleLayout.builder()
            .aisle("A", 0)
            .crossAisle("front", 0)
            .crossAisle("back", 9)
            .depot("A", 0)
            .build();
    PickRouter router =
        PickRouter.of(
            Warehouse.builder(layout)
                .location("A-03", "A", 3)
                .location("A-07", "A", 7)
                .location("G-02", "A", 8)
                .build());
    List<String> printed = new ArrayList<>();
    List<Order> orders =
        List.of(
            Order.builder("SO-1").line("A-03", 1.5).line("G-02", 0.6).build(),
            Order.builder("SO-2").line("A-07", 0.3).build());
    BatchPlan plan = OrderBatcher.builder(router).maxOrders(6).maxWeight(12).build().plan(orders);
    for (Cart cart : plan.carts()) {
      for (CartPick pick : cart.picks()) {
        printed.add(pick.stop().location() + " into tote " + pick.tote());
      }
    }
    assertEquals(
        List.of("A-03 into tote 1", "A-07 into tote 2", "G-02 into tote 1"),
        printed.stream().sorted().toList());

    Instant lorry = Instant.EPOCH;
    OrderPool pool = OrderBatcher.builder(router).totes(12).toteWeight(15).build().newPool();
    pool.add(Order.builder("SO-3").line("A-03", 1.5).due(lorry).group("post").build());
    pool.add(Order.builder("SO-4").line("G-02", 0.6).due(lorry).group("post").build());
    boolean wasWaiting = pool.cancel("SO-4");
    Optional<Cart> next = pool.next();
    assertTrue(wasWaiting);
    assertEquals(6, next.orElseThrow().route().length());

    Path root = Path.of(System.getProperty("pickpath.root"));
    String[] parts =
        Files.readString(root.resolve("docs/guides/batching.md")).split("```java\n", -1);
    String here =
        Files.readString(
            root.resolve("java/core/src/test/java/io/pickpath/batch/OrderBatcherTest.java"));
    assertEquals(3, parts.length);
    for (String part : List.of(parts[1], parts[2])) {
      String snippet = part.substring(0, part.indexOf("```"));
      assertTrue(here.replaceAll("\\s", "").contains(snippet.replaceAll("\\s", "")), snippet);
    }
  }

  @Test
  void decimalWeightsAddUpExactly() {
    List<Order> orders =
        IntStream.range(0, 30)
            .mapToObj(n -> Order.builder("O" + n).line("1-5", 0.1).build())
            .toList();
    BatchPlan plan = OrderBatcher.builder(ROUTER).maxWeight(0.3).effort(0.01).build().plan(orders);
    assertEquals(Collections.nCopies(10, 0.3), plan.carts().stream().map(Cart::weight).toList());
  }

  @Test
  void aSpeckTooMuchIsTooMuch() {
    List<Order> orders =
        List.of(
            Order.builder("full").line("1-5", 1e6).build(),
            Order.builder("speck").line("1-5", 1e-30).build());
    assertEquals(
        2, OrderBatcher.builder(ROUTER).maxWeight(1e6).build().plan(orders).carts().size());
  }

  @Test
  void anOrderThatFitsNoCartOrHasNoRouteFailsAlone() {
    List<Order> orders =
        List.of(
            Order.builder("anvil").line("1-1", 30).line("1-2", 0.5).build(),
            Order.of("fine", List.of("1-1")),
            Order.of("lost", List.of("1-1", "nowhere")),
            Order.of("endless", Collections.nCopies(10_001, "1-1")));
    BatchPlan plan = OrderBatcher.builder(ROUTER).maxWeight(30).build().plan(orders);
    assertEquals(List.of(List.of("fine")), ids(plan));
    assertEquals(
        "order 'anvil' has a weight of 30.5, and a cart takes a weight of 30; split the order or"
            + " use a larger cart",
        plan.unbatched().get(0).error().getMessage());
    assertInstanceOf(UnknownLocationException.class, plan.unbatched().get(1).error());
    assertEquals("endless", plan.unbatched().get(2).order().id());
  }

  @Test
  void aRouterThatKeepsUnknownLocationsPutsThemLast() {
    PickRouter lenient = PickRouter.builder(SMALL).keepUnknownLocations(true).build();
    List<Order> orders = new ArrayList<>(List.of(Order.of("lost", List.of("nowhere"))));
    orders.addAll(randomOrders(19, 2, 4, 20));
    BatchPlan plan = OrderBatcher.builder(lenient).maxOrders(4).effort(0.1).build().plan(orders);
    List<CartPick> picks = plan.carts().get(0).picks();
    assertEquals("lost", picks.get(picks.size() - 1).order().id());
    assertFalse(picks.get(picks.size() - 1).stop().isKnown());
  }

  @Test
  void badInputIsNamed() {
    Order order = Order.of("twin", List.of());
    OrderBatcher batcher = OrderBatcher.builder(ROUTER).maxOrders(2).build();
    assertRefused("'twin' is in the wave twice", () -> batcher.plan(List.of(order, order)));
    assertRefused("no limit", () -> OrderBatcher.builder(ROUTER).build());
    assertRefused("orders is 0", () -> OrderBatcher.builder(ROUTER).maxOrders(0));
    assertRefused("volume is NaN", () -> OrderBatcher.builder(ROUTER).maxVolume(Double.NaN));
    assertRefused("weight -1.0", () -> Order.builder("x").line("1-1", -1));
    assertRefused("id is empty", () -> Order.builder(" "));
  }

  private static void assertRefused(String part, Executable call) {
    String message = assertThrows(InvalidInputException.class, call).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void progressRisesToOne() {
    List<Double> shares = new ArrayList<>();
    OrderBatcher.builder(ROUTER)
        .maxOrders(4)
        .effort(0.1)
        .build()
        .plan(randomOrders(40, 3, 4, 20), shares::add);
    assertTrue(shares.size() > 10 && shares.get(0) < 0.05, shares.toString());
    assertEquals(shares.stream().sorted().distinct().toList(), shares);
    assertEquals(1, shares.get(shares.size() - 1));
  }

  @Test
  void anInterruptEndsTheSearchWithAPlan() {
    OrderBatcher endless = OrderBatcher.builder(ROUTER).maxOrders(4).effort(1e6).build();
    Thread.currentThread().interrupt();
    try {
      BatchPlan plan = endless.plan(randomOrders(40, 3, 4, 20));
      assertEquals(40, ids(plan).stream().flatMap(List::stream).distinct().count());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  /** The interrupt comes while orders are admitted, or as the search begins; neither would end. */
  @Test
  void anInterruptEndsAPlanWithAStock() {
    Random random = new Random(22);
    Stock.Builder rows = Stock.builder();
    List<Order> orders = new ArrayList<>();
    for (int item = 0; item < 240; item++) {
      for (int bin = 0; bin < 5; bin++) {
        rows.add("I" + item, random.nextInt(20) + "-" + random.nextInt(1, 120), 1);
      }
      orders.add(Order.builder("O" + item).item("I" + item, 1).build());
    }
    PickRouter endless = PickRouter.builder(warehouse(3, 20, 40, 1)).effort(1e6).build();
    for (int totes : new int[] {120, 2}) {
      Stock stock = rows.build();
      List<Double> searchAfter = new ArrayList<>();
      try {
        BatchPlan plan =
            OrderBatcher.builder(endless)
                .totes(totes)
                .stock(stock)
                .effort(1e6)
                .build()
                .plan(
                    orders,
                    share -> {
                      if (Thread.currentThread().isInterrupted() && share > 0.11 && share < 0.94) {
                        searchAfter.add(share);
                      } else if (share >= (totes == 2 ? 0.1 : 0.02)) {
                        Thread.currentThread().interrupt();
                      }
                    });
        assertEquals(240, plan.carts().stream().mapToInt(cart -> cart.picks().size()).sum());
        assertEquals(4, stock.quantity("I7"));
        assertEquals(List.of(), searchAfter);
      } finally {
        assertTrue(Thread.interrupted());
      }
    }
  }

  @Test
  void aHugeUnitOverflowsNothing() {
    List<Order> orders = randomOrders(60, 4, 10, 40);
    double[] lengths = new double[2];
    for (int at = 0; at < 2; at++) {
      double scale = at == 0 ? 1 : 2e6;
      PickRouter router = PickRouter.of(warehouse(2, 10, 20, scale));
      lengths[at] =
          OrderBatcher.builder(router).maxWeight(9).effort(0.2).build().plan(orders).length()
              / scale;
    }
    assertEquals(lengths[0], lengths[1], 0.03 * lengths[0]);
  }

  @Test
  void looseLimitsStillGiveCartsThatCanBeRouted() {
    List<Order> orders = randomOrders(30, 2000, 4, 20);
    BatchPlan plan = OrderBatcher.builder(ROUTER).maxOrders(1000).effort(0.5).build().plan(orders);
    assertEquals(30, ids(plan).stream().mapToInt(List::size).sum());
    assertTrue(plan.carts().stream().allMatch(cart -> cart.picks().size() <= 10_000));
  }

  @Test
  void aLargeWaveIsFarShorterThanArrivalOrder() {
    PickRouter router = PickRouter.of(warehouse(3, 23, 500, 1));
    BatchPlan plan =
        OrderBatcher.builder(router)
            .maxOrders(12)
            .effort(0.1)
            .build()
            .plan(randomOrders(5000, 10, 23, 1500));
    assertTrue(
        plan.length() < 0.62 * plan.lengthInArrivalOrder(),
        plan.length() + " of " + plan.lengthInArrivalOrder());
  }
}
