package io.pickpath.internal.tsp.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.Budget;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final Budget NONE = Budget.unlimited();

  @Test
  void stepDividesTheDistanceToEveryShorterTour() {
    for (int seed = 0; seed < 800; seed++) {
      DistanceMatrix matrix = Matrices.awkward(3 + seed / 16 % 6, seed % 16 < 8, seed);
      Tour known = given(matrix);
      long step = step(matrix);
      String where = "seed " + seed;
      Matrices.forEachTour(
          matrix,
          length ->
              assertTrue(length >= known.length() || (known.length() - length) % step == 0, where));
    }
  }

  @Test
  void stepSeesThroughAmountsOnNodesAndForbiddenEdges() {
    Random random = new Random(1);
    long[] amounts = random.longs(20, 0, 1000).toArray();
    for (boolean symmetric : List.of(true, false)) {
      DistanceMatrix steps = Matrices.drawn(20, symmetric, () -> 14L * random.nextInt(9));
      DistanceMatrix matrix =
          DistanceMatrix.of(
              20,
              (a, b) ->
                  Math.abs(a - b) == 5
                      ? 1_000_003
                      : steps.distance(a, b) + amounts[a] + amounts[b]);
      assertEquals(14, step(matrix));
    }
  }

  @Test
  void oneTreeBoundNeverPassesTheOptimum() {
    for (int seed = 0; seed < 400; seed++) {
      DistanceMatrix matrix = Matrices.awkward(1 + seed / 16 % 8, seed % 16 < 8, seed);
      long bound = OneTreeBound.of(matrix, given(matrix), NONE);
      assertTrue(bound <= Matrices.bruteForce(matrix), "seed " + seed);
    }
  }

  @Test
  void oneTreeBoundComesCloseOnPointsInThePlane() {
    Random random = new Random(2);
    int[] at = random.ints(120, 0, 10_000).toArray();
    for (int uphill = 0; uphill < 2; uphill++) {
      int toll = uphill;
      DistanceMatrix matrix =
          DistanceMatrix.of(
              60,
              (a, b) ->
                  (long) Math.hypot(at[a] - at[b], at[60 + a] - at[60 + b])
                      + toll * Math.max(0, at[b] - at[a]) / 4);
      Tour best = new BranchAndBound().solve(matrix, SolverOptions.defaults());
      long bound = OneTreeBound.of(matrix, best, NONE);
      assertTrue(bound > 0.95 * best.length(), bound + " for " + best.length());
    }
  }

  private static long step(DistanceMatrix matrix) {
    Incumbent best = new Incumbent(matrix, Matrices.identity(matrix));
    Relaxation lp =
        new Relaxation(matrix.size(), !matrix.isSymmetric(), Budget.of(0, Budget.UNLIMITED));
    EdgePool pool = new EdgePool(best, lp);
    for (int tail = 0; tail < matrix.size(); tail++) {
      for (int head = lp.directed ? 0 : tail; head < matrix.size(); head++) {
        if (head != tail && matrix.distance(tail, head) < best.length) {
          pool.addWaiting(tail, head);
        }
      }
    }
    return TourStep.of(best, lp, pool);
  }

  private static Tour given(DistanceMatrix matrix) {
    return Tour.heuristic(matrix, Matrices.identity(matrix));
  }
}
