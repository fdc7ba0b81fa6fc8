package io.pickpath.internal.problem;

import java.util.Arrays;

/**
 * The groups in which lines must be picked, one after another. Priorities make such groups, and so
 * do one-way walkways with no way back. The stops of one phase can all reach each other.
 */
public final class Phases {
  private Phases() {}

  /** The phase of each line: 0, 1, 2 and so on. */
  public static int[] of(Request request) {
    int[] priorities = request.priorities();
    int[] stages = request.floor().stages(request.places());
    if (stages == null) {
      return priorities != null ? priorities : new int[request.places().length];
    }
    long[] keys = new long[stages.length];
    for (int line = 0; line < keys.length; line++) {
      keys[line] =
          (priorities == null ? 0 : (long) priorities[line] << Integer.SIZE) + stages[line];
    }
    long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
    int[] phases = new int[keys.length];
    for (int line = 0; line < keys.length; line++) {
      phases[line] = Arrays.binarySearch(distinct, keys[line]);
    }
    return phases;
  }

  /** The indexes by rising phase, and within a phase by rising index. */
  public static int[] order(int[] phases) {
    int[] next = starts(phases);
    int[] order = new int[phases.length];
    for (int i = 0; i < phases.length; i++) {
      order[next[phases[i]]++] = i;
    }
    return order;
  }

  /** Where each phase begins in {@link #order}, and last the number of indexes. */
  public static int[] starts(int[] phases) {
    int count = 0;
    for (int phase : phases) {
      count = Math.max(count, phase + 1);
    }
    int[] starts = new int[count + 1];
    for (int phase : phases) {
      starts[phase + 1]++;
    }
    for (int phase = 0; phase < count; phase++) {
      starts[phase + 1] += starts[phase];
    }
    return starts;
  }

  /** The indexes of an order sorted by phase; within a phase they keep their order. */
  public static int[] sorted(int[] order, int[] phases) {
    int[] next = starts(phases);
    int[] sorted = new int[order.length];
    for (int index : order) {
      sorted[next[phases[index]]++] = index;
    }
    return sorted;
  }
}
