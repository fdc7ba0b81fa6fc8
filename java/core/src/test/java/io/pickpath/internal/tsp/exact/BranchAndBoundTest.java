package io.pickpath.internal.tsp.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pickpath.Engine;
import io.pickpath.SolverRefusedException;
import io.pickpath.Solvers;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
  private static final SolverOptions DEFAULTS = SolverOptions.defaults();
  private static final long AMPLE_WORK = 2_000_000_000L;

  private final Solver solver = Solvers.named("branch-and-bound");

  @Test
  void provesWhatBruteForceFindsFromOneNodeUp() {
    for (int seed = 0; seed < 600; seed++) {
      DistanceMatrix matrix = Matrices.awkward(1 + seed / 16 % 8, seed % 16 < 8, seed);
      for (Engine engine : Engine.values()) {
        Tour tour = solver.solve(matrix, DEFAULTS.withEngine(engine));
        assertEquals(Matrices.bruteForce(matrix), tour.length(), "seed " + seed);
        assertTrue(tour.isOptimal(), "seed " + seed);
      }
    }
  }

  @Test
  void findsTheOptimumFromABadTour() {
    for (int seed = 0; seed < 1200; seed++) {
      DistanceMatrix matrix = Matrices.awkward(9 + seed / 16 % 7, seed % 16 < 8, seed);
      Tour tour = fromBadTour(matrix, seed % 32 < 16 ? Engine.NATIVE : Engine.JAVA, AMPLE_WORK);
      assertEquals(optimum(matrix), tour.length(), "seed " + seed);
      assertTrue(tour.isOptimal(), "seed " + seed);
    }
  }

  @Test
  void boundHoldsWhereverTheSearchIsStopped() {
    int between = 0;
    for (int seed = 0; seed < 160; seed++) {
      DistanceMatrix matrix = Matrices.awkward(15, seed % 16 < 8, seed);
      long optimum = optimum(matrix);
      for (long work = 1000; work < 1_000_000; work += work / 2) {
        long bound = fromBadTour(matrix, Engine.NATIVE, work).lowerBound().orElseThrow();
        assertTrue(bound <= optimum, "seed " + seed + ", work " + work);
        between += bound > 0 && bound < optimum ? 1 : 0;
      }
    }
    assertTrue(between > 50, "only " + between + " searches were stopped half way");
  }

  /** Differences this far below the length are too fine to prove, but never proven wrongly. */
  @Test
  void boundHoldsWhenHugeDistancesDifferByLittle() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      DistanceMatrix matrix =
          Matrices.drawn(
              4 + seed / 4, seed % 2 == 0, () -> DistanceMatrix.MAX_DISTANCE - random.nextInt(100));
      Tour tour = fromBadTour(matrix, seed % 4 < 2 ? Engine.NATIVE : Engine.JAVA, 2_000_000);
      assertTrue(tour.lowerBound().orElseThrow() <= optimum(matrix), "seed " + seed);
    }
  }

  @Test
  void enginesAgreeEvenWhenStopped() {
    assumeTrue(NativeLibrary.isAvailable(), NativeLibrary::report);
    for (int seed = 0; seed < 96; seed++) {
      DistanceMatrix matrix =
          seed % 3 == 0
              ? Matrices.warehouse(30 + seed, 1 + seed % 2, seed)
              : Matrices.awkward(20 + seed / 2, seed % 16 < 8, seed);
      long work = 200_000L << (seed % 7);
      Tour inC = fromBadTour(matrix, Engine.NATIVE, work);
      Tour inJava = fromBadTour(matrix, Engine.JAVA, work);
      assertArrayEquals(inC.order(), inJava.order(), "seed " + seed);
      assertEquals(inC.lowerBound(), inJava.lowerBound(), "seed " + seed);
    }
  }

  @Test
  void provesWarehouseListsToTheSameLengthHoweverTheyAreNumbered() {
    for (int seed = 0; seed < 24; seed++) {
      DistanceMatrix matrix = Matrices.warehouse(45, 1 + seed % 6, seed);
      DistanceMatrix renumbered =
          DistanceMatrix.of(45, (a, b) -> matrix.distance(a * 7 % 45, b * 7 % 45));
      Tour tour = solver.solve(matrix, DEFAULTS);
      assertTrue(tour.isOptimal(), "seed " + seed);
      assertEquals(tour.length(), fromBadTour(renumbered, Engine.NATIVE, AMPLE_WORK).length());
    }
  }

  /** The Petersen graph has no tour of its own edges, although half-used edges make one. */
  @Test
  void closesTheGapOfThePetersenGraph() {
    int[] pairs = IntStream.range(0, 32).filter(bits -> Integer.bitCount(bits) == 2).toArray();
    DistanceMatrix petersen = DistanceMatrix.of(10, (a, b) -> (pairs[a] & pairs[b]) == 0 ? 1 : 2);
    assertEquals(11, solver.solve(petersen, DEFAULTS).lowerBound().orElseThrow());
  }

  @Test
  void aSpentTimeLimitStillGivesATour() {
    DistanceMatrix matrix = Matrices.warehouse(200, 1, 0);
    Tour tour = solver.solve(matrix, DEFAULTS.withTimeLimit(Duration.ZERO));
    assertEquals(200, tour.order().length);
    assertFalse(tour.isOptimal());
  }

  @Test
  void refusesMatricesBeyondItsSize() {
    DistanceMatrix matrix = DistanceMatrix.of(BranchAndBound.MAX_SIZE + 1, (a, b) -> 1);
    Exception refusal =
        assertThrows(SolverRefusedException.class, () -> solver.solve(matrix, DEFAULTS));
    assertTrue(refusal.getMessage().contains("use auto"));
  }

  private static Tour fromBadTour(DistanceMatrix matrix, Engine engine, long work) {
    Tour given = Tour.heuristic(matrix, Matrices.identity(matrix));
    return BranchAndBound.improve(matrix, given, DEFAULTS.withEngine(engine), work);
  }

  private static long optimum(DistanceMatrix matrix) {
    return Solvers.named("subset-dp").solve(matrix, DEFAULTS).length();
  }
}
