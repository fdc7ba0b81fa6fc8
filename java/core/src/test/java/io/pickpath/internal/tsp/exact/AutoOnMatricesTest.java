package io.pickpath.internal.tsp.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Solvers;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AutoOnMatricesTest {
  private static final SolverOptions DEFAULTS = SolverOptions.defaults();

  private final Solver auto = Solvers.named("auto");

  @Test
  void saysWhichExactMethodItTook() {
    Tour few = auto.solve(Matrices.warehouse(8, 11, 0), DEFAULTS);
    Tour many = auto.solve(Matrices.warehouse(50, 11, 0), DEFAULTS);
    assertEquals("subset-dp", few.method().orElseThrow());
    assertEquals("branch-and-bound", many.method().orElseThrow());
    assertTrue(few.isOptimal() && many.isOptimal());
  }

  @Test
  void pastItsEffortItIsNoWorseThanLinKernighanAndItsBoundHolds() {
    SolverOptions little = DEFAULTS.withEffort(0.0005);
    int unproven = 0;
    for (int seed = 0; seed < 12; seed++) {
      DistanceMatrix matrix = Matrices.warehouse(40 + 4 * seed, 7, seed);
      Tour tour = auto.solve(matrix, little);
      assertTrue(tour.length() <= heuristic(matrix, little), "seed " + seed);
      assertTrue(
          tour.lowerBound().orElseThrow() <= auto.solve(matrix, DEFAULTS).length(), "seed " + seed);
      unproven += tour.isOptimal() ? 0 : 1;
    }
    assertTrue(unproven > 0);
  }

  @Test
  void aLargeMatrixGetsLinKernighansTourAndAUsefulBound() {
    int[] at = new Random(3).ints(1200, 0, 100_000).toArray();
    DistanceMatrix matrix =
        DistanceMatrix.of(
            600, (a, b) -> (long) Math.hypot(at[a] - at[b], at[600 + a] - at[600 + b]));
    SolverOptions little = DEFAULTS.withEffort(0.05);
    Tour tour = auto.solve(matrix, little);
    assertEquals("lin-kernighan", tour.method().orElseThrow());
    assertEquals(heuristic(matrix, little), tour.length());
    assertFalse(tour.isOptimal());
    assertTrue(tour.lowerBound().orElseThrow() > 0.97 * tour.length());
  }

  private static long heuristic(DistanceMatrix matrix, SolverOptions options) {
    return Solvers.named("lk-java").solve(matrix, options).length();
  }
}
