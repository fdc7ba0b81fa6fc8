package io.pickpath.internal.tsp.simple;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.tsp.lk.Terrain;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimpleSolversTest {
  private static final SolverOptions DEFAULTS = SolverOptions.defaults();

  @ParameterizedTest
  @EnumSource
  void nearestNeighbourTakesTheNearestAndThenTheLowerIndex(Terrain terrain) {
    for (int seed = 0; seed < 40; seed++) {
      DistanceMatrix matrix = terrain.matrix(1 + seed / 2, seed % 2 == 1, seed);
      int[] order = new NearestNeighbour().solve(matrix, DEFAULTS).order();
      for (int i = 1; i < order.length; i++) {
        for (int later = i + 1; later < order.length; later++) {
          long extra =
              matrix.distance(order[i - 1], order[later]) - matrix.distance(order[i - 1], order[i]);
          assertTrue(extra > 0 || (extra == 0 && order[later] > order[i]), "seed " + seed);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void twoOptLeavesNoReversalThatGains(Terrain terrain) {
    for (int seed = 0; seed < 40; seed++) {
      DistanceMatrix matrix = terrain.matrix(1 + seed / 2, seed % 2 == 1, seed);
      Tour tour = new TwoOpt().solve(matrix, DEFAULTS);
      assertTrue(tour.length() <= new NearestNeighbour().solve(matrix, DEFAULTS).length());
      int[] order = tour.order();
      for (int first = 1; first < order.length; first++) {
        for (int last = first + 1; last < order.length; last++) {
          int[] reversed = order.clone();
          for (int i = first; i <= last; i++) {
            reversed[i] = order[first + last - i];
          }
          assertTrue(matrix.tourLength(reversed) >= tour.length(), "seed " + seed);
        }
      }
    }
  }

  @Test
  void withoutTimeAShortListStillGetsItsNearestNeighbours() {
    SolverOptions noTime = DEFAULTS.withTimeLimit(Duration.ZERO);
    DistanceMatrix few = Terrain.RANDOM.matrix(250, false, 0);
    assertArrayEquals(
        new NearestNeighbour().solve(few, DEFAULTS).order(),
        new TwoOpt().solve(few, noTime).order());

    int[] cutShort = new TwoOpt().solve(Terrain.RANDOM.matrix(2000, false, 0), noTime).order();
    assertEquals(2000, cutShort.length);
    for (int i = 300; i < cutShort.length; i++) {
      assertTrue(cutShort[i - 1] < cutShort[i]);
    }
  }
}
