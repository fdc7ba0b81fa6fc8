package io.pickpath.internal.sweep;

/** One problem among the words of a call, as the Java kernel reads it. Positions are offsets. */
final class ProblemView {
  final SweepTables tables;
  final long[] words;
  final int columnCount;
  final int lastStopColumn;
  private final int start;
  private final int turnCount;

  ProblemView(SweepTables tables, long[] words, int start) {
    this.tables = tables;
    this.words = words;
    this.start = start;
    columnCount = (int) words[start + SweepWords.PROBLEM_COLUMNS];
    turnCount = (int) words[start + SweepWords.PROBLEM_TURNS];
    lastStopColumn = (int) words[start + SweepWords.PROBLEM_LAST_STOP_COLUMN];
  }

  int column(int column) {
    return start + SweepWords.problemSize(column, tables.rows, 0);
  }

  /** The column's first turn; for the column after the last, the end of the problem. */
  int firstTurn(int column) {
    int turn =
        column < columnCount
            ? (int) words[column(column) + SweepWords.COLUMN_FIRST_TURN]
            : turnCount;
    return start + SweepWords.problemSize(columnCount, tables.rows, turn);
  }

  /** Whether one of the block's turns must be taken. */
  boolean requiresTurn(int column, int block) {
    for (int turn = firstTurn(column);
        turn < firstTurn(column + 1);
        turn += SweepWords.TURN_FIELDS) {
      if (words[turn + SweepWords.TURN_BLOCK] == block) {
        return words[turn + SweepWords.TURN_IS_REQUIRED] != 0;
      }
    }
    return false;
  }

  int afterTurn(int turn, int state) {
    int[] maps = tables.words();
    int block = (int) words[turn + SweepWords.TURN_BLOCK];
    int next = words[turn + SweepWords.TURN_JOINS] != 0 ? maps[tables.twice(block) + state] : state;
    for (int i = (int) words[turn + SweepWords.TURN_LOWER_ENDS]; i > 0; i--) {
      next = maps[tables.end(block) + next];
    }
    for (int i = (int) words[turn + SweepWords.TURN_UPPER_ENDS]; i > 0; i--) {
      next = maps[tables.end(block + 1) + next];
    }
    return next;
  }
}
