package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Orders that may each take only some rows. One must be served exactly if it fits beside the more
 * urgent ones, which Hall's condition decides: no set of rows is wanted for more than it holds.
 */
class RestrictedOrdersTest {
  private static final int SEEDS = Integer.getInteger("pickpath.sites", 60);
  private static final int ROWS = 5;
  private static final int ANY = (1 << ROWS) - 1;

  /** Bit i of the mask permits row i. */
  private record Line(int pieces, int mask) {}

  private final Warehouse warehouse = Sites.stocked(Sites.threeAisles().build());
  private final PickRouter router = PickRouter.of(warehouse);

  @Test
  void inAWave() {
    check((batcher, orders) -> batcher.effort(0.01).build().plan(orders).carts());
  }

  @Test
  void cartByCart() {
    check(
        (batcher, orders) -> {
          BatchPlan plan = batcher.next(orders.size()).build().plan(orders);
          assertEquals(List.of(), plan.waiting());
          return plan.carts();
        });
  }

  @Test
  void inAPool() {
    check(
        (batcher, orders) -> {
          OrderPool pool = batcher.build().newPool();
          int added = 0;
          for (Order order : orders) {
            try {
              pool.add(order);
              added++;
            } catch (ShortageException refused) {
              assertEquals(added, pool.size());
            }
          }
          List<Cart> carts = new ArrayList<>();
          while (pool.size() > 0) {
            carts.add(pool.next().orElseThrow());
          }
          return carts;
        });
  }

  private void check(BiFunction<OrderBatcher.Builder, List<Order>, List<Cart>> planner) {
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        check(new Random(seed * 7919L), planner);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
  }

  private void check(
      Random random, BiFunction<OrderBatcher.Builder, List<Order>, List<Cart>> planner) {
    int[] left = random.ints(ROWS, 1, 5).toArray();
    Stock.Builder rows = Stock.builder();
    for (int row = 0; row < ROWS; row++) {
      String bin = warehouse.codes().get(random.nextInt(warehouse.codes().size()));
      rows.add("x", bin, left[row], random.nextInt(2), row);
    }
    List<Order> orders = new ArrayList<>();
    List<List<Line>> linesOf = new ArrayList<>();
    List<Line> served = new ArrayList<>();
    Set<String> fitting = new TreeSet<>();
    for (int due = 0; due < 7; due++) {
      Order.Builder order = Order.builder("" + due).due(due);
      List<Line> lines = new ArrayList<>();
      for (int count = random.nextInt(1, 3); count > 0; count--) {
        Line line =
            new Line(random.nextInt(1, 3), random.nextBoolean() ? ANY : random.nextInt(ANY));
        lines.add(line);
        order.item("x", line.pieces());
        if (line.mask() != ANY) {
          order.onlyFrom(row -> (line.mask() >> row.reference(Integer.class) & 1) != 0);
        }
      }
      orders.add(order.build());
      linesOf.add(lines);
      served.addAll(lines);
      if (fit(served, left)) {
        fitting.add("" + due);
      } else {
        served.subList(served.size() - lines.size(), served.size()).clear();
      }
    }

    Stock stock = rows.build();
    Set<String> aboard = new TreeSet<>();
    int wanted = served.stream().mapToInt(Line::pieces).sum();
    int remaining = IntStream.of(left).sum() - wanted;
    for (Cart cart : planner.apply(OrderBatcher.builder(router).totes(2).stock(stock), orders)) {
      for (CartPick pick : cart.picks()) {
        aboard.add(pick.order().id());
        Line line = linesOf.get(Integer.parseInt(pick.order().id())).get(pick.lineIndex());
        pick.stop()
            .rows()
            .forEach(
                (from, pieces) -> {
                  int row = from.reference(Integer.class);
                  left[row] -= pieces.intValue();
                  assertTrue((line.mask() >> row & 1) != 0, "restriction");
                  assertTrue(left[row] >= 0, "overdrawn");
                });
      }
    }
    assertEquals(fitting, aboard);
    assertEquals(remaining, IntStream.of(left).sum());
    assertEquals(remaining, stock.quantity("x"));
  }

  private static boolean fit(List<Line> lines, int[] held) {
    return IntStream.rangeClosed(0, ANY)
        .allMatch(
            set ->
                lines.stream()
                        .filter(line -> (line.mask() & ~set) == 0)
                        .mapToInt(Line::pieces)
                        .sum()
                    <= IntStream.range(0, ROWS).map(row -> (set >> row & 1) * held[row]).sum());
  }
}
