package io.pickpath.internal.sweep;

import io.pickpath.PickpathException;

/** The Java twin of {@code trace.c}: reads the same route out of the kernel's costs. */
final class SweepTrace {
  private static final long[] NO_COSTS = {};

  private final ProblemView problem;
  private final SweepTables tables;
  private final int[] maps;
  private final int[] choices;
  private final int firstChoice;

  private int state;
  private long left;
  private boolean isDone;

  private int column;
  private int usedRows;
  private long[] walked = NO_COSTS;

  SweepTrace(ProblemView problem, long length, int[] choices, int firstChoice) {
    this.problem = problem;
    this.tables = problem.tables;
    this.maps = tables.words();
    this.choices = choices;
    this.firstChoice = firstChoice;
    this.left = length;
  }

  /** Writes the choices of the next column. */
  void advance(long[] entered, long[] walked) {
    if (isDone) {
      return;
    }
    this.walked = walked;
    int unused = ((1 << tables.rows) - 1) & ~maps[tables.usedRows() + state];
    int inside = enterRows(entered, state, unused);
    usedRows = inside < 0 ? 0 : maps[tables.usedRows() + inside];
    if (inside < 0 || !walkBlocks(0, inside, left)) {
      throw new PickpathException("the sweep lost its route; please report this as a bug");
    }
    isDone = left == 0 && column >= problem.lastStopColumn;
    if (!isDone) {
      leaveColumn();
    }
    column++;
  }

  private int enterRows(long[] entered, int from, int unused) {
    int found = entered[from] == left ? from : -1;
    for (int rest = unused; rest != 0 && found < 0; rest &= rest - 1) {
      int more = maps[tables.flip(Integer.numberOfTrailingZeros(rest)) + from];
      found = enterRows(entered, more, rest & (rest - 1));
    }
    return found;
  }

  private boolean walkBlocks(int block, int from, long cost) {
    long[] words = problem.words;
    int used = usedRows >> block & SweepWords.BOTH;
    int end = problem.firstTurn(column + 1);
    for (int turn = problem.firstTurn(column); turn < end; turn += SweepWords.TURN_FIELDS) {
      if (words[turn + SweepWords.TURN_BLOCK] == block) {
        int move = SweepWords.MOVE_TURN + (turn - problem.firstTurn(0)) / SweepWords.TURN_FIELDS;
        long rest = cost - words[turn + SweepWords.TURN_COST + used];
        if (tryMove(block, move, problem.afterTurn(turn, from), rest)) {
          return true;
        }
      }
    }
    if (problem.requiresTurn(column, block)) {
      return false;
    }
    int fields = SweepWords.block(problem.column(column), block);
    long length = words[fields + SweepWords.BLOCK_LENGTH];
    int twice = maps[tables.twice(block) + from];
    return tryMove(block, SweepWords.MOVE_DIP, from, cost - words[fields + used])
        || tryMove(block, SweepWords.MOVE_ONCE, maps[tables.once(block) + from], cost - length)
        || (twice != from && tryMove(block, SweepWords.MOVE_TWICE, twice, cost - 2 * length));
  }

  private boolean tryMove(int block, int move, int next, long rest) {
    if (rest < 0 || next == tables.states) {
      return false;
    }
    boolean isLast = block + 2 == tables.rows;
    if (isLast ? walked[next] != rest : !walkBlocks(block + 1, next, rest)) {
      return false;
    }
    if (isLast) {
      state = next;
      left = rest;
    }
    choices[firstChoice + column * tables.rows + block] =
        (move << SweepWords.CHOICE_MOVE_SHIFT)
            | ((usedRows >> block & SweepWords.BOTH) << SweepWords.CHOICE_USED_SHIFT);
    return true;
  }

  private void leaveColumn() {
    for (int rows = usedRows; rows != 0; rows &= rows - 1) {
      int fewer = maps[tables.flip(Integer.numberOfTrailingZeros(rows)) + state];
      state = walked[fewer] == left ? fewer : state;
    }
    int used = maps[tables.usedRows() + state];
    int odd = maps[tables.oddRows() + state];
    for (int row = 0; row < tables.rows; row++) {
      choices[firstChoice + column * tables.rows + row] |= 2 * (used >> row & 1) - (odd >> row & 1);
    }
    long width = problem.words[problem.column(column) + SweepWords.COLUMN_WIDTH];
    left -= width * maps[tables.crossings() + state];
  }
}
