package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.SweepWords.NEVER;

import io.pickpath.internal.Lengths;
import org.jspecify.annotations.Nullable;

/** Prices every way to walk each piece of a grid, in the words that the kernels read. */
final class ProblemWriter {
  private ProblemWriter() {}

  static int size(StopGrid grid, @Nullable Turns turns) {
    return SweepWords.problemSize(
        grid.xs.length, grid.ys.length, turns == null ? 0 : turns.count());
  }

  /** Writes into zeroed words, and returns the length in ticks that a cost of 1 stands for. */
  static long write(StopGrid grid, @Nullable Turns turns, long[] words, int start) {
    long unit = unit(grid);
    int columns = grid.xs.length;
    int columnSize = SweepWords.columnSize(grid.ys.length);
    int lastStopColumn = 0;
    for (int column = 0; column < columns; column++) {
      int at = start + SweepWords.PROBLEM_FIELDS + column * columnSize;
      long width = column + 1 < columns ? grid.xs[column + 1] - grid.xs[column] : 0;
      words[at + SweepWords.COLUMN_WIDTH] = scaled(width, unit);
      words[at + SweepWords.COLUMN_CLOSED_ROWS] = grid.closedRows[column];
      for (int block = 0; block < grid.blocks; block++) {
        writeBlock(grid, column, block, unit, words, SweepWords.block(at, block));
      }
      if (grid.firstStop(column * grid.blocks) < grid.stopCount()) {
        lastStopColumn = column;
      }
    }
    words[start + SweepWords.PROBLEM_COLUMNS] = columns;
    words[start + SweepWords.PROBLEM_LAST_STOP_COLUMN] = lastStopColumn;
    if (turns != null) {
      writeTurns(grid, turns, unit, words, start);
    }
    return unit;
  }

  /** The vector kernels count in 32 bits; a layout in millimetres fits them in a coarser unit. */
  private static long unit(StopGrid grid) {
    long width = grid.xs[grid.xs.length - 1] - grid.xs[0];
    long height = grid.ys[grid.blocks] - grid.ys[0];
    if (4 * (grid.xs.length * height + grid.ys.length * width) < SweepWords.NARROW_LIMIT) {
      return 1;
    }
    long unit = 0;
    for (long x : grid.xs) {
      unit = Lengths.gcd(x - grid.xs[0], unit);
    }
    for (long y : grid.ys) {
      unit = Lengths.gcd(y - grid.ys[0], unit);
    }
    for (int rank = 0; rank < grid.stopCount() && unit > 1; rank++) {
      unit = Lengths.gcd(grid.y(rank) - grid.ys[0], unit);
    }
    return unit;
  }

  private static long scaled(long cost, long unit) {
    return unit == 1 || cost == NEVER ? cost : cost / unit;
  }

  private static void writeBlock(
      StopGrid grid, int column, int block, long unit, long[] words, int at) {
    long bottom = grid.ys[block];
    long top = grid.ys[block + 1];
    boolean isClosed = grid.isClosed(column, block);
    words[at + SweepWords.BLOCK_LENGTH] = isClosed ? NEVER : scaled(top - bottom, unit);
    int from = grid.firstStop(column * grid.blocks + block);
    int to = grid.firstStop(column * grid.blocks + block + 1);
    if (from == to) {
      return;
    }
    long below = bottom;
    long widestGap = 0;
    for (int rank = from; rank < to; rank++) {
      widestGap = -Lengths.min(-widestGap, below - grid.y(rank));
      below = grid.y(rank);
    }
    long fromLower = 2 * (below - bottom);
    long fromUpper = 2 * (top - grid.y(from));
    // The stops of a closed block lie on its rows, each to be reached along its own.
    words[at] = NEVER;
    words[at + SweepWords.LOWER] = isClosed && fromLower > 0 ? NEVER : scaled(fromLower, unit);
    words[at + SweepWords.UPPER] = isClosed && fromUpper > 0 ? NEVER : scaled(fromUpper, unit);
    words[at + SweepWords.BOTH] =
        scaled(Lengths.min(fromLower, 2 * (top - bottom - widestGap)), unit);
  }

  private static void writeTurns(StopGrid grid, Turns turns, long unit, long[] words, int start) {
    int rows = grid.ys.length;
    words[start + SweepWords.PROBLEM_TURNS] = turns.count();
    int index = 0;
    for (int column = 0; column < grid.xs.length; column++) {
      int at = start + SweepWords.problemSize(column, rows, 0);
      int endCell = (column + 1) * grid.blocks;
      words[at + SweepWords.COLUMN_FIRST_TURN] = index;
      words[at + SweepWords.COLUMN_LOWEST_LAYER] =
          turns.fixedEnds(0, grid.firstStop(column * grid.blocks));
      words[at + SweepWords.COLUMN_HIGHEST_LAYER] =
          turns.fixedEnds(0, grid.firstStop(endCell)) + (long) turns.freeEnds();
      for (; index < turns.count() && turns.get(index).cell < endCell; index++) {
        Turns.Turn turn = turns.get(index);
        int block = turn.cell - column * grid.blocks;
        int fields = start + SweepWords.problemSize(grid.xs.length, rows, index);
        words[fields + SweepWords.TURN_BLOCK] = block;
        words[fields + SweepWords.TURN_JOINS] = turn.joins ? 1 : 0;
        words[fields + SweepWords.TURN_LOWER_ENDS] = turn.lowerEnds;
        words[fields + SweepWords.TURN_UPPER_ENDS] = turn.upperEnds;
        for (int used = 0; used <= SweepWords.BOTH; used++) {
          words[fields + SweepWords.TURN_COST + used] = scaled(turn.costs[used], unit);
        }
        if (turns.fixedEnds(grid.firstStop(turn.cell), grid.firstStop(turn.cell + 1)) > 0) {
          words[fields + SweepWords.TURN_IS_REQUIRED] = 1;
          words[SweepWords.block(at, block) + SweepWords.BLOCK_LENGTH] = NEVER;
        }
      }
    }
  }
}
