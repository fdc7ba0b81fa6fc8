package io.pickpath.internal.costing;

import java.util.Arrays;
import java.util.List;

/**
 * Walks to be costed together, each through some numbered {@link PickSets}. The flat arrays are
 * reused after {@link #clear}, so a search allocates nothing for a trial.
 */
public final class Walks {
  private int[] sets = new int[64];
  private int[] starts = new int[17];
  private long[] costs = new long[16];
  private boolean[] isExact = new boolean[16];
  private int count;
  private int filled;

  public static Walks of(List<int[]> walks) {
    Walks all = new Walks();
    for (int[] walk : walks) {
      for (int set : walk) {
        all.add(set);
      }
      all.close();
    }
    return all;
  }

  public void clear() {
    count = 0;
    filled = 0;
  }

  /** Puts a set on the walk being written. */
  public void add(int set) {
    if (filled == sets.length) {
      sets = Arrays.copyOf(sets, 2 * filled);
    }
    sets[filled++] = set;
  }

  /** Ends the walk being written and returns its index. */
  public int close() {
    if (count == costs.length) {
      costs = Arrays.copyOf(costs, 2 * count);
      isExact = Arrays.copyOf(isExact, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    starts[count + 1] = filled;
    return count++;
  }

  public int count() {
    return count;
  }

  /** A new array of a walk's sets. */
  public int[] sets(int walk) {
    return Arrays.copyOfRange(sets, start(walk), end(walk));
  }

  /** In ticks, once evaluated. A walk through no set is not made, and costs nothing. */
  public long cost(int walk) {
    return costs[walk];
  }

  /** Whether the cost is proven to be the least for the walk's picks, or that there is no walk. */
  public boolean isExact(int walk) {
    return isExact[walk];
  }

  /** A walk's sets are those that {@link #set} gives from here to before its {@link #end}. */
  int start(int walk) {
    return starts[walk];
  }

  int end(int walk) {
    return starts[walk + 1];
  }

  int set(int at) {
    return sets[at];
  }

  /** What a set adds to the 64-bit hash of a walk, which so does not depend on their sequence. */
  static long key(int set) {
    long mixed = (set + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 27;
  }

  void setCost(int walk, long ticks, boolean exact) {
    costs[walk] = ticks;
    isExact[walk] = exact;
  }
}
