package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.NativeLibrary;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound of a problem until it meets the incumbent, which may improve on the way.
 *
 * <p>{@link InsertionSearch} is quickest on short lists and works on any floor. {@link
 * PricedSearch} takes the rest wherever the sweep applies. {@link SubsetSearch} is for long lists
 * elsewhere. A list with phases too long for the first is bounded {@link PhaseProblem} by phase.
 */
final class Proof {
  // The work for each search at the default effort.
  private static final double INSERTION_WORK = 3e8;
  private static final double FIRST_PRICED_WORK = 4e8;
  private static final double LAST_PRICED_WORK = 6e8;
  private static final double LEAST_WORK = 2e5;
  private static final double SUBSET_WORK = 1e8;
  private static final double JOINING_WORK = 1e8;

  /** What a search over the sweep's graph takes for each arc, if the list is an easy one. */
  private static final double WORK_PER_ARC = 100;

  /** With less time than this, local search finds cheaper walks. */
  private static final double NANOS_PER_ARC = 400;

  private static final double SLOWDOWN_IN_JAVA = 5;
  private static final double LOCAL_WORK_PER_ARC = 10;
  private static final long ROUNDS_PER_VISIT = 100;

  /**
   * In one phase: where insertion is likely to be quicker than prices, and where it has a chance.
   */
  private static final int FEW_STOPS = 16;

  private static final int MANY_STOPS = 24;

  private static final int JOINING_ROUNDS_PER_STOP = 10;

  private final CoverProblem problem;
  private final BestWalk incumbent;
  private final Effort effort;

  /** Null where the sweep's graph cannot be had. */
  private @Nullable CutChains chains;

  private @Nullable PricedSearch priced;
  private long bound;

  Proof(CoverProblem problem, BestWalk incumbent, Effort effort) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.effort = effort;
    if (incumbent.exists() && !problem.hasPhases() && !effort.budget().isOutOfTime()) {
      CutChains cut = CutChains.of(problem.terminals);
      chains = cut != null && cut.estimatedArcs <= CutChains.MOST_ARCS ? cut : null;
    }
  }

  /** A cost that no covering walk can beat. */
  long bound() {
    return Math.min(bound, incumbent.cost());
  }

  boolean isComplete() {
    return bound >= incumbent.cost();
  }

  /** Does what settles most lists. */
  void begin() {
    double easy =
        chains == null
            ? INSERTION_WORK
            : Math.min(INSERTION_WORK, LEAST_WORK + WORK_PER_ARC * chains.estimatedArcs);
    if (InsertionSearch.suits(
            problem, incumbent, easy < INSERTION_WORK / 10 ? FEW_STOPS : MANY_STOPS)
        && new InsertionSearch(problem, incumbent)
            .prove(effort.part(easy, problem.hasPhases() ? 0.3 : 0.5))) {
      bound = incumbent.cost();
    }
    tryPrices(effort.part(FIRST_PRICED_WORK, 0.7));
  }

  /** Goes on with the rest of the budget, which pays best once the incumbent is good. */
  void resume() {
    tryPrices(effort.part(LAST_PRICED_WORK, 1));
    if (isComplete() || (priced != null && !priced.isFinished())) {
      return;
    }
    if (incumbent.exists() && problem.hasPhases()) {
      addUpPhases();
    }
    int required = problem.requiredVisits().length;
    if (required <= FEW_STOPS
        && !problem.hasPhases()
        && InsertionSearch.suits(problem, incumbent, Integer.MAX_VALUE)) {
      bound =
          Math.max(
              bound,
              new InsertionSearch(problem, incumbent).raiseBound(effort.part(INSERTION_WORK, 1)));
    } else if (!isComplete()) {
      // Without items, each pair of a start and an end needs a route.
      double work = problem.demands.length > 0 ? SUBSET_WORK : 10 * SUBSET_WORK;
      bound = Math.max(bound, new SubsetSearch(problem, incumbent).run(effort.part(work, 1)));
    }
  }

  private void tryPrices(Budget budget) {
    if (chains == null || isComplete()) {
      return;
    }
    boolean isNative = NativeLibrary.runs(effort.auto().options().engine());
    double nanos = NANOS_PER_ARC * chains.estimatedArcs * (isNative ? 1 : SLOWDOWN_IN_JAVA);
    if (priced == null
        && budget.affords(WORK_PER_ARC * chains.estimatedArcs)
        && nanos < budget.remainingNanos()) {
      // The larger the graph, the more it pays to have a good incumbent to strike arcs with.
      Budget local = effort.part(LOCAL_WORK_PER_ARC * chains.estimatedArcs, 0.05);
      incumbent.heuristic().improve(ROUNDS_PER_VISIT * problem.size(), local);
      SweepModel model = SweepModel.of(problem, chains, incumbent.cost(), budget);
      priced = model == null ? null : new PricedSearch(model, incumbent, isNative);
    }
    if (priced != null) {
      bound = Math.max(bound, priced.run(budget));
    }
  }

  private void addUpPhases() {
    List<PhaseProblem> phases = PhaseProblem.of(problem);
    Walk known = incumbent.walk(0);
    Effort all = effort.shareOfTime(0.7).shareOfEffort(1.0 / phases.size());
    IntStream.Builder visits = IntStream.builder();
    long sum = 0;
    int done = 0;
    for (; done < phases.size() && !all.budget().isOutOfTime(); done++) {
      PhaseProblem own = phases.get(done);
      Effort share = all.shareOfTime(1.0 / (phases.size() - done));
      BestWalk best = new BestWalk(own.problem, own.ownVisits(known.visits), share);
      Proof proof = new Proof(own.problem, best, share);
      proof.begin();
      proof.resume();
      sum += proof.bound() + (done == 0 ? 0 : phases.get(done - 1).gapTo(own));
      own.visitsInWhole(best.walk(0)).forEach(visits);
    }
    bound = Math.max(bound, sum);
    if (done == phases.size()) {
      Budget budget = effort.part(JOINING_WORK, 0.5);
      Walk joined = incumbent.route(visits.build().toArray(), known.start, known.end, budget);
      incumbent.offer(joined.visits, JOINING_ROUNDS_PER_STOP * joined.visits.length, budget);
    }
  }
}
