package io.pickpath.internal.sweep;

/** The layout of a problem and of its answer, field for field as {@code problem.h} describes it. */
final class SweepWords {
  static final long NEVER = 1L << 61;
  static final long NARROW_LIMIT = 1L << 29;
  static final int MAX_COLUMNS = 1 << 14;

  static final int PROBLEM_COLUMNS = 0;
  static final int PROBLEM_TURNS = 1;
  static final int PROBLEM_LAST_STOP_COLUMN = 2;
  static final int PROBLEM_FIELDS = 3;

  static final int COLUMN_WIDTH = 0;
  static final int COLUMN_CLOSED_ROWS = 1;
  static final int COLUMN_FIRST_TURN = 2;
  static final int COLUMN_LOWEST_LAYER = 3;
  static final int COLUMN_HIGHEST_LAYER = 4;
  static final int COLUMN_FIELDS = 5;

  static final int BLOCK_LENGTH = 4;
  static final int BLOCK_FIELDS = 5;

  /** Which rows of a block are in use; the index of a dip's or a turn's cost. */
  static final int LOWER = 1;

  static final int UPPER = 2;
  static final int BOTH = 3;

  static final int TURN_BLOCK = 0;
  static final int TURN_IS_REQUIRED = 1;
  static final int TURN_JOINS = 2;
  static final int TURN_LOWER_ENDS = 3;
  static final int TURN_UPPER_ENDS = 4;
  static final int TURN_COST = 5;
  static final int TURN_FIELDS = 9;

  static final int CHOICE_USED_SHIFT = 2;
  static final int CHOICE_MOVE_SHIFT = 4;
  static final int MOVE_DIP = 0;
  static final int MOVE_ONCE = 1;
  static final int MOVE_TWICE = 2;
  static final int MOVE_TURN = 3;

  private SweepWords() {}

  static int columnSize(int rows) {
    return COLUMN_FIELDS + (rows - 1) * BLOCK_FIELDS;
  }

  static int problemSize(int columns, int rows, int turns) {
    return PROBLEM_FIELDS + columns * columnSize(rows) + turns * TURN_FIELDS;
  }

  static int block(int column, int block) {
    return column + COLUMN_FIELDS + block * BLOCK_FIELDS;
  }
}
