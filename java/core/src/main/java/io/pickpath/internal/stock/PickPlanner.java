package io.pickpath.internal.stock;

import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.cover.Effort;
import io.pickpath.internal.cover.Walk;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.Revisits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Plans one list: from lines to {@link Needs}, by {@link Visits} to a covering problem, through
 * {@link ConflictSearch} to a walk, and back by an {@link Allocation}. Only the constructor reads
 * the stock's quantities, and nothing here changes them.
 */
public final class PickPlanner {
  /** Names the order that the local search found, where the router's own came out longer. */
  private static final String LOCAL_SEARCH = "ruin-and-recreate";

  /** Beyond this, a search with visits for each line seldom ends in a proof. */
  private static final int FEW_PICKS = 12;

  private final Dispatch dispatch;
  private final Effort effort;
  private final Reach reach;
  private final Locations locations;
  private final List<Pick> plainPicks = new ArrayList<>();
  private final Map<Integer, ItemRows> items = new LinkedHashMap<>();
  private final List<Shortage> ofUnknownItems = new ArrayList<>();

  /** One for each part of the floor that serves the list best; nearly always just one. */
  private final List<Needs> choices;

  /** Starts the list's clock. */
  public PickPlanner(
      List<Line> lines, Inventory inventory, Locations locations, Reach reach, Dispatch dispatch) {
    this.dispatch = dispatch;
    this.reach = reach;
    this.locations = locations;
    effort = Effort.start(new Dispatch(Registry.method(Registry.AUTO), dispatch.options()));
    lines.forEach(line -> add(line, inventory));
    List<ItemRows> wanted = List.copyOf(items.values());
    LongStream bins =
        wanted.stream()
            .flatMapToLong(
                rows -> Arrays.stream(rows.candidates(true)).mapToLong(row -> rows.places[row]));
    long[] required = lines.stream().filter(Line::namesBin).mapToLong(Line::place).toArray();
    List<Needs> all =
        reach.parts(bins, required).stream()
            .map(part -> new Needs(plainPicks, wanted, part))
            .sorted(Needs.BEST_FIRST)
            .toList();
    choices =
        all.size() == 1
            ? all
            : all.stream().filter(one -> Needs.BEST_FIRST.compare(one, all.get(0)) == 0).toList();
  }

  /** A bin that the stock does not list for the line's item is taken on trust. */
  private void add(Line line, Inventory inventory) {
    int item = line.item() == null ? Inventory.UNKNOWN_ITEM : inventory.find(line.item());
    if (line.namesBin()
        && IntStream.range(inventory.firstRow(item), inventory.endOfRows(item))
            .noneMatch(row -> inventory.isAt(row, line.location()))) {
      plainPicks.add(new Pick(line, line.location(), line.place(), line.quantity(), List.of()));
    } else if (item == Inventory.UNKNOWN_ITEM) {
      String hint = inventory.hint(Objects.requireNonNull(line.item()));
      ofUnknownItems.add(Shortage.ofUnknownItem(line, hint));
    } else {
      items
          .computeIfAbsent(item, first -> new ItemRows(inventory, item, locations))
          .lines
          .add(line);
    }
  }

  /** The rows that a line could draw on, if the warehouse knew their bins. */
  public List<Integer> unknownRows() {
    List<Integer> unknown = new ArrayList<>();
    for (ItemRows rows : items.values()) {
      for (int row : rows.candidates(false)) {
        unknown.add(rows.number(row));
      }
    }
    return unknown;
  }

  /** What the list goes without. It is empty in all parts of the floor that are tried, or none. */
  public List<Shortage> shortages() {
    return shortages(choices.get(0));
  }

  private List<Shortage> shortages(Needs needs) {
    List<Shortage> all = new ArrayList<>(ofUnknownItems);
    for (ItemNeeds item : needs.items) {
      if (item.isShort()) {
        all.addAll(Shortage.of(item, reach, needs.part));
      }
    }
    return all;
  }

  /** The plan for what there is. */
  public PickPlan plan() {
    // A solver that was asked for by name must still have time to run.
    Effort search = effort.shareOfTime(isAuto() ? 0.95 : 0.5);
    List<ConflictSearch> tried = new ArrayList<>();
    long bound = Long.MAX_VALUE;
    for (int part = 0; part < choices.size(); part++) {
      Effort share = search.shareOfTime(1.0 / (choices.size() - part));
      bound = Math.min(bound, search(choices.get(part), share, tried));
    }
    ConflictSearch best = Collections.min(tried, Comparator.comparingLong(ConflictSearch::cost));
    boolean isBounded = best.cost() < Floor.UNREACHABLE && (bound > 0 || best.cost() == 0);
    return finish(best, isBounded ? bound : Ordering.NONE);
  }

  /** Adds the searches of one part of the floor, and returns their bound. */
  private long search(Needs needs, Effort share, List<ConflictSearch> tried) {
    Visits visits = new Visits(needs, reach.terminals, locations, false);
    ConflictSearch quick = new ConflictSearch(needs, visits, share).run();
    tried.add(quick);
    if (quick.bound() >= quick.cost()
        || visits.surcharge(quick.allocation.picks) == 0
        || quick.allocation.picks.size() > FEW_PICKS
        || share.budget().isOutOfTime()) {
      return quick.bound();
    }
    // Lines were split more than the problem counted, so other bins may be quicker.
    Visits tighter = new Visits(needs, reach.terminals, locations, true);
    ConflictSearch thorough = new ConflictSearch(needs, tighter, share.shareOfEffort(0.1)).run();
    tried.add(thorough);
    return Math.max(quick.bound(), thorough.bound());
  }

  private boolean isAuto() {
    return dispatch.method().name().equals(Registry.AUTO);
  }

  private PickPlan finish(ConflictSearch best, long bound) {
    Allocation chosen = best.allocation;
    Limits.requirePicks(chosen.picks.size());
    int[] visitOfPick = chosen.visits();
    Request request = best.visits.problem.request(visitOfPick, best.walk.start, best.walk.end);
    String[] codes = chosen.picks.stream().map(Pick::location).toArray(String[]::new);
    return new PickPlan(
        chosen.picks,
        request,
        Walk.exists(request)
            ? order(new Job(locations, codes, request, null), alongWalk(visitOfPick, best))
            : null,
        bound,
        shortages(best.needs),
        chosen.draws,
        best.needs.items.stream().flatMap(item -> item.moves.stream()).toList(),
        firstBins(best),
        passedBins(best.needs, chosen));
  }

  /** The picks in the order in which the search's walk makes their visits. */
  private static int[] alongWalk(int[] visitOfPick, ConflictSearch search) {
    int[] positions = new int[search.visits.problem.size()];
    for (int stop = 0; stop < search.walk.visits.length; stop++) {
      positions[search.walk.visits[stop]] = stop;
    }
    return IntStream.range(0, visitOfPick.length)
        .boxed()
        .sorted(Comparator.comparingInt(pick -> positions[visitOfPick[pick]]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The router's order of the picks, or under {@code auto} the search's own if that costs less. */
  private Ordering order(Job job, int[] own) {
    Request request = job.request();
    Ordering routed = dispatch.method().order(request, dispatch.options(), effort.budget());
    if (!isAuto() || !request.allows(own) || !request.allows(routed.lines())) {
      return routed;
    }
    int[] gathered =
        request.floor().timing().isTimed()
            ? Revisits.gathered(job, routed.lines())
            : routed.lines();
    return request.length(own) + job.handlingCost(own)
            < request.length(gathered) + job.handlingCost(gathered)
        ? Ordering.heuristic(own, LOCAL_SEARCH)
        : routed;
  }

  private static PickPlan.Baseline firstBins(ConflictSearch search) {
    Walk walk = search.ofFirstBins;
    Request request = search.visits.problem.request(walk.visits, walk.start, walk.end);
    return new PickPlan.Baseline(
        request.stops(IntStream.range(0, walk.visits.length).toArray()),
        walk.cost + search.visits.fixedCost);
  }

  private static List<String> passedBins(Needs needs, Allocation chosen) {
    Set<String> passed = new LinkedHashSet<>();
    for (ItemNeeds item : needs.items) {
      for (ItemNeeds.Group group : item.groups) {
        for (int row :
            ItemRows.select(group.rows, row -> !group.namesBin() && item.quantities[row] > 0)) {
          passed.add(item.rows.location(row));
        }
      }
    }
    chosen.picks.forEach(pick -> passed.remove(pick.location()));
    return List.copyOf(passed);
  }
}
