package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.SweepWords.NEVER;

import java.util.ArrayList;
import java.util.List;

/**
 * The ways in which an open route can begin or end in each cell of a grid.
 *
 * <p>The walk between two ends in a cell, or between an end and its row, is made once and the rest
 * twice, but for at most one gap. A free end need only be tried at the stops beside that gap, since
 * a shortest route never passes its own free end a second time.
 */
final class Turns {
  static final int NO_GAP = -1;
  static final int FREE = -1;

  /** One effect on the sweep's state, with its cheapest gap for each set of rows in use. */
  static final class Turn {
    final int cell;
    final boolean joins;
    final int lowerEnds;
    final int upperEnds;
    final long[] costs = {NEVER, NEVER, NEVER, NEVER};
    final int[] gaps = new int[costs.length];

    Turn(int cell, boolean joins, int lowerEnds, int upperEnds) {
      this.cell = cell;
      this.joins = joins;
      this.lowerEnds = lowerEnds;
      this.upperEnds = upperEnds;
    }
  }

  /** The ranks of the route's start and end, or {@link #FREE}. */
  final int start;

  final int end;

  private final StopGrid grid;
  private final List<Turn> turns = new ArrayList<>();

  private int cell;
  private int firstOfCell;

  Turns(StopGrid grid, int start, int end) {
    this.grid = grid;
    this.start = start;
    this.end = end;
    for (cell = 0; cell < grid.xs.length * grid.blocks; cell++) {
      int from = grid.firstStop(cell);
      int to = grid.firstStop(cell + 1);
      if (from < to && freeEnds() + fixedEnds(from, to) > 0) {
        firstOfCell = turns.size();
        offerAll(from, to);
      }
    }
  }

  int count() {
    return turns.size();
  }

  Turn get(int index) {
    return turns.get(index);
  }

  int freeEnds() {
    return (start == FREE ? 1 : 0) + (end == FREE ? 1 : 0);
  }

  /** How many fixed ends have a rank in this range. */
  int fixedEnds(int from, int to) {
    return (from <= start && start < to ? 1 : 0) + (from <= end && end < to ? 1 : 0);
  }

  private void offerAll(int from, int to) {
    int block = cell % grid.blocks;
    long bottom = grid.ys[block];
    long top = grid.ys[block + 1];
    boolean isClosed = grid.isClosed(cell / grid.blocks, block);
    for (int gap = from; gap <= to; gap++) {
      long below = gap == from ? bottom : grid.y(gap - 1);
      long above = gap == to ? top : grid.y(gap);
      boolean partsOnePlace = above == below && gap > from && gap < to;
      if (isClosed ? above - below == top - bottom : !partsOnePlace) {
        offerGap(from, gap, to, bottom, below, above, top);
      }
    }
    int fixed = fixedEnds(from, to);
    if (fixed > 0 && !isClosed) {
      long single = walkedOnce(from, to, bottom, top, false);
      offer(true, fixed, 0, SweepWords.BOTH, 2 * (top - bottom) - single, NO_GAP);
      offer(true, fixed - 1, 1, SweepWords.BOTH, top - bottom + single, NO_GAP);
    }
  }

  private void offerGap(int from, int gap, int to, long bottom, long below, long above, long top) {
    int needed = (gap > from ? SweepWords.LOWER : 0) | (gap < to ? SweepWords.UPPER : 0);
    for (int tips = 0; tips <= SweepWords.BOTH; tips++) {
      int lowerEnds = fixedEnds(from, gap) + (tips & 1);
      int upperEnds = fixedEnds(gap, to) + (tips >> 1);
      if ((tips & ~needed) == 0
          && Integer.bitCount(tips) <= freeEnds()
          && lowerEnds + upperEnds > 0) {
        long cost =
            2 * (below - bottom + top - above)
                - walkedOnce(from, gap, bottom, below, (tips & SweepWords.LOWER) != 0)
                - walkedOnce(gap, to, top, above, (tips & SweepWords.UPPER) != 0);
        offer(false, lowerEnds, upperEnds, needed, cost, gap);
      }
    }
  }

  /** On the stretch from a row to a tip: the length between its two ends, or from row to end. */
  private long walkedOnce(int from, int to, long row, long tip, boolean endsAtTip) {
    long first = endsAtTip ? tip : row;
    long second = row;
    if (from <= start && start < to) {
      second = first;
      first = grid.y(start);
    }
    if (from <= end && end < to) {
      second = first;
      first = grid.y(end);
    }
    return Math.abs(first - second);
  }

  private void offer(boolean joins, int lowerEnds, int upperEnds, int needed, long cost, int gap) {
    Turn turn = turnWith(joins, lowerEnds, upperEnds);
    for (int used = needed; used <= SweepWords.BOTH; used = (used + 1) | needed) {
      if (cost < turn.costs[used]) {
        turn.costs[used] = cost;
        turn.gaps[used] = gap;
      }
    }
  }

  private Turn turnWith(boolean joins, int lowerEnds, int upperEnds) {
    for (int index = firstOfCell; index < turns.size(); index++) {
      Turn turn = turns.get(index);
      if (turn.joins == joins && turn.lowerEnds == lowerEnds && turn.upperEnds == upperEnds) {
        return turn;
      }
    }
    Turn turn = new Turn(cell, joins, lowerEnds, upperEnds);
    turns.add(turn);
    return turn;
  }
}
