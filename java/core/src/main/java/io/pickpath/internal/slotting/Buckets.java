package io.pickpath.internal.slotting;

import java.util.Arrays;

/** Sorts indexes by a small key. */
final class Buckets {
  private Buckets() {}

  /** For each key below the count, the indexes that have it, rising. Negative keys are left out. */
  static int[][] of(int[] keys, int count) {
    int[] sizes = new int[count];
    Arrays.stream(keys).filter(key -> key >= 0).forEach(key -> sizes[key]++);
    int[][] buckets = new int[count][];
    Arrays.setAll(buckets, key -> new int[sizes[key]]);
    for (int index = keys.length - 1; index >= 0; index--) {
      if (keys[index] >= 0) {
        buckets[keys[index]][--sizes[keys[index]]] = index;
      }
    }
    return buckets;
  }
}
