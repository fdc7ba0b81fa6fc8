package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.NEVER;

import java.util.Arrays;

/**
 * The costs of the choices of one cell for an open route, and at which stops each puts its ends. A
 * return trip with an end in it saves the way back from that end, or the way between two ends. For
 * one thread.
 */
final class EndCosts {
  /** One more way, which is no choice of the sweep: the route never leaves the chain. */
  static final int INSIDE = Transitions.MAX_LAYERS * Choices.GROUP;

  private static final int TAIL_END = 8;
  private static final int TAIL_END_BOTH = 9;
  private static final int HEAD_END = 10;
  private static final int HEAD_END_BOTH = 11;
  private static final int ONCE_TWICE = 12;
  private static final int TWICE_ONCE = 13;
  private static final int TAIL_ENDS = 16;
  private static final int TAIL_ENDS_BOTH = 17;
  private static final int HEAD_ENDS = 18;
  private static final int HEAD_ENDS_BOTH = 19;
  private static final int END_ON_EACH_SIDE = 20;
  private static final int ONCE_TWICE_ONCE = 21;
  private static final int TWICE_ONCE_TWICE = 22;

  final long[] choiceCosts = new long[INSIDE + 1];

  /** By choice: the positions of its ends. With one end, both are the same. */
  final int[] lowerEnd = new int[choiceCosts.length];

  final int[] upperEnd = new int[choiceCosts.length];

  private final ChainStops stops;

  /** By gap: its return trip cost, and the least one up to it and from it on. */
  private final long[] trip;

  private final long[] bestUpTo;
  private final long[] bestFrom;

  private int cell = -1;
  private int from;
  private int to;
  private long length;
  private boolean isClosed;

  EndCosts(ChainStops stops) {
    this.stops = stops;
    trip = new long[stops.count() + 1];
    bestUpTo = new long[trip.length];
    bestFrom = new long[trip.length];
  }

  void compute(int wanted, Ends ends) {
    Arrays.fill(choiceCosts, NEVER);
    if (cell != wanted) {
      measure(wanted);
    }
    boolean hasStart = from <= ends.start() && ends.start() < to;
    boolean hasEnd = from <= ends.end() && ends.end() < to;
    if (hasStart && hasEnd) {
      int lower = Math.min(ends.start(), ends.end());
      int upper = Math.max(ends.start(), ends.end());
      long between = lower == upper ? NEVER : trip[stops.bestGap(cell, lower + 1, upper)];
      offerTwo(lower, upper, between, 0);
    } else if (hasStart || hasEnd) {
      int fixed = hasStart ? ends.start() : ends.end();
      offerOne(fixed, 0);
      if (ends.free() > 0) {
        offerPartners(fixed, ends);
      }
    } else {
      stops.writeCosts(cell, choiceCosts, 0);
      for (int position = from; position < to && ends.free() > 0; position++) {
        offerOne(position, ends.toll(position));
      }
      if (ends.free() == 2) {
        offerFreePairs(ends);
      }
    }
  }

  /** Where a return trip that was just costed leaves its gap. */
  int gap(int choice) {
    return switch (choice) {
      case TAIL_END, TAIL_ENDS -> to;
      case HEAD_END, HEAD_ENDS -> from;
      case TAIL_END_BOTH, TAIL_ENDS_BOTH -> stops.bestGap(cell, upperEnd[choice] + 1, to);
      case HEAD_END_BOTH, HEAD_ENDS_BOTH -> stops.bestGap(cell, from, lowerEnd[choice]);
      default -> stops.bestGap(cell, lowerEnd[choice] + 1, upperEnd[choice]);
    };
  }

  private void measure(int wanted) {
    cell = wanted;
    from = stops.first(cell);
    to = stops.first(cell + 1);
    length = stops.length(cell);
    isClosed = stops.isClosed(cell);
    long best = NEVER;
    for (int gap = from; gap <= to; gap++) {
      trip[gap] = stops.returnCost(cell, gap);
      best = Math.min(best, trip[gap]);
      bestUpTo[gap] = best;
    }
    best = NEVER;
    for (int gap = to; gap >= from; gap--) {
      best = Math.min(best, trip[gap]);
      bestFrom[gap] = best;
    }
  }

  private void offerPartners(int fixed, Ends ends) {
    long between = NEVER;
    for (int position = fixed; position < to; position++) {
      offerTwo(fixed, position, between, ends.toll(position));
      between = Math.min(between, trip[position + 1]);
    }
    between = NEVER;
    for (int position = fixed - 1; position >= from; position--) {
      between = Math.min(between, trip[position + 1]);
      offerTwo(position, fixed, between, ends.toll(position));
    }
  }

  /** Two free ends lie as far apart as their return trip allows, or on the two sides of the gap. */
  private void offerFreePairs(Ends ends) {
    offerPartners(from, ends);
    offerPartners(to - 1, ends);
    for (int position = from + 1; position < to; position++) {
      offerTwo(position - 1, position, trip[position], 0);
    }
  }

  private void offerOne(int position, long toll) {
    long toTail = stops.offset(position);
    long toHead = length - toTail;
    offer(TAIL_END, trip[to] - toTail + toll, position, position);
    offer(TAIL_END_BOTH, bestFrom[position + 1] - toTail + toll, position, position);
    offer(HEAD_END, trip[from] - toHead + toll, position, position);
    offer(HEAD_END_BOTH, bestUpTo[position] - toHead + toll, position, position);
    if (!isClosed) {
      offer(ONCE_TWICE, length + toHead + toll, position, position);
      offer(TWICE_ONCE, length + toTail + toll, position, position);
    }
  }

  private void offerTwo(int lower, int upper, long tripsBetween, long toll) {
    long apart = stops.offset(upper) - stops.offset(lower);
    offer(TAIL_ENDS, trip[to] - apart + toll, lower, upper);
    offer(TAIL_ENDS_BOTH, bestFrom[upper + 1] - apart + toll, lower, upper);
    offer(HEAD_ENDS, trip[from] - apart + toll, lower, upper);
    offer(HEAD_ENDS_BOTH, bestUpTo[lower] - apart + toll, lower, upper);
    offer(END_ON_EACH_SIDE, tripsBetween - (length - apart) + toll, lower, upper);
    if (!isClosed) {
      offer(ONCE_TWICE_ONCE, length + apart + toll, lower, upper);
      offer(TWICE_ONCE_TWICE, 2 * length - apart + toll, lower, upper);
    }
    if (stops.areInOneStretch()) {
      offer(INSIDE, 2 * (stops.offset(to - 1) - stops.offset(from)) - apart + toll, lower, upper);
    }
  }

  private void offer(int choice, long cost, int lower, int upper) {
    if (cost < Math.min(choiceCosts[choice], NEVER / 2)) {
      choiceCosts[choice] = cost;
      lowerEnd[choice] = lower;
      upperEnd[choice] = upper;
    }
  }
}
