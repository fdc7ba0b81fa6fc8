package io.pickpath.internal.stock;

import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;

/** Visits in walking order, between one of a problem's starts and one of its ends. */
final class Walk {
  final int[] visits;
  final int start;
  final int end;

  /** {@link Floor#UNREACHABLE} if no walk makes these visits. */
  final long length;

  /** What no walk of its kind can beat; whoever gives out the walk says which kind. */
  final long bound;

  Walk(int[] visits, int start, int end, long length, long bound) {
    this.visits = visits;
    this.start = start;
    this.end = end;
    this.length = length;
    this.bound = bound;
  }

  /** Routes some visits; the bound is for the same visits, start and end. */
  static Walk through(CoverProblem problem, int[] visits, int start, int end, Effort effort) {
    Request request = problem.request(visits, start, end);
    if (!exists(request)) {
      int[] byPriority = pick(visits, request.givenOrder());
      return new Walk(byPriority, start, end, Floor.UNREACHABLE, Floor.UNREACHABLE);
    }
    Dispatch auto = effort.auto();
    Ordering ordering = auto.method().order(request, auto.options(), effort.budget());
    long length = request.length(ordering.lines());
    long bound = ordering.isOptimal() ? length : Math.max(0, ordering.lowerBound());
    return new Walk(pick(visits, ordering.lines()), start, end, length, bound);
  }

  /** Stops of one phase reach each other, so one order by phase stands for all. */
  static boolean exists(Request request) {
    return request.floor().isAllReachable()
        || request.length(Phases.order(Phases.of(request))) != Floor.UNREACHABLE;
  }

  Walk withBound(long other) {
    return new Walk(visits, start, end, length, Math.min(length, other));
  }

  private static int[] pick(int[] visits, int[] order) {
    int[] picked = new int[order.length];
    Arrays.setAll(picked, stop -> visits[order[stop]]);
    return picked;
  }
}
