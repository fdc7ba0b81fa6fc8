package io.pickpath.internal.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.Budget;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionLpTest {
  private static final int ORDERS = 20;
  private static final int LEAST_CARTS = 7;
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  private final Budget budget = Budget.unlimited();

  /** A feasible solution and feasible prices of the same total prove each other optimal. */
  @Test
  void solutionsAndPricesCertifyEachOtherAlsoFromAnOldBasis() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed * 7919L);
      Column[] all = new Column[200];
      Arrays.setAll(
          all,
          at ->
              new Column(
                  new Cart(
                      at < ORDERS
                          ? new int[] {at}
                          : random.ints(random.nextInt(2, 6), 0, ORDERS).distinct().toArray(),
                      1000L * random.nextInt(20, 40))));
      PartitionLp lp = new PartitionLp(ORDERS, LEAST_CARTS, budget);
      for (int solve = 0; solve < 5; solve++) {
        Column[] carts =
            IntStream.range(0, all.length)
                .filter(at -> at < ORDERS || random.nextBoolean())
                .mapToObj(at -> all[at])
                .toArray(Column[]::new);
        certify(carts, lp.solve(carts, NO_CUTOFF), lp.prices(), "seed " + seed);
      }
    }
  }

  private static void certify(Column[] carts, double bound, double[] prices, String name) {
    double[] covered = new double[ORDERS + 1];
    double length = 0;
    for (Column cart : carts) {
      assertTrue(cart.value > -1e-5, name);
      assertTrue(cart.length - Column.worth(cart.orders, prices) > -0.01, name);
      IntStream.of(cart.orders).forEach(row -> covered[row] += cart.value);
      covered[ORDERS] += cart.value;
      length += cart.value * cart.length;
    }
    double[] once = new double[ORDERS];
    Arrays.fill(once, 1);
    assertArrayEquals(once, Arrays.copyOf(covered, ORDERS), 1e-5, name);
    assertTrue(covered[ORDERS] > LEAST_CARTS - 1e-5 && prices[ORDERS] > -0.01, name);
    assertEquals(length, bound, 0.1, name);
    assertEquals(
        length, Arrays.stream(prices, 0, ORDERS).sum() + LEAST_CARTS * prices[ORDERS], 0.1, name);
  }

  @Test
  void anOrderOnNoCartMakesItInfeasible() {
    Column[] carts = {new Column(new Cart(new int[] {0, 1}, 10))};
    assertEquals(NO_CUTOFF, new PartitionLp(3, 1, budget).solve(carts, NO_CUTOFF));
  }
}
