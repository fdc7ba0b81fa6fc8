package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.NEVER;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.floor.ClosedSpans;
import java.util.Arrays;

/**
 * The stops of one list, sorted along the steps of a program. A stop is addressed by its position
 * in that order, and the stops of one step form a cell. Gap g of a cell lies just before position
 * g.
 */
final class ChainStops {
  /** Leaves room for the longest walkway. */
  private static final int ID_BITS = 15;

  static final int MOST_STOPS = 1 << ID_BITS;

  private static final int LONGEST_INSERTION_SORT = 24;

  final SweepProgram program;
  final ClosedSpans closed;

  /** A bit for each step with stops, and for each word of those the cells before it. */
  private final long[] occupied;

  private final int[] cellsBefore;
  private final int[] cellSteps;
  private final int[] cellStarts;
  private final long[] keys;

  /** By cell: minus the width of its widest gap, with that gap in the low bits. */
  private final long[] widestGaps;

  /**
   * By cell: the first and last closed offset, which its gap must contain; empty if none has any.
   */
  private long[] closedBounds = {};

  /** Takes the step and offset of each stop, and spoils the steps. */
  ChainStops(SweepProgram program, int[] steps, long[] offsets, ClosedSpans closed) {
    this.program = program;
    this.closed = closed;
    occupied = new long[(program.stepCount() >> 6) + 1];
    for (int step : steps) {
      occupied[step >> 6] |= 1L << step;
    }
    cellsBefore = new int[occupied.length + 1];
    for (int word = 0; word < occupied.length; word++) {
      cellsBefore[word + 1] = cellsBefore[word] + Long.bitCount(occupied[word]);
    }
    cellSteps = new int[cellsBefore[occupied.length]];
    cellStarts = new int[cellSteps.length + 1];
    keys = new long[steps.length];
    widestGaps = new long[cellSteps.length];
    sort(steps, offsets);
    for (int span = 0; span < closed.count(); span++) {
      close(closed.chain(span), closed.from(span), closed.to(span));
    }
  }

  int count() {
    return keys.length;
  }

  /** How many stops a search would have to order. Those of a one-way chain go as one. */
  int searchSize() {
    int size = count();
    for (int cell = 0; !program.isTwoWay() && cell < cellCount(); cell++) {
      size -= traffic(cell) == Traffic.TWO_WAY ? 0 : first(cell + 1) - first(cell) - 1;
    }
    return size;
  }

  int cellCount() {
    return cellSteps.length;
  }

  int step(int cell) {
    return cellSteps[cell];
  }

  Traffic traffic(int cell) {
    return program.traffic(cellSteps[cell]);
  }

  long length(int cell) {
    return program.lengths[cellSteps[cell]];
  }

  /** The position of the cell's first stop; for the cell after the last, the number of stops. */
  int first(int cell) {
    return cellStarts[cell];
  }

  /** How many stops the steps before this one have. */
  int before(int step) {
    return cellStarts[cellOf(step)];
  }

  long offset(int position) {
    return keys[position] >>> ID_BITS;
  }

  /** The stop's position in the list that this was made from. */
  int id(int position) {
    return (int) keys[position] & (MOST_STOPS - 1);
  }

  int positionOf(int id) {
    int position = 0;
    while (id(position) != id) {
      position++;
    }
    return position;
  }

  boolean isClosed(int cell) {
    return closedBounds.length > 0 && closedBounds[2 * cell + 1] > 0;
  }

  /** Whether a route can serve all stops without leaving one chain. */
  boolean areInOneStretch() {
    return cellCount() == 1 && !closed.blocks(step(0), offset(0), offset(count() - 1));
  }

  /** The cost of dipping in from both junctions up to a gap. Stops at one place stay together. */
  long returnCost(int cell, int gap) {
    boolean isFirst = gap == cellStarts[cell];
    boolean isLast = gap == cellStarts[cell + 1];
    long below = isFirst ? 0 : offset(gap - 1);
    long above = isLast ? length(cell) : offset(gap);
    if ((below == above && !isFirst && !isLast)
        || (isClosed(cell)
            && (below > closedBounds[2 * cell] || above < closedBounds[2 * cell + 1]))) {
      return NEVER;
    }
    return 2 * (length(cell) - above + below);
  }

  /** The first gap with the least {@link #returnCost} from one gap to another, both included. */
  int bestGap(int cell, int from, int to) {
    int best = from;
    for (int gap = from + 1; gap <= to; gap++) {
      best = returnCost(cell, gap) < returnCost(cell, best) ? gap : best;
    }
    return best;
  }

  /** As {@link #bestGap} for the whole cell. */
  int widestGap(int cell) {
    return (int) widestGaps[cell] & (MOST_STOPS - 1);
  }

  /** Writes the costs of the choices that place no end. */
  void writeCosts(int cell, Choices choices, long[] costs, int at) {
    int from = cellStarts[cell];
    int to = cellStarts[cell + 1];
    long length = length(cell);
    Traffic traffic = traffic(cell);
    costs[at + Choice.NEITHER] = NEVER;
    if (isClosed(cell)) {
      costs[at + Choice.TAIL] = returnCost(cell, to);
      costs[at + Choice.HEAD] = returnCost(cell, from);
      costs[at + Choice.BOTH] = returnCost(cell, widestGap(cell));
      length = NEVER;
    } else {
      costs[at + Choice.TAIL] = 2 * offset(to - 1);
      costs[at + Choice.HEAD] = 2 * (length - offset(from));
      costs[at + Choice.BOTH] = 2 * (length + (widestGaps[cell] >> ID_BITS));
    }
    // A one-way chain allows return trips only to stops at its very ends.
    for (int used = Choice.TAIL; traffic != Traffic.TWO_WAY && used <= Choice.BOTH; used++) {
      costs[at + used] = costs[at + used] == 0 ? 0 : NEVER;
    }
    choices.writeTraversals(traffic, length, costs, at);
  }

  private int cellOf(int step) {
    return cellsBefore[step >> 6] + Long.bitCount(occupied[step >> 6] & ~(-1L << step));
  }

  private void close(int step, long from, long to) {
    if ((occupied[step >> 6] >> step & 1) != 0) {
      closedBounds = closedBounds.length > 0 ? closedBounds : new long[2 * cellCount()];
      int cell = cellOf(step);
      closedBounds[2 * cell] = isClosed(cell) ? Math.min(closedBounds[2 * cell], from) : from;
      closedBounds[2 * cell + 1] = Math.max(closedBounds[2 * cell + 1], to);
      widestGaps[cell] = bestGap(cell, first(cell), first(cell + 1));
    }
  }

  private void sort(int[] steps, long[] offsets) {
    for (int id = 0; id < steps.length; id++) {
      int cell = cellOf(steps[id]);
      cellSteps[cell] = steps[id];
      cellStarts[cell]++;
      steps[id] = cell;
    }
    int fullest = 0;
    for (int cell = 0, end = 0; cell < cellStarts.length; cell++) {
      fullest = Math.max(fullest, cellStarts[cell]);
      end += cellStarts[cell];
      cellStarts[cell] = end;
    }
    for (int id = 0; id < steps.length; id++) {
      keys[--cellStarts[steps[id]]] = offsets[id] << ID_BITS | id;
    }
    for (int cell = 0; cell < cellSteps.length; cell++) {
      if (fullest > LONGEST_INSERTION_SORT) {
        Arrays.sort(keys, cellStarts[cell], cellStarts[cell + 1]);
      } else {
        sortFew(cellStarts[cell], cellStarts[cell + 1]);
      }
      widestGaps[cell] = findWidestGap(cell);
    }
  }

  /** The gap rides in the low bits of its width, so that the search needs no branch. */
  private long findWidestGap(int cell) {
    int to = cellStarts[cell + 1];
    long best = (offset(to - 1) - length(cell)) << ID_BITS | to;
    long below = 0;
    for (int position = cellStarts[cell]; position < to; position++) {
      best = Lengths.min(best, (below - offset(position)) << ID_BITS | position);
      below = offset(position);
    }
    return best;
  }

  /** Insertion by compare-and-swap without branches: the order of picks is unpredictable. */
  private void sortFew(int from, int to) {
    for (int next = from + 1; next < to; next++) {
      long carried = keys[next];
      for (int position = from; position < next; position++) {
        long smaller = Lengths.min(carried, keys[position]);
        carried += keys[position] - smaller;
        keys[position] = smaller;
      }
      keys[next] = carried;
    }
  }
}
