package io.pickpath.internal.floor;

import java.util.Arrays;

/** Stretches of chains that cannot be walked. The two ends of a stretch can still be reached. */
public final class ClosedSpans {
  public static final ClosedSpans NONE = new ClosedSpans(0);

  private int[] chains;
  private long[] bounds;
  private int count;

  public ClosedSpans(int expected) {
    chains = new int[expected];
    bounds = new long[2 * expected];
  }

  /** Only for the code that fills a new instance. The offsets count from the chain's tail. */
  public void add(int chain, long from, long to) {
    if (count == chains.length) {
      chains = Arrays.copyOf(chains, 2 * count + 1);
      bounds = Arrays.copyOf(bounds, 2 * chains.length);
    }
    chains[count] = chain;
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }

  public int count() {
    return count;
  }

  public int chain(int span) {
    return chains[span];
  }

  public long from(int span) {
    return bounds[2 * span];
  }

  public long to(int span) {
    return bounds[2 * span + 1];
  }

  /** Whether a span has no length, so that an offset cannot tell which side of it is meant. */
  public boolean hasPoint() {
    for (int span = 0; span < count; span++) {
      if (from(span) == to(span)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a span lies in the way between two offsets of a chain, the lower one first. */
  public boolean blocks(int chain, long from, long to) {
    for (int span = 0; span < count && from < to; span++) {
      if (chains[span] == chain && from(span) < to && to(span) > from) {
        return true;
      }
    }
    return false;
  }
}
