package io.pickpath.internal.stock;

import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.stock.Needs.Group;
import io.pickpath.internal.stock.Needs.Need;
import io.pickpath.internal.stock.Needs.Row;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans one list: from lines to {@link Needs}, to a {@link CoverProblem}, through {@link BinChoice}
 * to a walk, and back by an {@link Allocation}. It reads the stock and leaves it as it is.
 */
public final class PickPlanner {
  /** Names the order that the local search found, where the router's own came out longer. */
  private static final String LOCAL_SEARCH = "ruin-and-recreate";

  private final Dispatch dispatch;
  private final Effort effort;
  private final Needs needs;
  private final CoverProblem.Builder visits;

  /** Starts the list's clock. */
  public PickPlanner(
      List<Line> lines,
      Inventory inventory,
      Locations locations,
      Terminals terminals,
      Dispatch dispatch) {
    this.dispatch = dispatch;
    effort = Effort.start(new Dispatch(Registry.method(Registry.AUTO), dispatch.options()));
    needs = new Needs(lines, inventory, locations, terminals);
    visits = new CoverProblem.Builder(terminals);
  }

  /** What is missing, by the index of the line. */
  public SortedMap<Integer, Long> shortages() {
    return needs.shortages;
  }

  /** A phrase for each item that is short, such as "2 of 'A' (5 wanted, 3 left)". */
  public List<String> complaints() {
    return needs.complaints;
  }

  /** The plan for what there is. */
  public PickPlan plan() {
    CoverProblem problem = coverProblem();
    Allocation firstBins = Allocation.fromFirstBins(needs);
    Limits.requirePicks(firstBins.picks.size());
    int[] firstVisits = firstBins.distinctVisits(visits);
    // A solver that was asked for by name must still have time to run.
    Effort search = effort.shareOfTime(isAuto() ? 0.95 : 0.5);
    if (problem.demands.length == 0) {
      Walk walk = new BinChoice(problem, search).through(firstVisits);
      return finish(problem, Allocation.along(needs, (row, phase) -> true), walk, walk.length);
    }
    Walk first = new BinChoice(problem, search.shareOfTime(0.2)).through(firstVisits);
    ConflictSearch best = new ConflictSearch(needs, visits, search, firstBins, first);
    best.run(problem);
    return finish(problem, best.allocation, best.walk, first.length);
  }

  private boolean isAuto() {
    return dispatch.method().name().equals(Registry.AUTO);
  }

  private CoverProblem coverProblem() {
    for (Pick pick : needs.fixedPicks) {
      visits.require(visits.visit(pick.place(), pick.line().phase()));
    }
    for (Group group : needs.groups) {
      for (Need need : group.needs()) {
        Map<Integer, Long> held = new LinkedHashMap<>();
        for (Row row : need.rows()) {
          held.merge(visits.visit(row.place(), group.phase()), row.quantity(), Quantities::sum);
        }
        if (held.size() == 1 || Needs.total(need.rows()) == need.quantity()) {
          held.keySet().forEach(visits::require);
        } else {
          visits.demand(need.quantity(), held);
        }
      }
    }
    return visits.build();
  }

  /** Each visit's position on a walk, from 1; 0 if it has none. */
  private static int[] positions(CoverProblem problem, Walk walk) {
    int[] positions = new int[problem.size()];
    for (int stop = 0; stop < walk.visits.length; stop++) {
      positions[walk.visits[stop]] = stop + 1;
    }
    return positions;
  }

  private PickPlan finish(CoverProblem problem, Allocation chosen, Walk walk, long firstLength) {
    Limits.requirePicks(chosen.picks.size());
    int[] visitOfPick = chosen.visits(visits);
    Request request = problem.request(visitOfPick, walk.start, walk.end);
    Ordering ordering = order(request, visitOfPick, positions(problem, walk), walk);
    return new PickPlan(
        chosen.picks, request, ordering, chosen.takes, firstLength, passedBins(chosen));
  }

  private @Nullable Ordering order(Request request, int[] visitOfPick, int[] positions, Walk walk) {
    if (!Walk.exists(request)) {
      return null;
    }
    Ordering routed = dispatch.method().order(request, dispatch.options(), effort.budget());
    int[] own =
        IntStream.range(0, visitOfPick.length)
            .boxed()
            .sorted(Comparator.comparingInt(pick -> positions[visitOfPick[pick]]))
            .mapToInt(Integer::intValue)
            .toArray();
    long bound = walk.bound == 0 && walk.length > 0 ? Ordering.NONE : walk.bound;
    if (isAuto() && request.allows(own) && request.length(own) < request.length(routed.lines())) {
      return Ordering.bounded(own, bound, LOCAL_SEARCH);
    }
    return routed.withBound(walk.length == Floor.UNREACHABLE ? Ordering.NONE : bound);
  }

  private List<String> passedBins(Allocation chosen) {
    Set<String> passed = new LinkedHashSet<>(needs.bins);
    chosen.picks.forEach(pick -> passed.remove(pick.location()));
    return List.copyOf(passed);
  }
}
