package io.pickpath.internal.sweep;

import io.pickpath.internal.Lengths;
import java.util.Arrays;

/**
 * The part of a floor that one list needs, with its stops sorted into cells. A cell is the block of
 * a column between two rows; stops are addressed by their rank in column, block and y.
 */
final class StopGrid {
  private static final int ID_BITS = 22;
  private static final int LONGEST_INSERTION_SORT = 24;

  final long[] xs;
  final long[] ys;
  final int blocks;

  /** By column: a bit for each block that cannot be walked. */
  final int[] closedBlocks;

  /** By column: a bit for each row that does not lead to the next column. */
  final int[] closedRows;

  private final int[] cellStarts;
  private final long[] keys;

  /**
   * Takes, for each stop, its cell and its {@link #key}. All is open until the caller closes it.
   */
  StopGrid(long[] xs, long[] ys, int[] cells, long[] unsortedKeys) {
    this.xs = xs;
    this.ys = ys;
    blocks = ys.length - 1;
    closedBlocks = new int[xs.length];
    closedRows = new int[xs.length];
    cellStarts = new int[xs.length * blocks + 1];
    keys = new long[cells.length];
    for (int cell : cells) {
      cellStarts[cell]++;
    }
    int fullest = 0;
    for (int cell = 0, end = 0; cell < cellStarts.length; cell++) {
      fullest = Math.max(fullest, cellStarts[cell]);
      end += cellStarts[cell];
      cellStarts[cell] = end;
    }
    for (int stop = 0; stop < cells.length; stop++) {
      keys[--cellStarts[cells[stop]]] = unsortedKeys[stop];
    }
    sortCells(fullest);
  }

  static long key(long y, int id) {
    return (y << ID_BITS) | id;
  }

  /** States times columns, to which the time of a closed sweep is about proportional. */
  long work() {
    return (long) xs.length * SweepTables.closedStates(ys.length);
  }

  int stopCount() {
    return keys.length;
  }

  /** The rank of the cell's first stop; for the cell after the last, the number of stops. */
  int firstStop(int cell) {
    return cellStarts[cell];
  }

  long y(int rank) {
    return keys[rank] >>> ID_BITS;
  }

  /** The stop's position in the list that the grid was made from. */
  int id(int rank) {
    return (int) keys[rank] & ((1 << ID_BITS) - 1);
  }

  boolean isClosed(int column, int block) {
    return (closedBlocks[column] >> block & 1) != 0;
  }

  /** Whether all stops lie in one open cell, so that a route need not reach any row. */
  boolean isOneCell() {
    int cell = 0;
    while (cellStarts[cell + 1] == 0) {
      cell++;
    }
    return cellStarts[cell + 1] == keys.length
        && (!isClosed(cell / blocks, cell % blocks) || y(0) == y(keys.length - 1));
  }

  /** The rank after the widest stretch without a stop; {@code to} if that ends at the upper row. */
  int widestGap(int block, int from, int to) {
    // The rank rides in the low bits of the width, so that the search needs no branch.
    long best = key(y(to - 1) - ys[block + 1], to);
    long below = ys[block];
    for (int rank = from; rank < to; rank++) {
      best = Lengths.min(best, key(below - y(rank), rank));
      below = y(rank);
    }
    return (int) best & ((1 << ID_BITS) - 1);
  }

  private void sortCells(int fullest) {
    for (int cell = 0; cell + 1 < cellStarts.length; cell++) {
      int from = cellStarts[cell];
      int to = cellStarts[cell + 1];
      if (fullest > LONGEST_INSERTION_SORT) {
        Arrays.sort(keys, from, to);
        continue;
      }
      // Insertion by compare-and-swap without branches: the order of picks is unpredictable.
      for (int next = from + 1; next < to; next++) {
        long carried = keys[next];
        for (int rank = from; rank < next; rank++) {
          long smaller = Lengths.min(carried, keys[rank]);
          carried += keys[rank] - smaller;
          keys[rank] = smaller;
        }
        keys[next] = carried;
      }
    }
  }
}
