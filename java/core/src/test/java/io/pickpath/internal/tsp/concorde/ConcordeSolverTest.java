package io.pickpath.internal.tsp.concorde;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pickpath.Engine;
import io.pickpath.SolverRefusedException;
import io.pickpath.Solvers;
import io.pickpath.internal.Budget;
import io.pickpath.internal.tsp.exact.Matrices;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConcordeSolverTest {
  private static final SolverOptions DEFAULTS = SolverOptions.defaults();

  private final Solver exact = ConcordeSolver.exact();
  private final Solver linkern = ConcordeSolver.linkern();

  @Test
  void withoutConcordeTheRefusalNamesTheRemedy() {
    assumeTrue(exact.unavailableReason().isPresent(), "this build has Concorde");
    for (String name : List.of("concorde", "concorde-linkern")) {
      Exception refusal = assertThrows(SolverRefusedException.class, () -> Solvers.named(name));
      assertTrue(refusal.getMessage().contains("CONCORDE_ROOT"), refusal.getMessage());
    }
  }

  @Test
  void theEncodingKeepsShortestToursAndConcordesLimits() {
    Budget none = Budget.start(DEFAULTS);
    int exactOnes = 0;
    for (int seed = 0; seed < 400; seed++) {
      DistanceMatrix matrix = Matrices.awkward(4 + seed / 8 % 10, true, seed);
      int[] given = Matrices.identity(matrix);
      ConcordeMatrix encoded = ConcordeMatrix.of(matrix, matrix.tourLength(given), none);
      int[] triangle = encoded.triangle(none);
      int[] padded = encoded.padded(given);
      DistanceMatrix seen =
          DistanceMatrix.of(
              padded.length,
              (a, b) -> triangle[Math.max(a, b) * (Math.max(a, b) + 1) / 2 + Math.min(a, b)]);
      assertTrue(seen.max() <= ConcordeMatrix.MAX_DISTANCE, "seed " + seed);
      assertTrue(seen.tourLength(padded) <= ConcordeMatrix.MAX_TOUR, "seed " + seed);
      if (encoded.isExact()) {
        int[] order = encoded.original(best(seen).order());
        assertEquals(best(matrix).length(), matrix.tourLength(order), "seed " + seed);
        exactOnes++;
      }
    }
    assertTrue(exactOnes > 250);
  }

  @Test
  void agreesWithOurOwnProofsFromOneNodeUp() {
    assumeConcorde();
    for (int seed = 0; seed < 200; seed++) {
      DistanceMatrix matrix = Matrices.awkward(1 + seed / 8, true, seed);
      assertEquals(matrix.size(), linkern.solve(matrix, DEFAULTS).order().length);
      if (seed % 8 == 2 || seed % 8 == 6) {
        continue; // beyond its 32 bits
      }
      Tour tour = exact.solve(matrix, DEFAULTS);
      assertEquals(best(matrix).length(), tour.length(), "seed " + seed);
      assertTrue(tour.isOptimal(), "seed " + seed);
    }
  }

  /** Concorde has to branch on these, which takes it through its work files. */
  @Test
  void branches() {
    assumeConcorde();
    for (int seed : new int[] {184, 192, 248, 264}) {
      DistanceMatrix matrix = Matrices.awkward(1 + seed / 8, true, seed);
      assertEquals(best(matrix).length(), exact.solve(matrix, DEFAULTS).lowerBound().orElseThrow());
    }
  }

  @Test
  void linkernComesClose() {
    assumeConcorde();
    for (int seed = 0; seed < 20; seed++) {
      DistanceMatrix matrix = Matrices.warehouse(5 + 2 * seed, 7, seed);
      Tour tour = linkern.solve(matrix, DEFAULTS);
      assertTrue(tour.length() <= 1.05 * best(matrix).length(), "seed " + seed);
      assertFalse(tour.isOptimal());
    }
  }

  @Test
  void threadsGetWhatOneThreadGets() {
    assumeConcorde();
    List<DistanceMatrix> matrices =
        IntStream.range(0, 24).mapToObj(seed -> Matrices.warehouse(30, 3, seed)).toList();
    assertArrayEquals(
        matrices.stream().map(matrix -> exact.solve(matrix, DEFAULTS).order()).toArray(),
        matrices.parallelStream().map(matrix -> exact.solve(matrix, DEFAULTS).order()).toArray());
  }

  @Test
  void aTimeLimitGivesATourWithoutProof() {
    assumeConcorde();
    DistanceMatrix matrix = Matrices.warehouse(600, 1, 0);
    for (int millis : new int[] {0, 1, 10, 100}) {
      SolverOptions brief = DEFAULTS.withTimeLimit(Duration.ofMillis(millis));
      assertFalse(exact.solve(matrix, brief).isOptimal());
      assertEquals(600, linkern.solve(matrix, brief.withEffort(1e6)).order().length);
    }
  }

  @Test
  void refusesWhatItCannotHonour() {
    assumeConcorde();
    assertRefused("one-way", Matrices.awkward(20, false, 0), DEFAULTS);
    assertRefused("32-bit", Matrices.awkward(20, true, 2), DEFAULTS);
    assertRefused("native", Matrices.awkward(20, true, 0), DEFAULTS.withEngine(Engine.JAVA));
  }

  private void assertRefused(String reason, DistanceMatrix matrix, SolverOptions options) {
    Exception refusal =
        assertThrows(SolverRefusedException.class, () -> exact.solve(matrix, options));
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }

  private void assumeConcorde() {
    Optional<String> missing = exact.unavailableReason();
    assumeTrue(missing.isEmpty(), missing::get);
  }

  private static Tour best(DistanceMatrix matrix) {
    return Solvers.named(matrix.size() <= 16 ? "subset-dp" : "auto").solve(matrix, DEFAULTS);
  }
}
