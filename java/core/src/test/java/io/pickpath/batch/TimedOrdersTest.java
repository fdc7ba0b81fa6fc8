package io.pickpath.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Times;
import io.pickpath.Warehouse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On one aisle, where a cart takes 60 s and twice its deepest bin. */
class TimedOrdersTest {
  private static final Instant EIGHT = Instant.parse("2026-03-02T08:00:00Z");

  private static OrderBatcher.Builder batcher() {
    AisleLayout layout =
        AisleLayout.builder()
            .aisle("A", 0)
            .crossAisle("front", 0)
            .crossAisle("back", 100)
            .depot("A", 0)
            .times(Times.atSpeed(1).perList(60))
            .build();
    Warehouse.Builder warehouse = Warehouse.builder(layout);
    IntStream.rangeClosed(1, 100).forEach(y -> warehouse.location("B" + y, "A", y));
    return OrderBatcher.builder(PickRouter.of(warehouse.build())).totes(3).effort(0.01);
  }

  private static Order order(String id, int bin, int release, int due) {
    return Order.builder(id)
        .line("B" + bin)
        .release(EIGHT.plusSeconds(release))
        .due(EIGHT.plusSeconds(due))
        .build();
  }

  @Test
  void aPoolSaysUntilWhenToWait() {
    OrderPool pool = batcher().build().newPool();
    assertEquals(Optional.empty(), pool.waitUntil(EIGHT, 1));
    pool.add(order("a", 20, 0, 3600));

    // 1.3 times the cart's 100 s, and 3 s for the orders that may come, at one an hour.
    Instant until = pool.waitUntil(EIGHT, 1).orElseThrow();
    assertEquals(EIGHT.plusSeconds(3467), until);
    assertEquals(Optional.empty(), pool.next(until.minusSeconds(5), 1));
    assertEquals(100, pool.next(until, 1).orElseThrow().seconds().orElseThrow());

    pool.add(Order.of("undated", List.of("B1")));
    assertEquals(Optional.of(until), pool.waitUntil(until, 1));
    assertThrows(InvalidInputException.class, () -> pool.next(until, 0));
  }

  @Test
  void plannedCartsSurviveCancellingGivingBackAndUntimedCalls() {
    Random random = new Random(1);
    OrderPool pool =
        batcher()
            .cart(CartKind.builder("small").count(1).totes(2).build())
            .cart(CartKind.builder("large").totes(3).build())
            .build()
            .newPool();
    Set<String> open = new HashSet<>();
    for (int step = 0; step < 300 || !open.isEmpty(); step++) {
      int action = step < 300 ? random.nextInt(12) : 11;
      if (action < 8) {
        pool.add(order("o" + step, 1 + random.nextInt(100), step, 100 * random.nextInt(5)));
        open.add("o" + step);
      } else if (action == 8) {
        String id = "o" + random.nextInt(step + 1);
        assertEquals(open.remove(id), pool.cancel(id));
      } else if (action == 9) {
        pool.next(EIGHT.plusSeconds(500), 2).ifPresent(pool::giveBack);
      } else {
        Optional<Cart> cart = action == 10 ? pool.next() : pool.next(EIGHT.plusSeconds(500), 2);
        assertEquals(open.isEmpty(), cart.isEmpty());
        cart.ifPresent(out -> out.orders().forEach(order -> assertTrue(open.remove(order.id()))));
      }
      assertEquals(open.size(), pool.size());
    }
  }

  @Test
  void noOrderOfAPlanIsReleasedAfterAnotherOnItsCartIsDue() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<Order> orders = new ArrayList<>();
      for (int at = 0; at < 5 + 2 * seed; at++) {
        int release = random.nextInt(20);
        orders.add(
            order("o" + at, 1 + random.nextInt(100), release, release - 1 + random.nextInt(12)));
      }
      OrderBatcher batcher =
          (seed % 3 == 0 ? batcher().next(1000) : batcher()).effort(0.001).build();
      BatchPlan plan = batcher.plan(orders);

      assertEquals(
          orders.size(), plan.carts().stream().mapToInt(cart -> cart.orders().size()).sum());
      assertTrue(plan.carts().size() < orders.size());
      for (Cart cart : plan.carts()) {
        assertTrue(batcher.fitOneCart(cart.orders()));
        for (Order one : cart.orders()) {
          cart.orders().stream()
              .filter(other -> !other.equals(one))
              .forEach(
                  other -> assertTrue(one.release().orElseThrow() <= other.due().orElseThrow()));
        }
      }
    }
    assertFalse(batcher().build().fitOneCart(List.of(order("a", 1, 0, 5), order("b", 1, 6, 9))));
  }
}
