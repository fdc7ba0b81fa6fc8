package io.pickpath.internal.stock;

import io.pickpath.internal.Deadline;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.floor.Floor;
import java.time.Duration;
import java.util.Arrays;

/**
 * All the rules for solving a {@link CoverProblem}. A short run of local search gives a good walk.
 * Where the sweep applies, {@link PricedSearch} then proves it or finds a better one; elsewhere,
 * and first wherever the sweep's graph is large, {@link SubsetSearch} tries. Without a proof, a
 * long run of local search follows.
 */
final class BinChoice {
  /** The steps for each search at the default effort. */
  private static final double PRICED_STEPS = 1e9;

  private static final double SUBSET_STEPS = 1e8;
  private static final double LOCAL_STEPS = 3e8;

  private static final int FIRST_ROUNDS_PER_STOP = 10;
  private static final int LAST_ROUNDS_PER_STOP = 200;
  private static final int LAST_RUNS = 3;

  /** What a search over the sweep's graph takes for each arc, if the list is an easy one. */
  private static final double STEPS_PER_ARC = 150;

  private static final double ARCS_WORTH_SUBSETS = 20_000;
  private static final int MOST_ARCS = 3_000_000;

  private final CoverProblem problem;
  private final Dispatch auto;
  private final Deadline deadline;

  BinChoice(CoverProblem problem, Dispatch auto, Deadline deadline) {
    this.problem = problem;
    this.auto = auto;
    this.deadline = deadline;
  }

  /** A deadline after some share of the time that another has left. */
  static Deadline part(Deadline whole, double share, Dispatch dispatch) {
    Duration time = Duration.ofNanos((long) (share * whole.remainingNanos()));
    return whole.isLimited() ? Deadline.start(dispatch.options().withTimeLimit(time)) : whole;
  }

  /** The best walk through just these visits, from whichever start and to whichever end. */
  Walk through(int[] visits) {
    if (problem.terminals.pairs() == 1) {
      return Walk.through(problem, visits, 0, 0, auto, deadline);
    }
    if (visits.length == 0) {
      return shortestCrossing();
    }
    CoverProblem fixed = problem.only(visits);
    Deadline soon = part(deadline, 0.3, auto);
    Walk first = Walk.through(fixed, fixed.requiredVisits(), 0, 0, auto, soon);
    Walk best = new BinChoice(fixed, auto, deadline).improve(first);
    int[] own = new int[visits.length];
    Arrays.setAll(own, stop -> visits[best.visits[stop]]);
    return new Walk(own, best.start, best.end, best.length, best.bound);
  }

  /** The best covering walk, given one that is not empty; its bound is for all covering walks. */
  Walk improve(Walk first) {
    Incumbent incumbent = new Incumbent(problem, first, auto, deadline);
    RuinAndRecreate heuristic = incumbent.heuristic();
    int stops = Math.min(first.visits.length, Math.max(1, problem.demands.length));
    heuristic.improve(FIRST_ROUNDS_PER_STOP * stops, allowance(LOCAL_STEPS / 3, 0.3));
    long bound = prove(incumbent);
    Allowance rest = allowance(LOCAL_STEPS, 1);
    for (int run = 0; run < LAST_RUNS && bound < incumbent.length() && !rest.isSpent(); run++) {
      heuristic.improve(LAST_ROUNDS_PER_STOP * first.visits.length, rest);
      Walk found = incumbent.walk(0);
      incumbent.offer(incumbent.route(found.visits, found.start, found.end, rest), 0, rest);
    }
    heuristic.joinSplits();
    return incumbent.walk(bound);
  }

  private long prove(Incumbent incumbent) {
    ChainView chains = ChainView.of(problem);
    double arcs = chains == null ? Double.POSITIVE_INFINITY : Unrolling.estimatedArcs(chains);
    boolean isSweepable = arcs <= MOST_ARCS && incumbent.length() < Distances.BARRED;
    long bound = 0;
    if (!isSweepable || arcs > ARCS_WORTH_SUBSETS) {
      double steps = Math.min(SUBSET_STEPS, STEPS_PER_ARC * arcs / 2);
      // Each pair of a start and an end needs a route of its own.
      steps *= isSweepable || problem.demands.length > 0 ? 1 : 10;
      double share = problem.demands.length > 0 ? 0.2 : 0.7;
      bound = new SubsetSearch(problem, incumbent).run(allowance(steps, share));
    }
    if (chains == null || !isSweepable || bound == incumbent.length()) {
      return bound;
    }
    Allowance allowance = allowance(PRICED_STEPS, 0.8);
    StateGraph graph =
        allowance.affords(STEPS_PER_ARC * arcs) ? Unrolling.of(chains, MOST_ARCS, allowance) : null;
    if (graph != null) {
      bound = Math.max(bound, new PricedSearch(problem, chains, incumbent, allowance).run(graph));
    }
    // A walk within one chain meets no junction, so the graph has no path for it.
    return graph == null ? bound : Math.min(bound, withinOneChain(chains, incumbent));
  }

  private long withinOneChain(ChainView chains, Incumbent incumbent) {
    if (chains.starts.length == 0 && chains.ends.length == 0) {
      int[] stretch = ShortestStretch.of(problem, chains);
      if (stretch.length > 0) {
        incumbent.offer(new Walk(stretch, 0, 0, 0, 0), 0, allowance(LOCAL_STEPS, 1));
      }
    }
    return incumbent.length();
  }

  private Walk shortestCrossing() {
    Walk best = new Walk(new int[0], 0, 0, Floor.UNREACHABLE, Floor.UNREACHABLE);
    for (int start = 0; start < problem.terminals.starts.length; start++) {
      for (int end = 0; end < problem.terminals.ends.length; end++) {
        long length = problem.request(best.visits, start, end).length(best.visits);
        best = length < best.length ? new Walk(best.visits, start, end, length, length) : best;
      }
    }
    return best;
  }

  private Allowance allowance(double steps, double shareOfTime) {
    return new Allowance(steps * auto.options().effort(), part(deadline, shareOfTime, auto));
  }
}
