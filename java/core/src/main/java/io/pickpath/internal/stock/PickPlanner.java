package io.pickpath.internal.stock;

import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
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
import org.jspecify.annotations.Nullable;

/**
 * Plans one list: from lines to {@link Needs}, by {@link Visits} to a covering problem, through
 * {@link ConflictSearch} to a walk, and back by an {@link Allocation}. Only the constructor reads
 * the stock's quantities, and nothing here changes them.
 */
public final class PickPlanner {
  /** Names the order that the local search found, where the router's own came out longer. */
  private static final String LOCAL_SEARCH = "ruin-and-recreate";

  private final Dispatch dispatch;
  private final Effort effort;
  private final Reach reach;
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
    effort = Effort.start(new Dispatch(Registry.method(Registry.AUTO), dispatch.options()));
    lines.forEach(line -> add(line, inventory, locations));
    List<ItemRows> wanted = List.copyOf(items.values());
    LongStream bins =
        wanted.stream()
            .flatMapToLong(
                rows -> rows.candidates().filter(rows::isKnown).mapToLong(row -> rows.places[row]));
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
  private void add(Line line, Inventory inventory, Locations locations) {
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
  public int[] unknownRows() {
    return items.values().stream()
        .flatMapToInt(rows -> rows.candidates().filter(row -> !rows.isKnown(row)).map(rows::number))
        .toArray();
  }

  /** What the list goes without. It is empty in all parts of the floor that are tried, or none. */
  public List<Shortage> shortages() {
    return shortages(choices.get(0));
  }

  private List<Shortage> shortages(Needs needs) {
    List<Shortage> all = new ArrayList<>(ofUnknownItems);
    needs.items.forEach(item -> all.addAll(Shortage.of(item, reach, needs.part)));
    return all;
  }

  /** The plan for what there is. */
  public PickPlan plan() {
    // A solver that was asked for by name must still have time to run.
    Effort search = effort.shareOfTime(isAuto() ? 0.95 : 0.5);
    List<ConflictSearch> tried = new ArrayList<>();
    for (Needs needs : choices) {
      Effort share = search.shareOfTime(1.0 / (choices.size() - tried.size()));
      tried.add(new ConflictSearch(needs, new Visits(needs, reach.terminals), share).run());
    }
    ConflictSearch best = Collections.min(tried, Comparator.comparingLong(one -> one.walk.length));
    long bound = tried.stream().mapToLong(one -> one.walk.bound).min().orElseThrow();
    return finish(best, best.walk.withBound(bound));
  }

  private boolean isAuto() {
    return dispatch.method().name().equals(Registry.AUTO);
  }

  private PickPlan finish(ConflictSearch best, Walk walk) {
    Allocation chosen = best.allocation;
    CoverProblem problem = best.visits.problem;
    Limits.requirePicks(chosen.picks.size());
    int[] visitOfPick = chosen.visits();
    Request request = problem.request(visitOfPick, walk.start, walk.end);
    return new PickPlan(
        chosen.picks,
        request,
        order(request, visitOfPick, positions(problem, walk), walk),
        shortages(best.needs),
        chosen.draws,
        best.needs.items.stream().flatMap(item -> item.moves.stream()).toList(),
        best.firstBinsLength,
        passedBins(best.needs, chosen));
  }

  /** Each visit's position on a walk, from 1; 0 if it has none. */
  private static int[] positions(CoverProblem problem, Walk walk) {
    int[] positions = new int[problem.size()];
    for (int stop = 0; stop < walk.visits.length; stop++) {
      positions[walk.visits[stop]] = stop + 1;
    }
    return positions;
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

  private static List<String> passedBins(Needs needs, Allocation chosen) {
    Set<String> passed = new LinkedHashSet<>();
    for (ItemNeeds item : needs.items) {
      item.groups.stream()
          .filter(group -> !group.namesBin())
          .flatMapToInt(group -> Arrays.stream(group.rows))
          .filter(row -> item.quantities[row] > 0)
          .forEach(row -> passed.add(item.rows.location(row)));
    }
    chosen.picks.forEach(pick -> passed.remove(pick.location()));
    return List.copyOf(passed);
  }
}
