package io.pickpath.ortools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Solvers;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrToolsSolverTest {
  private final Solver solver = Solvers.named("ortools");
  private final SolverOptions defaults = SolverOptions.defaults();

  @Test
  void isListedOnce() {
    assertEquals(1, Solvers.all().stream().filter(s -> s.name().equals("ortools")).count());
  }

  @Test
  void solvesTinyProblemsExactlyAndSmallOnesNearly() {
    Solver exact = Solvers.named("subset-dp");
    long found = 0;
    long best = 0;
    for (int seed = 0; seed < 60; seed++) {
      DistanceMatrix matrix = random(1 + seed % 10, seed, seed % 4 < 2);
      long length = solver.solve(matrix, defaults).length();
      long optimum = exact.solve(matrix, defaults).length();
      assertTrue(matrix.size() > 4 ? length >= optimum : length == optimum, "seed " + seed);
      found += length;
      best += optimum;
    }
    assertTrue(found < best * 1.05, found + " against " + best);
  }

  @Test
  void followsTheDirectionOfOneWayDistances() {
    int size = 30;
    DistanceMatrix ring = DistanceMatrix.of(size, (from, to) -> Math.floorMod(from - to, size));
    Tour tour = solver.solve(ring, defaults);
    assertArrayEquals(IntStream.range(0, size).map(i -> (size - i) % size).toArray(), tour.order());
    assertFalse(tour.isOptimal());
  }

  @Test
  void takesZeroAndTheLargestDistances() {
    for (long distance : new long[] {0, DistanceMatrix.MAX_DISTANCE}) {
      DistanceMatrix equal = DistanceMatrix.of(20, (from, to) -> from == to ? 0 : distance);
      assertEquals(20 * distance, solver.solve(equal, defaults).length());
    }
  }

  @Test
  void aTimeLimitOfAnyLengthGivesATour() {
    DistanceMatrix matrix = random(40, 1, true);
    Tour unlimited = solver.solve(matrix, defaults);
    for (long micros : new long[] {0, 1, 100, 1000, 3000}) {
      Tour cut = solver.solve(matrix, defaults.withTimeLimit(Duration.ofNanos(1000 * micros)));
      assertTrue(cut.length() >= unlimited.length());
    }
    assertArrayEquals(
        unlimited.order(),
        solver.solve(matrix, defaults.withTimeLimit(Duration.ofDays(1))).order());
  }

  @Test
  void givesOneAnswerOnAllThreads() {
    DistanceMatrix matrix = random(25, 2, true);
    int[] expected = solver.solve(matrix, defaults).order();
    IntStream.range(0, 16)
        .parallel()
        .forEach(i -> assertArrayEquals(expected, solver.solve(matrix, defaults).order()));
  }

  private static DistanceMatrix random(int size, long seed, boolean symmetric) {
    long[] cells = new Random(seed).longs((long) size * size, 1, 1000).toArray();
    return DistanceMatrix.of(
        size,
        (from, to) ->
            from == to ? 0 : cells[symmetric && from > to ? to * size + from : from * size + to]);
  }
}
