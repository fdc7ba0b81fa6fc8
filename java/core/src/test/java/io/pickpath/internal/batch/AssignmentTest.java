package io.pickpath.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  @Test
  void equalsBruteForceOnTiesAndOnTheLargestCosts() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 7919L);
      int size = random.nextInt(1, 8);
      int step = seed % 2 == 0 ? 1 : Assignment.MAX_COST / 4;
      int[][] costs = new int[size][];
      for (int row = 0; row < size; row++) {
        costs[row] = random.ints(size, -4, 5).map(cost -> cost * step).toArray();
      }
      Assignment assignment = new Assignment(size);
      assignment.solve(costs);
      assertEquals(size, IntStream.range(0, size).map(assignment::columnOf).distinct().count());
      int total = IntStream.range(0, size).map(row -> costs[row][assignment.columnOf(row)]).sum();
      assertEquals(least(costs, 0), total, "seed " + seed);
    }
  }

  private static int least(int[][] costs, int taken) {
    return IntStream.range(0, costs.length)
        .filter(column -> (taken >> column & 1) == 0)
        .map(column -> costs[Integer.bitCount(taken)][column] + least(costs, taken | 1 << column))
        .min()
        .orElse(0);
  }
}
