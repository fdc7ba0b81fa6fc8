package io.pickpath.internal.cover;

import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Visits in walking order, between one of a problem's starts and one of its ends. */
public final class Walk {
  public final int[] visits;
  public final int start;
  public final int end;

  /** {@link Floor#UNREACHABLE} if no walk makes these visits. */
  public final long cost;

  /** What no walk of its kind can beat; whoever gives out the walk says which kind. */
  public final long bound;

  public Walk(int[] visits, int start, int end, long cost, long bound) {
    this.visits = visits;
    this.start = start;
    this.end = end;
    this.cost = cost;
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
    long cost = request.length(ordering.lines());
    long bound = ordering.isOptimal() ? cost : Math.max(0, ordering.lowerBound());
    Walk walk = new Walk(pick(visits, ordering.lines()), start, end, cost, bound);
    return problem.hasHandling ? walk.withHandling(problem) : walk;
  }

  /** Brings the visits of each bin and phase together, which is no longer, and adds their costs. */
  private Walk withHandling(CoverProblem problem) {
    Map<List<Integer>, List<Integer>> stops = new LinkedHashMap<>();
    for (int visit : visits) {
      int bin = problem.handling[visit].bin();
      List<Integer> key = List.of(problem.phases[visit], bin < 0 ? ~visit : bin);
      stops.computeIfAbsent(key, first -> new ArrayList<>()).add(visit);
    }
    int[] joined = stops.values().stream().flatMap(List::stream).mapToInt(v -> v).toArray();
    long total =
        problem.request(joined, start, end).length(IntStream.range(0, joined.length).toArray());
    long least = bound;
    // In another order, each phase might begin at the bin where the one before it ends.
    Map<Integer, Long> savings = new HashMap<>();
    Set<Integer> seen = new HashSet<>();
    Handling last = Handling.NONE;
    for (List<Integer> stop : stops.values()) {
      Handling first = problem.handling[stop.get(0)];
      long handling = first.binCost();
      for (int visit : stop) {
        handling += problem.handling[visit].ownCost();
      }
      total += handling - last.savingFor(first);
      least += handling;
      if (!seen.add(first.bin())) {
        savings.merge(problem.phases[stop.get(0)], first.binCost(), Math::max);
      }
      last = first;
    }
    least -= savings.values().stream().mapToLong(Long::longValue).sum();
    return new Walk(joined, start, end, total, least);
  }

  /** Stops of one phase reach each other, so one order by phase stands for all. */
  public static boolean exists(Request request) {
    return request.floor().isAllReachable()
        || request.length(Phases.order(Phases.of(request))) != Floor.UNREACHABLE;
  }

  public Walk withBound(long other) {
    return new Walk(visits, start, end, cost, Math.min(cost, other));
  }

  private static int[] pick(int[] visits, int[] order) {
    int[] picked = new int[order.length];
    Arrays.setAll(picked, stop -> visits[order[stop]]);
    return picked;
  }
}
