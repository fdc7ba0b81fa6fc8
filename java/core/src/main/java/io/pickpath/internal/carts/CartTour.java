package io.pickpath.internal.carts;

import static io.pickpath.internal.carts.ZoneMap.MOST_ZONES;

import java.util.Arrays;

/**
 * An estimate of a cart's walk that follows its orders as they come and go: a tour over zones, in
 * which each pick is put where it adds least and crossings are undone by 2-opt.
 *
 * <p>A stop is {@code level * MOST_ZONES + zone}, and levels of priority never fall along the tour.
 */
final class CartTour {
  /** Beyond this many stops, 2-opt costs more time than its better estimate is worth. */
  private static final int MOST_STOPS_TO_UNCROSS = 160;

  private static final int NO_PICK = -1;
  private static final long UNROUTED = -1;

  private final ZoneMap map;
  private int[] zones = new int[64];
  private int[] levels = new int[64];
  private int[] picks = new int[64];

  /** From each stop to the next. */
  private int[] legs = new int[64];

  private int stops;
  private long ticks = UNROUTED;

  CartTour(ZoneMap map) {
    this.map = map;
  }

  /** Makes it the walk of an empty cart. */
  void reset(int start, int end, int levelCount) {
    stops = 2;
    zones[0] = start;
    zones[1] = end;
    levels[0] = 0;
    levels[1] = levelCount - 1;
    picks[0] = NO_PICK;
    picks[1] = NO_PICK;
    legs[0] = map.from(start)[end];
  }

  void copy(CartTour other) {
    stops = other.stops;
    ticks = other.ticks;
    reserve(stops);
    System.arraycopy(other.zones, 0, zones, 0, stops);
    System.arraycopy(other.levels, 0, levels, 0, stops);
    System.arraycopy(other.picks, 0, picks, 0, stops);
    System.arraycopy(other.legs, 0, legs, 0, stops);
  }

  int stops() {
    return stops;
  }

  /** The number of the pick at this place after the start, from 0. */
  int pick(int at) {
    return picks[at + 1];
  }

  int level(int at) {
    return levels[at + 1];
  }

  /** By the real routes if both have one, since an estimate is not comparable with a route. */
  double excessOver(CartTour other) {
    return ticks != UNROUTED && other.ticks != UNROUTED
        ? map.scaled(ticks - other.ticks)
        : (double) (length() - other.length());
  }

  /** Takes on the order of a real route of this length, which keeps each level in its place. */
  void reorder(int[] order, long routeTicks) {
    int[] oldZones = zones.clone();
    int[] oldPicks = picks.clone();
    for (int at = 0; at < order.length; at++) {
      zones[at + 1] = oldZones[order[at] + 1];
      picks[at + 1] = oldPicks[order[at] + 1];
    }
    measure(0, stops - 1);
    ticks = routeTicks;
  }

  private long length() {
    long length = 0;
    for (int leg = 0; leg + 1 < stops; leg++) {
      length += legs[leg];
    }
    return length;
  }

  /** Adds the stop of the pick with this number, and returns the detour. */
  int insert(int stop, int pick) {
    ticks = UNROUTED;
    int zone = stop % MOST_ZONES;
    int level = stop / MOST_ZONES;
    int[] to = map.to(zone);
    int[] from = map.from(zone);
    int first = 0;
    while (levels[first + 1] < level) {
      first++;
    }
    int best = first;
    int least = Integer.MAX_VALUE;
    for (int leg = first; leg + 1 < stops && levels[leg] <= level; leg++) {
      int detour = to[zones[leg]] + from[zones[leg + 1]] - legs[leg];
      if (detour < least) {
        least = detour;
        best = leg;
      }
    }
    reserve(++stops);
    int at = best + 1;
    System.arraycopy(zones, at, zones, at + 1, stops - at - 1);
    System.arraycopy(levels, at, levels, at + 1, stops - at - 1);
    System.arraycopy(picks, at, picks, at + 1, stops - at - 1);
    System.arraycopy(legs, at, legs, at + 1, stops - at - 1);
    zones[at] = zone;
    levels[at] = level;
    picks[at] = pick;
    legs[best] = to[zones[best]];
    legs[at] = from[zones[at + 1]];
    return least;
  }

  /** Removes the picks with numbers from one to before another. */
  void remove(int from, int to) {
    ticks = UNROUTED;
    int kept = 1;
    for (int at = 1; at < stops; at++) {
      if (picks[at] < from || picks[at] >= to) {
        zones[kept] = zones[at];
        levels[kept] = levels[at];
        picks[kept++] = picks[at];
      }
    }
    stops = kept;
    measure(0, stops - 1);
  }

  /**
   * Reverses stretches of one level while that shortens the tour, unless walkways are one-way.
   *
   * @return the work, in look-ups
   */
  long uncross() {
    long work = 0;
    for (boolean isShorter = map.isSymmetric() && stops <= MOST_STOPS_TO_UNCROSS; isShorter; ) {
      work += (long) stops * stops;
      isShorter = false;
      for (int before = 0; before + 3 < stops; before++) {
        int[] fromBefore = map.from(zones[before]);
        int[] fromFirst = map.from(zones[before + 1]);
        int level = levels[before + 1];
        for (int last = before + 2; last + 1 < stops && levels[last] == level; last++) {
          if (fromBefore[zones[last]] + fromFirst[zones[last + 1]] < legs[before] + legs[last]) {
            reverse(zones, before + 1, last);
            reverse(picks, before + 1, last);
            measure(before, last + 1);
            fromFirst = map.from(zones[before + 1]);
            isShorter = true;
          }
        }
      }
    }
    return work;
  }

  /** Sets for each stop, in the array of its level, the least that it would add. */
  void setDetours(int[][] detours) {
    for (int[] ofLevel : detours) {
      Arrays.fill(ofLevel, 0, map.count(), Integer.MAX_VALUE);
    }
    lowerDetours(detours, NO_PICK, Integer.MAX_VALUE);
  }

  /**
   * Takes account of the legs at some new picks. The legs that they replaced still count, which
   * errs little and saves most of the work.
   *
   * @return the number of legs
   */
  int lowerDetours(int[][] detours, int fromPick, int toPick) {
    int count = 0;
    for (int leg = 0; leg + 1 < stops; leg++) {
      if ((picks[leg] >= fromPick && picks[leg] < toPick)
          || (picks[leg + 1] >= fromPick && picks[leg + 1] < toPick)) {
        count++;
        for (int level = levels[leg]; level <= levels[leg + 1]; level++) {
          lower(
              detours[level], map.from(zones[leg]), map.to(zones[leg + 1]), legs[leg], map.count());
        }
      }
    }
    return count;
  }

  /** Kept plain, so that the JIT compiler vectorises it. */
  private static void lower(int[] detours, int[] there, int[] onward, int leg, int count) {
    for (int zone = 0; zone < count; zone++) {
      detours[zone] = Math.min(detours[zone], there[zone] + onward[zone] - leg);
    }
  }

  private void measure(int from, int to) {
    for (int leg = from; leg < to; leg++) {
      legs[leg] = map.from(zones[leg])[zones[leg + 1]];
    }
  }

  private static void reverse(int[] values, int first, int last) {
    for (int low = first, high = last; low < high; low++, high--) {
      int value = values[low];
      values[low] = values[high];
      values[high] = value;
    }
  }

  private void reserve(int count) {
    if (zones.length < count) {
      zones = Arrays.copyOf(zones, 2 * count);
      levels = Arrays.copyOf(levels, 2 * count);
      picks = Arrays.copyOf(picks, 2 * count);
      legs = Arrays.copyOf(legs, 2 * count);
    }
  }
}
