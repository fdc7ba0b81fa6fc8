package io.pickpath.internal.carts;

import org.jspecify.annotations.Nullable;

/** What one order takes of one kind of cart. */
public final class Load {
  /** In step with the capacities of the {@link CartLimits}. */
  final long[] demands;

  /** The largest part that it takes of any of them, from 0 to 1. */
  final double share;

  private final int totes;
  private final int @Nullable [] toteOfLine;

  Load(long[] demands, double share, int totes, int @Nullable [] toteOfLine) {
    this.demands = demands;
    this.share = share;
    this.totes = totes;
    this.toteOfLine = totes == 1 ? null : toteOfLine;
  }

  /** Takes it out of a cart's room, if that is enough of every limit. */
  boolean takeFrom(long[] room) {
    for (int limit = 0; limit < room.length; limit++) {
      if (demands[limit] > room[limit]) {
        return false;
      }
    }
    for (int limit = 0; limit < room.length; limit++) {
      room[limit] -= demands[limit];
    }
    return true;
  }

  public int totes() {
    return totes;
  }

  /** Which of the order's own totes a line goes in, from 0. */
  public int toteOf(int line) {
    return toteOfLine == null ? 0 : toteOfLine[line];
  }
}
