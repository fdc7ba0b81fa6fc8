package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choice.NEVER;

import java.util.Arrays;

/**
 * Prices the choices of one cell for an open route, and notes at which stops each puts its ends. A
 * dip with an end in it saves the way back from that end, or the way between two ends. For one
 * thread.
 */
final class EndPrices {
  /** One more way, which is no choice of the sweep: the route never leaves the chain. */
  static final int INSIDE = Transitions.MAX_LAYERS * Choice.GROUP;

  final long[] prices = new long[INSIDE + 1];

  /** By choice: the ranks of its ends. With one end, both are the same. */
  final int[] lowerEnd = new int[prices.length];

  final int[] upperEnd = new int[prices.length];

  private final ChainStops stops;

  /** By gap: its dip price, and the least one up to it and from it on. */
  private final long[] dip;

  private final long[] bestUpTo;
  private final long[] bestFrom;

  private int cell = -1;
  private int from;
  private int to;
  private long length;
  private boolean isClosed;

  EndPrices(ChainStops stops) {
    this.stops = stops;
    dip = new long[stops.count() + 1];
    bestUpTo = new long[dip.length];
    bestFrom = new long[dip.length];
  }

  void price(int wanted, Ends ends) {
    Arrays.fill(prices, NEVER);
    if (cell != wanted) {
      measure(wanted);
    }
    boolean hasStart = from <= ends.start() && ends.start() < to;
    boolean hasEnd = from <= ends.end() && ends.end() < to;
    if (hasStart && hasEnd) {
      int lower = Math.min(ends.start(), ends.end());
      int upper = Math.max(ends.start(), ends.end());
      long between = lower == upper ? NEVER : dip[stops.bestGap(cell, lower + 1, upper)];
      offerTwo(lower, upper, between, 0);
    } else if (hasStart || hasEnd) {
      int fixed = hasStart ? ends.start() : ends.end();
      offerOne(fixed, 0);
      if (ends.free() > 0) {
        offerPartners(fixed, ends);
      }
    } else {
      stops.writePrices(cell, prices, 0);
      for (int rank = from; rank < to && ends.free() > 0; rank++) {
        offerOne(rank, ends.toll(rank));
      }
      if (ends.free() == 2) {
        offerFreePairs(ends);
      }
    }
  }

  /** Where a dip that was just priced leaves its gap. */
  int gap(int choice) {
    return switch (choice) {
      case Choice.TAIL_END, Choice.TAIL_ENDS -> to;
      case Choice.HEAD_END, Choice.HEAD_ENDS -> from;
      case Choice.TAIL_END_BOTH, Choice.TAIL_ENDS_BOTH ->
          stops.bestGap(cell, upperEnd[choice] + 1, to);
      case Choice.HEAD_END_BOTH, Choice.HEAD_ENDS_BOTH ->
          stops.bestGap(cell, from, lowerEnd[choice]);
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
      dip[gap] = stops.dipPrice(cell, gap);
      best = Math.min(best, dip[gap]);
      bestUpTo[gap] = best;
    }
    best = NEVER;
    for (int gap = to; gap >= from; gap--) {
      best = Math.min(best, dip[gap]);
      bestFrom[gap] = best;
    }
  }

  private void offerPartners(int fixed, Ends ends) {
    long between = NEVER;
    for (int rank = fixed; rank < to; rank++) {
      offerTwo(fixed, rank, between, ends.toll(rank));
      between = Math.min(between, dip[rank + 1]);
    }
    between = NEVER;
    for (int rank = fixed - 1; rank >= from; rank--) {
      between = Math.min(between, dip[rank + 1]);
      offerTwo(rank, fixed, between, ends.toll(rank));
    }
  }

  /** Two free ends lie as far apart as their dip allows, or on the two sides of the gap. */
  private void offerFreePairs(Ends ends) {
    offerPartners(from, ends);
    offerPartners(to - 1, ends);
    for (int rank = from + 1; rank < to; rank++) {
      offerTwo(rank - 1, rank, dip[rank], 0);
    }
  }

  private void offerOne(int rank, long toll) {
    long toTail = stops.offset(rank);
    long toHead = length - toTail;
    offer(Choice.TAIL_END, dip[to] - toTail + toll, rank, rank);
    offer(Choice.TAIL_END_BOTH, bestFrom[rank + 1] - toTail + toll, rank, rank);
    offer(Choice.HEAD_END, dip[from] - toHead + toll, rank, rank);
    offer(Choice.HEAD_END_BOTH, bestUpTo[rank] - toHead + toll, rank, rank);
    if (!isClosed) {
      offer(Choice.ONCE_TWICE, length + toHead + toll, rank, rank);
      offer(Choice.TWICE_ONCE, length + toTail + toll, rank, rank);
    }
  }

  private void offerTwo(int lower, int upper, long dipBetween, long toll) {
    long apart = stops.offset(upper) - stops.offset(lower);
    offer(Choice.TAIL_ENDS, dip[to] - apart + toll, lower, upper);
    offer(Choice.TAIL_ENDS_BOTH, bestFrom[upper + 1] - apart + toll, lower, upper);
    offer(Choice.HEAD_ENDS, dip[from] - apart + toll, lower, upper);
    offer(Choice.HEAD_ENDS_BOTH, bestUpTo[lower] - apart + toll, lower, upper);
    offer(Choice.END_ON_EACH_SIDE, dipBetween - (length - apart) + toll, lower, upper);
    if (!isClosed) {
      offer(Choice.ONCE_TWICE_ONCE, length + apart + toll, lower, upper);
      offer(Choice.TWICE_ONCE_TWICE, 2 * length - apart + toll, lower, upper);
    }
    if (stops.areInOneStretch()) {
      offer(INSIDE, 2 * (stops.offset(to - 1) - stops.offset(from)) - apart + toll, lower, upper);
    }
  }

  private void offer(int choice, long price, int lower, int upper) {
    if (price < Math.min(prices[choice], NEVER / 2)) {
      prices[choice] = price;
      lowerEnd[choice] = lower;
      upperEnd[choice] = upper;
    }
  }
}
