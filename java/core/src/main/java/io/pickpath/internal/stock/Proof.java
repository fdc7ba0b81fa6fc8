package io.pickpath.internal.stock;

import io.pickpath.internal.Budget;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound of a problem until it meets the incumbent, which may improve on the way.
 *
 * <p>{@link SubsetSearch} is quickest on short lists and works on any floor. {@link PricedSearch}
 * takes the rest wherever the sweep applies. With priorities, each {@link PriorityClass} is bounded
 * by itself.
 */
final class Proof {
  /** The steps for each search at the default effort. */
  private static final double SUBSET_STEPS = 1e8;

  private static final double FIRST_PRICED_STEPS = 1e8;
  private static final double LAST_PRICED_STEPS = 1e9;
  private static final double JOINING_STEPS = 1e8;

  /** What a search over the sweep's graph takes for each arc, if the list is an easy one. */
  private static final double STEPS_PER_ARC = 150;

  private static final int MOST_ARCS = 3_000_000;
  private static final int ARCS_WORTH_SUBSETS = 20_000;
  private static final int FEW_ITEMS = 10;
  private static final int JOINING_ROUNDS_PER_STOP = 10;

  private final CoverProblem problem;
  private final Incumbent incumbent;
  private final Effort effort;

  /** Null where the sweep's graph cannot be had. */
  private final @Nullable ChainView chains;

  private final double arcs;
  private @Nullable PricedSearch priced;
  private long bound;

  Proof(CoverProblem problem, Incumbent incumbent, Effort effort) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.effort = effort;
    ChainView view =
        incumbent.exists() && !effort.budget().isOutOfTime() ? ChainView.of(problem) : null;
    double estimate = view == null ? Double.POSITIVE_INFINITY : Unrolling.estimatedArcs(view);
    chains = estimate <= MOST_ARCS ? view : null;
    arcs = chains == null ? Double.POSITIVE_INFINITY : estimate;
  }

  /** A length that no covering walk can beat. */
  long bound() {
    return Math.min(bound, incumbent.length());
  }

  boolean isComplete() {
    return bound >= incumbent.length();
  }

  /** Whether {@link #resume} could do anything with a part of the time. */
  boolean canResume() {
    return priced != null || effort.part(LAST_PRICED_STEPS, 0.3).affords(STEPS_PER_ARC * arcs);
  }

  /** Does what settles most lists. */
  void begin() {
    if (InsertionSearch.suits(problem, incumbent, 20)
        && new InsertionSearch(problem, incumbent)
            .prove(effort.part(chains == null ? SUBSET_STEPS : 3e6, 0.5))) {
      bound = incumbent.length();
      return;
    }
    trySubsets();
    if (!isComplete() && incumbent.exists() && problem.hasPriorities()) {
      addUpClasses();
    }
    tryPrices(effort.part(FIRST_PRICED_STEPS, 0.6));
  }

  /** Goes on with the rest of the budget, which pays best once the incumbent is good. */
  void resume() {
    tryPrices(effort.part(LAST_PRICED_STEPS, 1));
  }

  private void trySubsets() {
    boolean hasItems = problem.demands.length > 0;
    double steps;
    if (chains == null) {
      // Without items this is the only search, and each pair of a start and an end needs a route.
      steps = hasItems ? SUBSET_STEPS : 10 * SUBSET_STEPS;
    } else if (problem.demands.length <= FEW_ITEMS) {
      steps = Math.min(SUBSET_STEPS, 4 * STEPS_PER_ARC * arcs);
    } else {
      steps = arcs > ARCS_WORTH_SUBSETS ? Math.min(SUBSET_STEPS, STEPS_PER_ARC * arcs / 2) : 0;
    }
    if (steps > 0) {
      bound = new SubsetSearch(problem, incumbent).run(effort.part(steps, hasItems ? 0.2 : 0.7));
    }
  }

  private void tryPrices(Budget budget) {
    if (chains == null || isComplete()) {
      return;
    }
    if (priced == null && budget.affords(STEPS_PER_ARC * arcs)) {
      StateGraph graph = Unrolling.of(chains, MOST_ARCS, budget);
      priced = graph == null ? null : new PricedSearch(problem, chains, graph, incumbent);
    }
    if (priced != null) {
      bound = Math.max(bound, priced.run(budget));
    }
  }

  private void addUpClasses() {
    List<PriorityClass> classes = PriorityClass.of(problem);
    Walk known = incumbent.walk(0);
    Effort all = effort.shareOfTime(0.4).shareOfEffort(1.0 / classes.size());
    IntStream.Builder visits = IntStream.builder();
    long sum = 0;
    int done = 0;
    for (; done < classes.size() && !all.budget().isOutOfTime(); done++) {
      PriorityClass own = classes.get(done);
      Effort share = all.shareOfTime(1.0 / (classes.size() - done));
      Incumbent best = new Incumbent(own.problem, own.ownVisits(known.visits), share);
      Proof proof = new Proof(own.problem, best, share);
      proof.begin();
      proof.resume();
      sum += proof.bound() + (done == 0 ? 0 : classes.get(done - 1).gapTo(own));
      own.visitsInWhole(best.walk(0)).forEach(visits);
    }
    bound = Math.max(bound, sum);
    if (done == classes.size()) {
      Budget budget = effort.part(JOINING_STEPS, 0.2);
      Walk joined = incumbent.route(visits.build().toArray(), known.start, known.end, budget);
      incumbent.offer(joined.visits, JOINING_ROUNDS_PER_STOP * joined.visits.length, budget);
    }
  }
}
