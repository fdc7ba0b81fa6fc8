package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * Footprints for any floor. Each zone hangs from the nearest zone that is closer to the start, and
 * a cart is charged for walking its part of that tree there and back. The segments are the tree's
 * heavy paths (Sleator and Tarjan, 1983), so that a pick touches O(log zones) of them.
 */
final class TreeFootprints {
  private TreeFootprints() {}

  static Footprints of(OrderWave wave, Zones zones) {
    int count = zones.count();
    int[] parents = new int[count];
    long[] reaches = new long[count];
    for (int zone = 1; zone < count; zone++) {
      reaches[zone] = Long.MAX_VALUE;
      for (int closer = 0; closer < zone; closer++) {
        long both = 2 * Math.min(zones.distances[zone][closer], zones.distances[closer][zone]);
        if (both < reaches[zone]) {
          reaches[zone] = both;
          parents[zone] = closer;
        }
      }
    }
    int[] heaviest = heaviestChildren(parents);
    int[] pathTops = new int[count];
    for (int zone = 1; zone < count; zone++) {
      boolean continues = heaviest[parents[zone]] == zone;
      pathTops[zone] = continues ? pathTops[parents[zone]] : zone;
      reaches[zone] += continues ? reaches[parents[zone]] : 0;
    }

    long[] throughCosts = new long[count];
    Arrays.fill(throughCosts, Footprints.DEAD_END);
    Footprints.Builder footprints = new Footprints.Builder(wave, throughCosts);
    for (int order = 0; order < wave.orders(); order++) {
      for (int pick = wave.starts[order]; pick < wave.starts[order + 1]; pick++) {
        for (int zone = zones.zoneOfPick[pick]; zone > 0; zone = parents[pathTops[zone]]) {
          footprints.reach(wave.phaseOfPick[pick], pathTops[zone], reaches[zone], 0);
        }
      }
      footprints.endOrder();
    }
    return footprints.build();
  }

  private static int[] heaviestChildren(int[] parents) {
    int[] descendants = new int[parents.length];
    int[] heaviest = new int[parents.length];
    for (int zone = parents.length - 1; zone > 0; zone--) {
      int parent = parents[zone];
      descendants[parent] += descendants[zone] + 1;
      if (heaviest[parent] == 0 || descendants[zone] > descendants[heaviest[parent]]) {
        heaviest[parent] = zone;
      }
    }
    return heaviest;
  }
}
