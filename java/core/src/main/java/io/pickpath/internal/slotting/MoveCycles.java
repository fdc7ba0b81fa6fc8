package io.pickpath.internal.slotting;

import static io.pickpath.internal.slotting.Slots.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The moves of a plan fall into groups that each leave the floor sound. A group is a chain whose
 * first item goes to a free slot, or a cycle whose last item is set aside to free one. Each further
 * item goes to the slot that the one before it has left.
 */
final class MoveCycles {
  /** A crew can stop only between groups, so a longer one is cut in two where that costs least. */
  private static final int LONGEST = 24;

  /** Bounds the time for cutting a very long group. */
  private static final int MOST_CUTS_TRIED = 100_000;

  private MoveCycles() {}

  /** Each group's items, in the order in which they are put down. */
  static List<int[]> of(Slots slots, int[] slotOf) {
    Placement plan = Placement.of(slots, slotOf);
    boolean[] isTaken = new boolean[slotOf.length];
    List<int[]> groups = new ArrayList<>();
    for (boolean chains : new boolean[] {true, false}) {
      for (int item = 0; item < slotOf.length; item++) {
        boolean beginsChain = slots.residents[slotOf[item]] == NONE;
        if (slotOf[item] != slots.homes[item] && !isTaken[item] && beginsChain == chains) {
          int[] group = from(plan, item);
          Arrays.stream(group).forEach(member -> isTaken[member] = true);
          groups.add(group);
        }
      }
    }
    return groups;
  }

  private static int[] from(Placement plan, int first) {
    List<Integer> group = new ArrayList<>();
    int item = first;
    do {
      group.add(item);
      item = plan.itemAt[plan.slots.homes[item]];
    } while (item != NONE && item != first);
    return group.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The slot of each item, once no group is too long. */
  static int[] shortened(Slots slots, int[] planned, Forecast forecast) {
    int[] slotOf = planned.clone();
    Deque<int[]> groups = new ArrayDeque<>(of(slots, slotOf));
    while (!groups.isEmpty()) {
      int[] group = groups.pop();
      if (group.length > LONGEST) {
        cut(group, slotOf, forecast, groups);
      }
    }
    return slotOf;
  }

  /** Two items of a group exchange their targets, which closes those between them to a cycle. */
  private static void cut(int[] group, int[] slotOf, Forecast forecast, Deque<int[]> parts) {
    int size = group.length;
    int shortest = Math.min(LONGEST, size / 2) / 3;
    int widths = Math.max(LONGEST, MOST_CUTS_TRIED / size);
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    int second = shortest;
    for (int a = 0; a < size; a++) {
      float own = forecast.cost(group[a], slotOf[group[a]]);
      for (int b = a + shortest; b < size && b - a <= Math.min(size - shortest, widths); b++) {
        double added =
            (forecast.cost(group[a], slotOf[group[b]]) - own)
                + (forecast.cost(group[b], slotOf[group[a]])
                    - forecast.cost(group[b], slotOf[group[b]]));
        if (added < least) {
          least = added;
          first = a;
          second = b;
        }
      }
    }
    int target = slotOf[group[first]];
    slotOf[group[first]] = slotOf[group[second]];
    slotOf[group[second]] = target;
    int[] rest = Arrays.copyOf(group, size - (second - first));
    System.arraycopy(group, second, rest, first, size - second);
    parts.push(Arrays.copyOfRange(group, first, second));
    parts.push(rest);
  }
}
