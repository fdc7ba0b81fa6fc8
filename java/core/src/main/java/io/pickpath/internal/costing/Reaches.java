package io.pickpath.internal.costing;

import java.util.Arrays;

/** Collects, set by set, how deep each reaches into the floor's segments, in ticks. */
final class Reaches {
  /** The traversal cost of a segment that can only be left the way it was entered. */
  static final long DEAD_END = Long.MAX_VALUE;

  /** How finely {@link Footprints} should tell the cost that a plan has for each set. */
  private static final int BITS_PER_SET = 25;

  private static final int MOST_WORDS = 32;
  private static final int MOST_WORDS_OF_ALL_SETS = 1 << 23;

  private final int setCount;
  private final long[] traversalCosts;

  // By phase and segment: each phase of a route walks the floor anew.
  private final long[] deepestLows;
  private final long[] deepestHighs;
  private final int[] latestEntry;

  // By entry. Set s has those from starts[s] to before starts[s + 1].
  private final int[] starts;
  private int[] segments = new int[64];
  private long[] lows = new long[64];
  private long[] highs = new long[64];
  private int entries;
  private int set;

  Reaches(PickSets sets, long[] traversalCosts) {
    setCount = sets.count();
    this.traversalCosts = traversalCosts;
    starts = new int[setCount + 1];
    latestEntry = new int[sets.roughPhases() * traversalCosts.length];
    deepestLows = new long[latestEntry.length];
    deepestHighs = new long[latestEntry.length];
    Arrays.fill(latestEntry, -1);
  }

  void add(int phase, int segmentOfFloor, long fromLow, long fromHigh) {
    int segment = phase * traversalCosts.length + segmentOfFloor;
    if (fromLow == 0 && fromHigh == 0) {
      return;
    }
    if (latestEntry[segment] < starts[set]) {
      if (entries == segments.length) {
        segments = Arrays.copyOf(segments, 2 * entries);
        lows = Arrays.copyOf(lows, 2 * entries);
        highs = Arrays.copyOf(highs, 2 * entries);
      }
      segments[entries] = segment;
      latestEntry[segment] = entries++;
    }
    int entry = latestEntry[segment];
    lows[entry] = Math.max(lows[entry], fromLow);
    highs[entry] = Math.max(highs[entry], fromHigh);
    deepestLows[segment] = Math.max(deepestLows[segment], fromLow);
    deepestHighs[segment] = Math.max(deepestHighs[segment], fromHigh);
  }

  void endSet() {
    starts[++set] = entries;
  }

  Footprints toFootprints(double setsPerWalk, long[] omitted) {
    double[] origins = new double[latestEntry.length + 1];
    for (int segment = 0; segment < latestEntry.length; segment++) {
      origins[segment + 1] =
          origins[segment] + cost(segment, deepestLows[segment], deepestHighs[segment]);
    }
    double everything = Math.max(1, origins[latestEntry.length]);
    int words = words(everything, setsPerWalk);
    double unit = everything / (words * Long.SIZE);
    long[] bits = new long[setCount * words];
    for (int owner = 0; owner < setCount; owner++) {
      for (int entry = starts[owner]; entry < starts[owner + 1]; entry++) {
        int from = (int) (origins[segments[entry]] / unit + 0.5);
        int to = (int) (origins[segments[entry] + 1] / unit + 0.5);
        fill(bits, owner * words, from, (int) Math.min(to, from + lows[entry] / unit + 0.5));
        fill(bits, owner * words, (int) Math.max(from, to - highs[entry] / unit + 0.5), to);
      }
    }
    return new Footprints(words, bits, unit, omitted);
  }

  private double cost(int segment, long low, long high) {
    return (double) Math.min(traversalCosts[segment % traversalCosts.length], low + high);
  }

  /** A plan's cost for each set falls with about the root of the sets on a walk. */
  private int words(double everything, double setsPerWalk) {
    double singly = 1;
    for (int entry = 0; entry < entries; entry++) {
      singly += cost(segments[entry], lows[entry], highs[entry]);
    }
    double perSet = singly / setCount / Math.sqrt(setsPerWalk);
    double wanted = BITS_PER_SET * everything / perSet / Long.SIZE;
    int most = Math.min(MOST_WORDS, MOST_WORDS_OF_ALL_SETS / setCount);

    return Footprints.BLOCK
        * Math.max(1, (int) Math.round(Math.min(wanted, most) / Footprints.BLOCK));
  }

  private static void fill(long[] bits, int firstWord, int from, int to) {
    for (int bit = from; bit < to; bit = (bit | (Long.SIZE - 1)) + 1) {
      bits[firstWord + bit / Long.SIZE] |= -1L >>> Math.max(0, Long.SIZE - (to - bit)) << bit;
    }
  }
}
