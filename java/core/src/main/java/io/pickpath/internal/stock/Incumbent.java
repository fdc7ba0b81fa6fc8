package io.pickpath.internal.stock;

import io.pickpath.internal.Deadline;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;

/** The shortest covering walk known, which the exact searches try to beat and keep feeding. */
final class Incumbent {
  private static final int STEPS_PER_CALL = 3_000;

  private final CoverProblem problem;
  private final Dispatch auto;
  private final Deadline deadline;
  private final RuinAndRecreate heuristic;

  Incumbent(CoverProblem problem, Walk first, Dispatch auto, Deadline deadline) {
    this.problem = problem;
    this.auto = auto;
    this.deadline = deadline;
    heuristic = new RuinAndRecreate(problem, first.visits, auto.options().seed());
  }

  /** At least {@link Distances#BARRED} while no covering walk is known. */
  long length() {
    return heuristic.best().length();
  }

  RuinAndRecreate heuristic() {
    return heuristic;
  }

  /** Routes some visits, and charges the allowance what that should take. */
  Walk route(int[] visits, int start, int end, Allowance allowance) {
    Request request = problem.request(visits, start, end);
    allowance.spend(STEPS_PER_CALL + 20L * visits.length * problem.floor.searchSize());
    if (auto.method() instanceof RoutingMethod.Exact exact && Walk.exists(request)) {
      var offer = exact.offer(request, auto.options(), Deadline.start(auto.options()));
      allowance.spend(offer == null ? 0 : offer.estimatedNanos());
    }
    return Walk.through(problem, visits, start, end, auto, deadline);
  }

  /** Completes a walk to a covering one, improves it for some rounds, and keeps it if shorter. */
  void offer(Walk walk, int rounds, Allowance allowance) {
    heuristic.repair(walk.visits, rounds, allowance);
  }

  Walk walk(long bound) {
    int[] visits = heuristic.best().visits();
    long length = length() >= Distances.BARRED ? Floor.UNREACHABLE : length();
    return new Walk(
        visits,
        problem.terminals.startNearest(problem.places[visits[0]]),
        problem.terminals.endNearest(problem.places[visits[visits.length - 1]]),
        length,
        Math.min(length, bound));
  }
}
