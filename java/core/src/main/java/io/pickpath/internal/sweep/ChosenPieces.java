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
    walk.reset(nodes + 2, maxEdges(grid, choices, firstChoice));
    int anyNode = 0;
    for (int column = 0, cell = 0; column < grid.xs.length; column++) {
      for (int row = 0; row < rows; row++) {
        int node = column * rows + row;
        int choice = choices[firstChoice + node];
        for (int times = choice & 3; times > 0; times--) {
          walk.add(node, node + rows, 0, 0);
        }
        if (row == grid.blocks) {
          break;
        }
        int from = grid.firstStop(cell);
        int to = grid.firstStop(++cell);
        int used = choice >> SweepWords.CHOICE_USED_SHIFT & SweepWords.BOTH;
        int move = choice >> SweepWords.CHOICE_MOVE_SHIFT;
        if (move == SweepWords.MOVE_DIP) {
          anyNode = from == to ? anyNode : addDips(grid, row, node, used, from, to);
        } else if (turns == null || move < SweepWords.MOVE_TURN) {
          addStretch(node, node + 1, from, to, move == SweepWords.MOVE_ONCE);
          anyNode = node;
        } else {
          addTurn(turns, turns.get(move - SweepWords.MOVE_TURN), node, used, from, to);
        }
      }
    }
    int[] ranks = new int[grid.stopCount()];
    walk.walk(turns == null ? anyNode : firstNode, ranks);
    return ranks;
  }

  private int maxEdges(StopGrid grid, int[] choices, int firstChoice) {
    int edges = 2 * grid.xs.length * grid.blocks + 8;
    for (int node = 0; node < nodes; node++) {
      edges += choices[firstChoice + node] & 3;
    }
    return edges;
  }

  /** Returns a node that the dips start from. */
  private int addDips(StopGrid grid, int block, int lower, int used, int from, int to) {
    int gap =
        used == SweepWords.BOTH
            ? grid.widestGap(block, from, to)
            : used == SweepWords.LOWER ? to : from;
    if (gap < to) {
      walk.add(lower + 1, lower + 1, gap, to);
    }
    if (gap > from) {
      walk.add(lower, lower, gap, from);
    }
    return gap > from ? lower : lower + 1;
  }

  private void addStretch(int lower, int upper, int from, int to, boolean isOnce) {
    walk.add(lower, upper, from, to);
    if (!isOnce) {
      walk.add(lower, upper, 0, 0);
    }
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
        walk.add(node, node, stretch, gap);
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
      addStretch(node == NO_NODE ? next : node, next, stretch, reached, isOnce);
      if (rank < to && (rank == origin || origin == Turns.FREE)) {
        firstNode = next;
      }
      isOnce ^= ends == 1;
      node = next;
      stretch = reached;
    }
  }
}
