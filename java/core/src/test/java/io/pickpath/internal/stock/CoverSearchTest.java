package io.pickpath.internal.stock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.Floor;
import io.pickpath.spi.SolverOptions;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each exact search against exhaustive search. Local search finds the optimum of nearly every small
 * list, which would hide a bound that is too high, so the searches here start without it.
 */
class CoverSearchTest {
  private static final int CASES = Integer.getInteger("pickpath.test.cases", 250);

  private static final Dispatch AUTO =
      new Dispatch(Registry.method(Registry.AUTO), SolverOptions.defaults());

  private interface Check {
    /** Returns whether the search applies. */
    boolean run(CoverProblem problem, Incumbent poor, long optimum, String name);
  }

  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "3,false", "3,true"})
  void insertionProvesTheOptimum(int phases, boolean hasHandling) {
    forEachCase(
        phases,
        hasHandling,
        (problem, poor, optimum, name) -> {
          assertTrue(new InsertionSearch(problem, poor).prove(Budget.unlimited()), name);
          assertEquals(optimum, poor.length(), name);
          return true;
        });
  }

  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "3,false", "3,true"})
  void subsetsNeverBoundAboveTheOptimum(int phases, boolean hasHandling) {
    forEachCase(
        phases,
        hasHandling,
        (problem, poor, optimum, name) -> {
          long bound = new SubsetSearch(problem, poor).run(Budget.unlimited());
          assertTrue(bound <= optimum, name);
          return bound == poor.length();
        });
  }

  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "3,false", "3,true"})
  void theWholeSearchGivesTheOptimumAndItsTrueCost(int phases, boolean hasHandling) {
    forEachCase(
        phases,
        hasHandling,
        (problem, poor, optimum, name) -> {
          BinChoice choice = new BinChoice(problem, Effort.start(AUTO));
          Walk first = choice.through(RandomCover.allVisits(problem));
          Walk best = choice.improve(first);
          if (first.length < Floor.UNREACHABLE) {
            assertEquals(RandomCover.cost(problem, first), first.length, name);
            assertEquals(first.length, first.bound, name);
          }
          assertTrue(
              RandomCover.covers(problem, Arrays.stream(best.visits).map(v -> 1 << v).sum()));
          assertEquals(optimum, RandomCover.cost(problem, best), name);
          assertEquals(optimum, best.length, name);
          assertEquals(optimum, best.bound, name);
          return true;
        });
  }

  private static void forEachCase(int phases, boolean hasHandling, Check check) {
    int checked = 0;
    for (int seed = 0; seed < CASES; seed++) {
      CoverProblem problem = RandomCover.problem(seed, phases, hasHandling);
      Effort none = new Effort(AUTO, 0, Budget.unlimited());
      Incumbent poor = new Incumbent(problem, RandomCover.allVisits(problem), none);
      if (poor.exists() && check.run(problem, poor, RandomCover.optimum(problem), "seed " + seed)) {
        checked++;
      }
    }
    assertTrue(checked > CASES / 2, "only " + checked + " cases apply");
  }
}
