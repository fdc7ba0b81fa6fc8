package io.pickpath.internal.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionSearchTest {
  private static final int ORDERS = 12;

  /** The pool is small enough for every node to see it all, so the search is exact. */
  @Test
  void findsTheBestPartitionOfASmallPool() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 7919L);
      List<Cart> pool = new ArrayList<>();
      while (pool.size() < 90) {
        int[] orders =
            pool.size() < ORDERS
                ? new int[] {pool.size()}
                : random.ints(random.nextInt(2, 6), 0, ORDERS).distinct().toArray();
        pool.add(new Cart(orders, random.nextInt(20, 30) + 5L * orders.length));
      }
      Budget budget = Budget.unlimited();
      List<Cart> plan =
          new PartitionSearch(
                  new CartChoices(pool, ORDERS), 1, ORDERS, new SplittableRandom(seed), budget)
              .shorterThan(Integer.MAX_VALUE, Integer.MAX_VALUE);
      assertArrayEquals(
          IntStream.range(0, ORDERS).toArray(),
          plan.stream().flatMapToInt(cart -> IntStream.of(cart.orders())).sorted().toArray());
      assertEquals(best(pool), Cart.totalLength(plan), "seed " + seed);
    }
  }

  private static long best(List<Cart> pool) {
    long[] totals = new long[1 << ORDERS];
    Arrays.fill(totals, 1, totals.length, Integer.MAX_VALUE);
    for (Cart cart : pool) {
      int members = IntStream.of(cart.orders()).map(order -> 1 << order).sum();
      for (int set = 0; set < totals.length; set++) {
        if ((set & members) == 0) {
          totals[set | members] = Math.min(totals[set | members], totals[set] + cart.length());
        }
      }
    }
    return totals[totals.length - 1];
  }
}
