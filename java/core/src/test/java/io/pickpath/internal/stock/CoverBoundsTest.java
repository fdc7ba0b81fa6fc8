package io.pickpath.internal.stock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.RandomRequests;
import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.stock.CoverProblem.Offer;
import io.pickpath.spi.SolverOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Local search finds the optimum of nearly every small list, which would hide a bound that is too
 * high. So the bounds are checked here without it, against routing every set of bins.
 */
class CoverBoundsTest {
  private static final int CASES = Integer.getInteger("pickpath.test.cases", 400);

  private final Effort effort =
      Effort.start(new Dispatch(Registry.method(Registry.AUTO), SolverOptions.defaults()));

  @Test
  void branchingOnPricesEndsAtTheOptimum() {
    int checked = 0;
    for (int seed = 0; seed < CASES; seed++) {
      CoverProblem problem = problem(new Random(seed * 7919L), 1);
      ChainView chains = problem == null ? null : ChainView.of(problem);
      if (chains != null) {
        long[] lengths = lengths(problem).sorted().toArray();
        StateGraph graph = Unrolling.of(chains, Integer.MAX_VALUE, unlimited());
        double least = leastLeaf(problem, chains, new Branch(problem, chains, graph), lengths[0]);
        int[] stretch = ShortestStretch.of(problem, chains);
        if (stretch.length > 0) {
          least = Math.min(least, (double) lengths(problem, stretch).min().orElseThrow());
        }
        assertEquals((double) lengths[0], least, 1e-3, "seed " + seed);
        for (long length : lengths) {
          assertEquals(0, (length - lengths[0]) % chains.grain(), "the grain of seed " + seed);
        }
        checked++;
      }
    }
    assertTrue(checked > CASES / 2, "most floors can be swept");
  }

  @Test
  void thePriorityClassesAddUpToNoMoreThanTheOptimum() {
    int tight = 0;
    for (int seed = 0; seed < CASES; seed++) {
      CoverProblem problem = problem(new Random(seed * 7919L), 3);
      if (problem != null) {
        List<PriorityClass> classes = PriorityClass.of(problem);
        long sum = 0;
        for (int i = 0; i < classes.size(); i++) {
          sum += lengths(classes.get(i).problem).min().orElseThrow();
          sum += i == 0 ? 0 : classes.get(i - 1).gapTo(classes.get(i));
        }
        long optimum = lengths(problem).min().orElseThrow();
        assertTrue(sum <= optimum, "seed " + seed);
        tight += sum == optimum ? 1 : 0;
      }
    }
    assertTrue(tight > CASES / 20, "the bound is often met");
  }

  private double leastLeaf(CoverProblem problem, ChainView chains, Branch branch, long optimum) {
    double limit = optimum + 0.5;
    if (!branch.settle(null)) {
      return Double.POSITIVE_INFINITY;
    }
    Relaxation relaxation = new Relaxation(problem, chains, branch);
    double bound = relaxation.ascend(10, limit, optimum + 1000, unlimited());
    if (bound > limit || branch.isCovered()) {
      return bound;
    }
    relaxation.cheapestWalk();
    if (!branch.settle(relaxation.fix(limit))) {
      return Double.POSITIVE_INFINITY;
    }
    List<Branch> children =
        branch.isCovered() ? List.of(branch) : Branching.split(problem, chains, branch, relaxation);
    return children.stream()
        .mapToDouble(child -> leastLeaf(problem, chains, child, optimum))
        .min()
        .orElseThrow();
  }

  /** Null if too few places can be reached from the depot. */
  private static CoverProblem problem(Random random, int priorities) {
    Request request = RandomRequests.twoWay(random, 14);
    long[] places =
        Arrays.stream(request.places())
            .filter(place -> request.floor().distance(request.start(), place) < Distances.BARRED)
            .toArray();
    if (places.length < 4) {
      return null;
    }
    long[] starts = terminals(random, places, request.start());
    long[] ends = terminals(random, places, starts[0]);
    CoverProblem.Builder builder =
        new CoverProblem.Builder(new Terminals(request.floor(), starts, ends));
    for (int item = random.nextInt(1, 5); item > 0; item--) {
      int priority = random.nextInt(priorities);
      Map<Integer, Long> held = new TreeMap<>();
      for (int bin = 0; bin < 3; bin++) {
        held.put(builder.visit(any(random, places), priority), random.nextLong(1, 5));
      }
      long total = held.values().stream().mapToLong(Long::longValue).sum();
      builder.demand(Math.min(total, random.nextLong(1, 6)), held);
    }
    if (random.nextInt(3) == 0) {
      builder.require(builder.visit(any(random, places), random.nextInt(priorities)));
    }
    return builder.build();
  }

  private static long[] terminals(Random random, long[] places, long usual) {
    return switch (random.nextInt(5)) {
      case 0 -> new long[] {any(random, places)};
      case 1 -> new long[] {any(random, places), any(random, places)};
      case 2 -> new long[] {Request.ANYWHERE};
      default -> new long[] {usual};
    };
  }

  private static long any(Random random, long[] places) {
    return places[random.nextInt(places.length)];
  }

  /** The shortest walks through each set of visits that covers the demand with none to spare. */
  private LongStream lengths(CoverProblem problem) {
    return IntStream.range(0, 1 << problem.size())
        .filter(set -> covers(problem, set))
        .filter(set -> members(set).noneMatch(visit -> covers(problem, set ^ (1 << visit))))
        .boxed()
        .flatMapToLong(set -> lengths(problem, members(set).toArray()));
  }

  private LongStream lengths(CoverProblem problem, int[] visits) {
    int ends = problem.terminals.ends.length;
    return IntStream.range(0, problem.terminals.pairs())
        .mapToLong(pair -> Walk.through(problem, visits, pair / ends, pair % ends, effort).length);
  }

  private static IntStream members(int set) {
    return IntStream.range(0, Integer.SIZE).filter(visit -> ((set >> visit) & 1) != 0);
  }

  private static boolean covers(CoverProblem problem, int set) {
    for (int item = 0; item < problem.demands.length; item++) {
      long held = 0;
      for (Offer offer : problem.offersOfItem[item]) {
        held += ((set >> offer.visit()) & 1) * offer.quantity();
      }
      if (held < problem.demands[item]) {
        return false;
      }
    }
    return Arrays.stream(problem.requiredVisits()).allMatch(visit -> ((set >> visit) & 1) != 0);
  }

  private Budget unlimited() {
    return effort.part(1e18, 1);
  }
}
