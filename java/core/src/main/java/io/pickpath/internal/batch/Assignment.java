package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * The linear assignment problem, by shortest augmenting paths (Jonker and Volgenant, 1987).
 *
 * <p>Exact; O(n³) time at worst and O(n) memory beside the matrix. It is written for a search that
 * solves many thousands of small dense problems a second: it allocates nothing, and packs an index
 * under each distance so that the inner loop needs no branch.
 */
final class Assignment {
  private static final int INDEX_BITS = 7;
  static final int MAX_SIZE = 1 << INDEX_BITS;
  private static final int INDEX = MAX_SIZE - 1;

  /** The largest magnitude of a cost, which keeps every packed distance within an int. */
  static final int MAX_COST = 1 << 20;

  private static final int OPEN = Integer.MIN_VALUE;
  private static final int CLOSED = Integer.MAX_VALUE;

  private final int size;
  private final int[] prices;
  private final int[] indexes;

  /** By column: its distance so far, above the row that it is reached from. */
  private final int[] labels;

  private final int[] states;
  private final int[] finalLabels;
  private final int[] closedColumns;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;

  Assignment(int size) {
    this.size = size;
    prices = new int[size];
    indexes = new int[size];
    labels = new int[size];
    states = new int[size];
    finalLabels = new int[size];
    closedColumns = new int[size];
    columnOfRow = new int[size];
    rowOfColumn = new int[size];
    Arrays.setAll(indexes, column -> column);
  }

  /** Brings costs within {@link #MAX_COST}, cutting off those far above all on the diagonal. */
  static void scaleDown(int[][] costs) {
    int largest = 0;
    for (int row = 0; row < costs.length; row++) {
      largest = Math.max(largest, Math.abs(costs[row][row]));
    }
    int shift = Integer.SIZE - Integer.numberOfLeadingZeros(largest / (MAX_COST / 32));
    for (int[] row : costs) {
      for (int column = 0; column < row.length; column++) {
        row[column] = Math.min(MAX_COST, row[column] >> shift);
      }
    }
  }

  /** Matches rows to columns at the least total cost and returns how many rows it scanned. */
  int solve(int[][] costs) {
    Arrays.fill(rowOfColumn, -1);
    // These prices make the diagonal tight, and most rows of a good plan stay on it.
    for (int row = 0; row < size; row++) {
      prices[row] = costs[row][row] - least(costs[row]);
    }
    int scans = size;
    for (int row = 0; row < size; row++) {
      scans += augment(costs, row);
    }
    return scans;
  }

  /**
   * A quicker matching that makes only swaps: each row in turn takes the partner that gains most.
   * Returns how many rows it scanned.
   */
  int pairUp(int[][] costs) {
    Arrays.setAll(columnOfRow, row -> row);
    for (int row = 0; row < size; row++) {
      prices[row] = costs[row][row];
    }
    for (int row = 0; row < size; row++) {
      int partner = row;
      int least = 0;
      for (int other = 0; other < size && columnOfRow[row] == row; other++) {
        int change = costs[row][other] + costs[other][row] - prices[row] - prices[other];
        if (change < least && columnOfRow[other] == other) {
          least = change;
          partner = other;
        }
      }
      if (partner != row) {
        columnOfRow[row] = partner;
        columnOfRow[partner] = row;
      }
    }
    return size;
  }

  int columnOf(int row) {
    return columnOfRow[row];
  }

  private int augment(int[][] costs, int freeRow) {
    Arrays.fill(labels, CLOSED);
    Arrays.fill(states, OPEN);
    int closed = 0;
    int row = freeRow;
    int offset = 0;
    int column;
    while (true) {
      column = relax(costs[row], (offset << INDEX_BITS) + row) & INDEX;
      finalLabels[column] = labels[column];
      row = rowOfColumn[column];
      if (row < 0) {
        break;
      }
      states[column] = CLOSED;
      closedColumns[closed++] = column;
      offset = distance(column) - costs[row][column] + prices[column];
    }
    for (int at = 0; at < closed; at++) {
      prices[closedColumns[at]] += distance(closedColumns[at]) - distance(column);
    }
    do {
      row = finalLabels[column] & INDEX;
      rowOfColumn[column] = row;
      int released = columnOfRow[row];
      columnOfRow[row] = column;
      column = released;
    } while (row != freeRow);
    return closed + 1;
  }

  private int distance(int column) {
    return finalLabels[column] >> INDEX_BITS;
  }

  /** Shortens paths through a row; returns the least open distance, above its column. */
  private int relax(int[] costs, int offsetAndRow) {
    int nearest = CLOSED;
    for (int column = 0; column < labels.length; column++) {
      int through = ((costs[column] - prices[column]) << INDEX_BITS) + offsetAndRow;
      int label = Math.max(states[column], Math.min(labels[column], through));
      labels[column] = label;
      nearest = Math.min(nearest, (label & ~INDEX) | indexes[column]);
    }
    return nearest;
  }

  private static int least(int[] costs) {
    int least = Integer.MAX_VALUE;
    for (int cost : costs) {
      least = Math.min(least, cost);
    }
    return least;
  }
}
