package io.pickpath.internal.tsp.lk;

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
import io.pickpath.internal.tsp.simple.NearestNeighbour;
import io.pickpath.internal.tsp.subset.SubsetDp;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinKernighanTest {
  private static final SolverOptions DEFAULTS = SolverOptions.defaults();

  @ParameterizedTest
  @EnumSource
  void findsTheOptimumOfFewNodesGivenEnoughWork(Terrain terrain) {
    for (int seed = 0; seed < 96; seed++) {
      DistanceMatrix matrix = terrain.matrix(1 + seed / 2 % 12, seed % 2 == 1, seed);
      assertEquals(
          new SubsetDp().solve(matrix, DEFAULTS).length(),
          LinKernighan.inJava().solve(matrix, DEFAULTS.withSeed(seed).withEffort(10)).length(),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesOneTourInCAndJava(Terrain terrain) {
    assumeTrue(NativeLibrary.isAvailable(), NativeLibrary::report);
    int[] sizes = {1, 2, 3, 4, 5, 7, 13, 14, 17, 18, 30, 51, 80, 200};
    for (int seed = 0; seed < 4 * sizes.length; seed++) {
      int size = sizes[seed / 4];
      DistanceMatrix matrix = terrain.matrix(size, seed % 2 == 1, seed);
      double effort = seed % 4 < 2 ? 0.02 : size < 100 ? 2 : 0.25;
      SolverOptions options = DEFAULTS.withSeed(-seed * 1234567890123L).withEffort(effort);
      assertArrayEquals(
          LinKernighan.inJava().solve(matrix, options).order(),
          LinKernighan.inC().solve(matrix, options).order(),
          "seed " + seed);
    }
  }

  /** No step on a grid is shorter than 1, and an even grid has a tour of such steps. */
  @Test
  void findsTheOptimumOfAGridFullOfTies() {
    DistanceMatrix grid =
        DistanceMatrix.of(400, (a, b) -> Math.abs(a / 20 - b / 20) + Math.abs(a % 20 - b % 20));
    assertEquals(400, LinKernighan.best(grid, DEFAULTS.withEffort(0.2)).length());
  }

  /** The nearest nodes all lie in a node's own cluster, so plain candidate lists would not do. */
  @Test
  void visitsEachClusterOnceInOrderRoundARing() {
    DistanceMatrix matrix =
        DistanceMatrix.of(
            240,
            (a, b) -> {
              int apart = Math.abs(a % 12 - b % 12);
              return 1000L * Math.min(apart, 12 - apart) + 1;
            });
    assertEquals(12_240, LinKernighan.best(matrix, DEFAULTS.withEffort(0.2)).length());
  }

  @Test
  void findsAPlantedDirectedTour() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      List<Integer> place = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
      Collections.shuffle(place, random);
      DistanceMatrix matrix =
          DistanceMatrix.of(
              60, (a, b) -> (place.get(a) + 1) % 60 == place.get(b) ? 10 : 10 + random.nextInt(99));
      assertEquals(600, LinKernighan.best(matrix, DEFAULTS).length(), "seed " + seed);
    }
  }

  @Test
  void paysNoPenaltyForStepsThatSkipAPhaseOrGoBack() {
    long penalty = 1L << 40;
    for (int seed = 0; seed < 20; seed++) {
      DistanceMatrix walks = Terrain.AISLES.matrix(49, true, seed);
      DistanceMatrix matrix =
          DistanceMatrix.of(
              49,
              (a, b) -> {
                int from = (a + 11) / 12;
                int to = (b + 11) / 12;
                return to == from || to == (from + 1) % 5 ? walks.distance(a, b) : penalty;
              });
      assertTrue(LinKernighan.best(matrix, DEFAULTS).length() < penalty, "seed " + seed);
    }
  }

  @Test
  void theSeedChoosesTheTourAndAnUnspentLimitDoesNot() {
    DistanceMatrix matrix = Terrain.TIES.matrix(60, false, 1);
    int[] tour = LinKernighan.best(matrix, DEFAULTS).order();
    SolverOptions patient = DEFAULTS.withTimeLimit(Duration.ofDays(1));
    assertArrayEquals(tour, LinKernighan.best(matrix, patient).order());
    assertFalse(Arrays.equals(tour, LinKernighan.best(matrix, DEFAULTS.withSeed(1)).order()));
  }

  @ParameterizedTest
  @EnumSource
  void aTimeLimitEndsEndlessWorkNoWorseThanNearestNeighbour(Engine engine) {
    for (int micros = 0; micros < 20_000; micros = 2 * micros + 25) {
      for (boolean directed : new boolean[] {false, true}) {
        DistanceMatrix matrix = Terrain.RANDOM.matrix(120, directed, micros);
        SolverOptions options =
            DEFAULTS
                .withEngine(engine)
                .withEffort(1e6)
                .withTimeLimit(Duration.ofNanos(micros * 1000L));
        Tour tour = LinKernighan.best(matrix, options);
        assertTrue(tour.length() <= new NearestNeighbour().solve(matrix, DEFAULTS).length());
      }
    }
  }

  @Test
  void theSolverInCRefusesTheJavaEngine() {
    DistanceMatrix matrix = Terrain.RANDOM.matrix(9, false, 0);
    SolverOptions inJava = DEFAULTS.withEngine(Engine.JAVA);
    assertThrows(SolverRefusedException.class, () -> LinKernighan.inC().solve(matrix, inJava));
  }

  @Test
  void namesTheEngineThatRanAndClaimsNoProof() {
    DistanceMatrix matrix = Terrain.RANDOM.matrix(9, false, 0);
    Tour tour = LinKernighan.best(matrix, DEFAULTS.withEngine(Engine.JAVA));
    assertEquals("lk-java", tour.method().orElseThrow());
    assertFalse(tour.isOptimal());
    assertArrayEquals(tour.order(), Solvers.named("lk-java").solve(matrix, DEFAULTS).order());
  }
}
