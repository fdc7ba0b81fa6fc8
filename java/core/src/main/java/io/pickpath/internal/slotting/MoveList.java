package io.pickpath.internal.slotting;

import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A plan as groups of moves, the one that saves most for each of its moves first. A group's saving
 * is on top of those before it. The list ends where the saving so far is greatest.
 */
public final class MoveList {
  /** Ordering the groups costs a list about so many times for each moved item that it has. */
  private static final int ROUTES_PER_LINE = 4;

  private static final int FEW_GROUPS = 16;

  /** By item. */
  public final int[] slotOf;

  public final List<int[]> groups = new ArrayList<>();

  /** By group, in ticks. */
  public final List<Long> savings = new ArrayList<>();

  /** False if the savings are by estimated routes, as on a floor where real ones are slow. */
  public final boolean isExact;

  /** A group, with its saving as it was once so many others were made. */
  private static final class Candidate {
    final int[] items;
    long saving;
    int madeBefore;

    Candidate(int[] items) {
      this.items = items;
    }
  }

  /** Spends about so much work on the savings. */
  MoveList(Slots slots, ItemHistory history, int[] planned, long work, Budget budget) {
    List<int[]> all = MoveCycles.of(slots, planned);
    long affordable = affordable(history, all, work);
    HistoryCost cost = new HistoryCost(history, slots.homes, affordable, budget);
    PriorityQueue<Candidate> waiting =
        new PriorityQueue<>(
            Comparator.<Candidate>comparingDouble(
                    group -> -group.saving / (double) group.items.length)
                .thenComparingInt(group -> group.items[0]));
    for (int[] items : all) {
      waiting.add(update(new Candidate(items), cost, planned));
    }
    // A saving changes little with each group made, so of many only the leader's is found anew.
    for (long retries = 2L * all.size(); !waiting.isEmpty(); ) {
      Candidate group = waiting.remove();
      if (group.madeBefore < groups.size() && retries-- > 0 && !budget.isOutOfTime()) {
        waiting.add(update(group, cost, planned));
      } else {
        savings.add(cost.saving(group.items, planned, true));
        groups.add(group.items);
        if (all.size() <= FEW_GROUPS && !budget.isOutOfTime()) {
          List<Candidate> others = new ArrayList<>(waiting);
          waiting.clear();
          others.forEach(other -> waiting.add(update(other, cost, planned)));
        }
      }
    }
    keepFirst(bestCount());
    slotOf = slots.homes.clone();
    groups.forEach(group -> Arrays.stream(group).forEach(item -> slotOf[item] = planned[item]));
    isExact = cost.isExact();
  }

  private Candidate update(Candidate group, HistoryCost cost, int[] planned) {
    group.saving = cost.saving(group.items, planned, false);
    group.madeBefore = groups.size();
    return group;
  }

  /** The work for each route. */
  static long affordable(ItemHistory history, List<int[]> groups, long work) {
    long lines =
        groups.stream()
            .flatMapToInt(Arrays::stream)
            .mapToLong(item -> history.listsOf[item].length)
            .sum();
    return work / (history.size() + ROUTES_PER_LINE * lines);
  }

  private int bestCount() {
    int best = 0;
    double most = 0;
    double sum = 0;
    for (int group = 0; group < savings.size(); group++) {
      sum += (double) savings.get(group);
      if (sum > most) {
        most = sum;
        best = group + 1;
      }
    }
    return best;
  }

  private void keepFirst(int count) {
    groups.subList(count, groups.size()).clear();
    savings.subList(count, savings.size()).clear();
  }
}
