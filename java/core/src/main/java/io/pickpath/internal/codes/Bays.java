package io.pickpath.internal.codes;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/** Where each bay number lies along an aisle: runs at one pitch, each from a bay of known y. */
public final class Bays {
  static final long NO_SUCH_BAY = Long.MIN_VALUE;

  /** Beyond any aisle, and small enough that no sum with a coordinate overflows. */
  private static final double FAR = 1e15;

  private final int[] firstBay;
  private final long[] firstY;
  private final long pitch;
  private final int baysPerPosition;
  private final int lastBay;

  public Bays(SortedMap<Integer, Long> anchors, long pitch, boolean facing, int lastBay) {
    firstBay = new int[anchors.size()];
    firstY = new long[anchors.size()];
    int run = 0;
    for (Map.Entry<Integer, Long> anchor : anchors.entrySet()) {
      firstBay[run] = anchor.getKey();
      firstY[run++] = anchor.getValue();
    }
    this.pitch = pitch;
    this.baysPerPosition = facing ? 2 : 1;
    this.lastBay = lastBay;
  }

  /** The y of each run's first bay. */
  long[] anchors() {
    return firstY.clone();
  }

  /** The y in ticks, or {@link #NO_SUCH_BAY}. */
  long y(int bay) {
    int found = Arrays.binarySearch(firstBay, bay);
    int run = found >= 0 ? found : -found - 2;
    if (run < 0 || bay > lastBay) {
      return NO_SUCH_BAY;
    }
    long steps = ((long) bay - firstBay[run]) / baysPerPosition;
    if (Math.abs((double) steps * pitch) > FAR) {
      return NO_SUCH_BAY;
    }
    long y = firstY[run] + steps * pitch;
    // Where the next run lies ahead, a number that would pass its start is in the numbering's gap.
    boolean overtakes =
        run + 1 < firstY.length
            && isAhead(firstY[run + 1], firstY[run])
            && isAhead(y, firstY[run + 1]);
    return overtakes ? NO_SUCH_BAY : y;
  }

  private boolean isAhead(long y, long of) {
    return pitch > 0 ? y > of : y < of;
  }
}
