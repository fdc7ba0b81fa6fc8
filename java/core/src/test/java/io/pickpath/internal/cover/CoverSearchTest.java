package io.pickpath.internal.cover;

import static io.pickpath.internal.problem.Request.ANYWHERE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.spi.SolverOptions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each exact search against exhaustive search. Local search finds the optimum of nearly every small
 * list, which would hide a bound that is too high, so the searches here start without it.
 */
class CoverSearchTest {
  private static final int CASES = Integer.getInteger("pickpath.test.cases", 120);

  private static final Dispatch AUTO =
      new Dispatch(Registry.method(Registry.AUTO), SolverOptions.defaults());

  private interface Check {
    /** Returns whether the search applies. */
    boolean run(CoverProblem problem, BestWalk poor, long optimum, String name);
  }

  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "3,false", "3,true"})
  void insertionProvesTheOptimum(int phases, boolean hasHandling) {
    forEachCase(
        phases,
        hasHandling,
        (problem, poor, optimum, name) -> {
          assertTrue(new InsertionSearch(problem, poor).prove(Budget.unlimited()), name);
          assertEquals(optimum, poor.cost(), name);
          return true;
        });
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void pricesProveTheOptimum(boolean hasHandling, boolean isNative) {
    assumeTrue(!isNative || NativeLibrary.isAvailable(), "the native library is not built");
    forEachCase(
        1,
        hasHandling,
        (problem, poor, optimum, name) -> {
          SweepModel model = model(problem, poor);
          if (model == null) {
            return false;
          }
          assertEquals(0, (poor.cost() - optimum) % model.grain, name);
          long bound = new PricedSearch(model, poor, isNative).run(Budget.unlimited());
          assertTrue(bound <= optimum, name);
          // A walk within one chain is only bounded by its length.
          if (problem.terminals.starts[0] != ANYWHERE || problem.terminals.ends[0] != ANYWHERE) {
            assertEquals(optimum, poor.cost(), name);
            assertEquals(optimum, bound, name);
          }
          return true;
        });
  }

  @Test
  void onLongerListsBothEnginesDoTheSameWorkAndAgreeWithInsertion() {
    assumeTrue(NativeLibrary.isAvailable(), "the native library is not built");
    int proven = 0;
    for (int seed = 0; seed < CASES / 4; seed++) {
      CoverProblem problem = RandomCover.large(seed, seed % 3 == 0);
      BestWalk inJava = poor(problem);
      SweepModel model = model(problem, inJava);
      if (model != null) {
        BestWalk inC = poor(problem);
        Budget ofJava = Budget.of(10_000_000, Budget.UNLIMITED);
        Budget ofC = Budget.of(10_000_000, Budget.UNLIMITED);
        long bound = new PricedSearch(model, inJava, false).run(ofJava);
        assertEquals(bound, new PricedSearch(model, inC, true).run(ofC), "seed " + seed);
        assertEquals(ofJava.spent(), ofC.spent(), "seed " + seed);
        assertArrayEquals(inJava.walk(0).visits, inC.walk(0).visits, "seed " + seed);
        if (new InsertionSearch(problem, inC).prove(Budget.of(30_000_000, Budget.UNLIMITED))) {
          assertTrue(bound <= inC.cost(), "seed " + seed);
          proven += bound == inC.cost() ? 1 : 0;
        }
      }
    }
    assertTrue(proven > CASES / 16, "only " + proven + " proofs");
  }

  @Test
  void anInterruptedSearchEndsAtOnceWithATrueCostAndBound() {
    for (int seed = 0; seed < CASES / 4; seed++) {
      CoverProblem problem = RandomCover.large(seed, seed % 3 == 0);
      BestWalk incumbent = poor(problem);
      SweepModel model = model(problem, incumbent);
      BinChoice choice = new BinChoice(problem, Effort.start(AUTO));
      Walk first = choice.through(RandomCover.allVisits(problem));
      Budget budget = Budget.unlimited();
      long bound;
      Walk hurried;
      Thread.currentThread().interrupt();
      try {
        bound =
            model == null
                ? 0
                : new PricedSearch(model, incumbent, NativeLibrary.isAvailable()).run(budget);
        hurried = choice.improve(first);
      } finally {
        assertTrue(Thread.interrupted(), "the flag stays set");
      }
      assertTrue(budget.spent() < 3_000_000, "at most the root is begun, seed " + seed);
      assertEquals(RandomCover.cost(problem, hurried), hurried.cost, "seed " + seed);
      assertTrue(Math.max(bound, hurried.bound) <= hurried.cost, "seed " + seed);
      assertTrue(hurried.cost <= first.cost, "seed " + seed);
    }
  }

  private static BestWalk poor(CoverProblem problem) {
    return new BestWalk(
        problem, RandomCover.allVisits(problem), new Effort(AUTO, 0, Budget.unlimited()));
  }

  @Test
  void thePhasesAddUpToNoMoreThanTheOptimum() {
    forEachCase(
        3,
        true,
        (problem, poor, optimum, name) -> {
          List<PhaseProblem> phases = PhaseProblem.of(problem);
          long sum = 0;
          for (int i = 0; i < phases.size(); i++) {
            sum += RandomCover.optimum(phases.get(i).problem);
            sum += i == 0 ? 0 : phases.get(i - 1).gapTo(phases.get(i));
          }
          assertTrue(sum <= optimum, name);
          return sum > optimum / 4;
        });
  }

  private static SweepModel model(CoverProblem problem, BestWalk incumbent) {
    CutChains chains = CutChains.of(problem.terminals);
    return chains == null || chains.estimatedArcs > 30_000
        ? null
        : SweepModel.of(problem, chains, incumbent.cost(), Budget.unlimited());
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
          return bound == poor.cost();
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
          if (first.cost < Floor.UNREACHABLE) {
            assertEquals(RandomCover.cost(problem, first), first.cost, name);
            assertEquals(first.cost, first.bound, name);
          }
          assertTrue(
              RandomCover.covers(problem, Arrays.stream(best.visits).map(v -> 1 << v).sum()));
          assertEquals(optimum, RandomCover.cost(problem, best), name);
          assertEquals(optimum, best.cost, name);
          assertEquals(optimum, best.bound, name);
          return true;
        });
  }

  private static void forEachCase(int phases, boolean hasHandling, Check check) {
    int checked = 0;
    for (int seed = 0; seed < CASES; seed++) {
      CoverProblem problem = RandomCover.problem(seed, phases, hasHandling);
      BestWalk poor = poor(problem);
      if (poor.exists() && check.run(problem, poor, RandomCover.optimum(problem), "seed " + seed)) {
        checked++;
      }
    }
    assertTrue(checked > CASES / 2, "only " + checked + " cases apply");
  }
}
