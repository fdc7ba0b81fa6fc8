package io.pickpath.internal.sweep;

import org.jspecify.annotations.Nullable;

/** Joins the pieces that a sweep chose into one walk. One instance serves many grids in turn. */
final class ChosenPieces {
  private static final int NO_NODE = -1;

  private final EulerWalk walk = new EulerWalk();
  private int nodes;
  private int firstNode;

  /**
   * The ranks of all stops in walking order: round from any stop for a closed tour, else from the
   * start, or failing that from the end, or with both free from either.
   */
  int[] order(StopGrid grid, @Nullable Turns turns, int[] choices, int firstChoice) {
    int rows = grid.ys.length;
    nodes = grid.xs.length * rows;
    firstNode = NO_NODE;
    walk.reset(nodes + 2);
    for (int node = 0; node + rows < nodes; node++) {
      walk.cross(node, node + rows, choices[firstChoice + node] & 3);
    }
    for (int column = 0, cell = 0; column < grid.xs.length; column++) {
      for (int block = 0; block < grid.blocks; block++) {
        int node = column * rows + block;
        int from = grid.firstStop(cell);
        int to = grid.firstStop(++cell);
        int used = choices[firstChoice + node] >> SweepWords.CHOICE_USED_SHIFT & SweepWords.BOTH;
        int move = choices[firstChoice + node] >> SweepWords.CHOICE_MOVE_SHIFT;
        if (turns != null && move >= SweepWords.MOVE_TURN) {
          addTurn(turns, turns.get(move - SweepWords.MOVE_TURN), node, used, from, to);
        } else if (move != SweepWords.MOVE_DIP) {
          walk.climb(node, node + 1, move == SweepWords.MOVE_ONCE ? 1 : 2, from, to);
        } else if (from < to) {
          int gap =
              used == SweepWords.BOTH
                  ? grid.widestGap(block, from, to)
                  : used == SweepWords.LOWER ? to : from;
          walk.dip(node, EulerWalk.UP, from, gap);
          walk.dip(node + 1, EulerWalk.DOWN, gap, to);
        }
      }
    }
    int[] ranks = new int[grid.stopCount()];
    walk.walk(turns == null ? walk.anyNode() : firstNode, ranks);
    return ranks;
  }

  /** Gives each end in the cell a node; the stretches between them alternate once and twice. */
  private void addTurn(Turns turns, Turns.Turn turn, int lower, int used, int from, int to) {
    int gap = turn.gaps[used];
    int lowerTips = turn.joins ? 0 : turn.lowerEnds - turns.fixedEnds(from, gap);
    int upperTips = turn.joins ? 0 : turn.upperEnds - turns.fixedEnds(gap, to);
    int origin = turns.start != Turns.FREE ? turns.start : turns.end;
    boolean isOnce = turn.lowerEnds == 1;
    int node = lower;
    int stretch = from;
    for (int rank = from; rank <= to; rank++) {
      if (rank == gap) {
        walk.dip(node, EulerWalk.UP, stretch, gap);
        node = NO_NODE;
        stretch = gap;
      }
      int ends = turns.fixedEnds(rank, Math.min(rank + 1, to));
      ends += (rank == gap - 1 ? lowerTips : 0) + (rank == gap ? upperTips : 0);
      if (ends == 0 && (rank < to || gap == to)) {
        continue;
      }
      int next = rank == to ? lower + 1 : nodes++;
      int reached = Math.min(rank + 1, to);
      if (node == NO_NODE) {
        walk.dip(next, EulerWalk.DOWN, stretch, reached);
      } else {
        walk.climb(node, next, isOnce ? 1 : 2, stretch, reached);
      }
      if (rank < to && (rank == origin || origin == Turns.FREE)) {
        firstNode = next;
      }
      isOnce ^= ends == 1;
      node = next;
      stretch = reached;
    }
  }
}
