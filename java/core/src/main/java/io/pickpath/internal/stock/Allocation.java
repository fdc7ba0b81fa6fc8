package io.pickpath.internal.stock;

import io.pickpath.internal.stock.ItemNeeds.Group;
import io.pickpath.internal.stock.ItemNeeds.Need;
import io.pickpath.internal.stock.RowFlow.Claim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each line takes from each row, given the visits of a walk. A {@link RowFlow} first
 * finds some division of an item's rows that serves all its needs. Each group then chooses again
 * among the rows that the others leave free, for the fewest stops.
 */
final class Allocation {
  /** By line. */
  final List<Pick> picks;

  final List<Draw> draws = new ArrayList<>();

  /**
   * Null if the walk serves all needs. Otherwise some picks lie off it, and every walk that does
   * serve them makes a visit from one of these sets, each of one phase.
   */
  @Nullable List<int[]> conflict;

  private final Visits visits;
  private final @Nullable BitSet made;

  private Allocation(Needs needs, Visits visits, @Nullable BitSet made) {
    this.visits = visits;
    this.made = made;
    picks = new ArrayList<>(needs.plainPicks);
    needs.items.forEach(this::allocate);
    picks.sort(Comparator.comparingInt(pick -> pick.line().index()));
  }

  /** From each item's first bins, by rank and then in the stock's order, as most WMSs take them. */
  static Allocation fromFirstBins(Needs needs, Visits visits) {
    return new Allocation(needs, visits, null);
  }

  /** From the rows at the visits that a walk makes. */
  static Allocation along(Needs needs, Visits visits, BitSet made) {
    return new Allocation(needs, visits, made);
  }

  /** The visit of each pick. */
  int[] visits() {
    return picks.stream().mapToInt(visits::of).toArray();
  }

  int[] distinctVisits() {
    return visits.forPicks(picks);
  }

  private void allocate(ItemNeeds item) {
    Map<Need, Claim> claims = new HashMap<>();
    RowFlow flow = new RowFlow(item.quantities);
    if (!divide(item, flow, claims, false)) {
      conflict = conflict != null ? conflict : furtherVisits(item, flow, claims);
      flow = new RowFlow(item.quantities);
      divide(item, flow, claims, true);
    }
    for (Group group : item.groups) {
      GroupPicks own = new GroupPicks(item, group, flow);
      for (Need need : group.needs) {
        Claim claim = Objects.requireNonNull(claims.get(need));
        if (made == null) {
          own.keep(claim);
        } else {
          flow.release(claim);
          own.takeFewest(need, row -> isVisited(item, need, row));
        }
      }
      List<Pick> ofGroup = own.handOut(made != null);
      picks.addAll(ofGroup);
      List<Take> takes = new ArrayList<>();
      ofGroup.forEach(pick -> takes.addAll(pick.takes()));
      draws.add(new Draw(item.rows.item, group.rows, takes));
    }
  }

  /** Returns whether all needs were served; with the rows off the walk they always are. */
  private boolean divide(ItemNeeds item, RowFlow flow, Map<Need, Claim> claims, boolean offWalk) {
    for (Need need : item.needs) {
      int[] rows = ItemRows.select(need.rows, row -> isVisited(item, need, row));
      if (offWalk) {
        int[] off = ItemRows.select(need.rows, row -> !isVisited(item, need, row));
        rows = IntStream.concat(Arrays.stream(rows), Arrays.stream(off)).toArray();
      }
      Claim claim = new Claim(rows);
      claims.put(need, claim);
      if (flow.draw(claim, need.quantity) < need.quantity) {
        return false;
      }
    }
    return true;
  }

  private boolean isVisited(ItemNeeds item, Need need, int row) {
    return made == null || visits.allow(made, item, need.group, row);
  }

  /** The rivals have emptied their rows on the walk, so one of them must come to another row. */
  private List<int[]> furtherVisits(ItemNeeds item, RowFlow flow, Map<Need, Claim> claims) {
    Set<Claim> rivals = new LinkedHashSet<>(flow.rivals());
    Map<Integer, Set<Integer>> byPhase = new LinkedHashMap<>();
    for (Need need : item.needs) {
      for (int row : rivals.contains(claims.get(need)) ? need.rows : new int[0]) {
        if (!flow.isContested(row)) {
          byPhase
              .computeIfAbsent(need.group.phase(), first -> new LinkedHashSet<>())
              .add(visits.of(item, need.group, row));
        }
      }
    }
    return byPhase.values().stream()
        .map(further -> further.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }
}
