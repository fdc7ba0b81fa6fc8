package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import java.util.Arrays;

/** The shortest covering walk known, which the exact searches try to beat and keep feeding. */
final class BestWalk {
  private static final int WORK_PER_CALL = 3_000;
  private static final int FIRST_ROUNDS_PER_STOP = 30;
  private static final double FIRST_SHARE = 0.08;
  private static final long MOST_GREEDY_WORK = 80_000;
  private static final double FIRST_WORK = 1e8;

  private final CoverProblem problem;
  private final Effort effort;
  private final RuinAndRecreate heuristic;

  /** Starts from covering visits in walking order, with a short run of local search. */
  BestWalk(CoverProblem problem, int[] visits, Effort effort) {
    this.problem = problem;
    this.effort = effort;
    heuristic = new RuinAndRecreate(problem, visits, effort.auto().options().seed());
    if (effort.multiple() > 0 && startsGreedily(problem, visits)) {
      int[] required = Arrays.stream(visits).filter(visit -> problem.required[visit]).toArray();
      heuristic.repair(required, 0, Budget.unlimited());
    }
    int stops = Math.min(visits.length, Math.max(1, problem.demands.length));
    heuristic.improve(
        (long) Math.min(FIRST_ROUNDS_PER_STOP, stops) * stops,
        effort.part(FIRST_WORK, FIRST_SHARE));
  }

  /**
   * Whether one greedy pass is short enough to be made even without time. The first bins are often
   * twice as far, and one pause of the thread can use up a short limit.
   */
  static boolean startsGreedily(CoverProblem problem, int[] visits) {
    long searches = problem.floor.hasQuickDistances() ? 0 : 4L * problem.floor.searchSize();
    return problem.hasDemands() && visits.length * (problem.size() + searches) <= MOST_GREEDY_WORK;
  }

  /** Whether any covering walk is known. */
  boolean exists() {
    return cost() < VisitLegs.BARRED;
  }

  long cost() {
    return heuristic.best().cost();
  }

  RuinAndRecreate heuristic() {
    return heuristic;
  }

  /** Routes some visits, and charges the budget what that should take. */
  Walk route(int[] visits, int start, int end, Budget budget) {
    Dispatch auto = effort.auto();
    Request request = problem.request(visits, start, end);
    budget.spend(WORK_PER_CALL + 20L * visits.length * problem.floor.searchSize());
    if (auto.method() instanceof RoutingMethod.Exact exact && Walk.exists(request)) {
      var offer = exact.offer(request, auto.options(), Budget.start(auto.options()));
      budget.spend(offer == null ? 0 : offer.estimatedNanos());
    }
    return Walk.through(problem, visits, start, end, effort);
  }

  /** Completes visits to a covering walk, improves it for some rounds, and keeps it if shorter. */
  void offer(int[] visits, int rounds, Budget budget) {
    heuristic.repair(visits, rounds, budget);
  }

  Walk walk(long bound) {
    int[] visits = heuristic.best().visits();
    long cost = exists() ? cost() : Floor.UNREACHABLE;
    return new Walk(
        visits,
        problem.terminals.startNearest(problem.places[visits[0]]),
        problem.terminals.endNearest(problem.places[visits[visits.length - 1]]),
        cost,
        Math.min(cost, bound));
  }
}
