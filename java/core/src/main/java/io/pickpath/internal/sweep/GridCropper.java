package io.pickpath.internal.sweep;

import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a floor down to the walkways that some stops need: their own, those that bound their pieces,
 * and those around a missing piece. Between two such walkways the grid is complete, so a shortest
 * walk can always be slid onto one of them and no distance changes.
 */
final class GridCropper {
  /** With fewer rows than this, sweeping along the cross aisles instead cannot pay. */
  private static final int ROWS_WORTH_SWAPPING = 5;

  private final GridFloor floor;
  private final long[] stops;

  /** By walkway: first whether it is kept, then how many kept walkways come before it. */
  private final int[] aisleRanks;

  private final int[] crossRanks;
  private final long[] xs;
  private final long[] ys;
  private boolean allOnAisles = true;

  private GridCropper(GridFloor floor, long[] stops) {
    this.floor = floor;
    this.stops = stops;
    aisleRanks = new int[floor.aisleCount() + 1];
    crossRanks = new int[floor.crossAisleCount() + 1];
    for (long stop : stops) {
      int aisle = GridPlace.aisle(stop);
      int cross = GridPlace.block(stop);
      aisleRanks[aisle] = 1;
      crossRanks[cross] = 1;
      if (GridPlace.isOnAisle(stop)) {
        crossRanks[cross + 1] = 1;
      } else {
        aisleRanks[aisle + 1] = 1;
        allOnAisles = false;
      }
    }
    if (!floor.isComplete()) {
      keepWalkwaysAroundMissingPieces();
    }
    xs = rank(aisleRanks, floor.aisles().offsets());
    ys = rank(crossRanks, floor.crossAisles().offsets());
  }

  /** The cheaper of the two ways to sweep these stops, or null if both have too many rows. */
  static @Nullable StopGrid crop(GridFloor floor, long[] stops, int maxRows) {
    return new GridCropper(floor, stops).cheaperGrid(maxRows);
  }

  private @Nullable StopGrid cheaperGrid(int maxRows) {
    StopGrid straight = null;
    if (ys.length <= maxRows) {
      straight = allOnAisles && floor.isComplete() ? plainGrid() : anyGrid(false);
    }
    boolean maySwap =
        straight == null || (ys.length >= ROWS_WORTH_SWAPPING && xs.length < ys.length);
    if (!maySwap || xs.length > maxRows) {
      return straight;
    }
    StopGrid swapped = anyGrid(true);
    return straight != null && straight.work() <= swapped.work() ? straight : swapped;
  }

  /** The common case, with no search. */
  private StopGrid plainGrid() {
    int[] cells = new int[stops.length];
    long[] keys = new long[stops.length];
    int blocks = ys.length - 1;
    for (int id = 0; id < stops.length; id++) {
      long stop = stops[id];
      cells[id] = aisleRanks[GridPlace.walkway(stop)] * blocks + crossRanks[GridPlace.block(stop)];
      keys[id] = StopGrid.key(GridPlace.coordinate(stop), id);
    }
    return new StopGrid(xs, ys, cells, keys);
  }

  /**
   * A stop that lies on a row between two walkways gets a column of its own, with all blocks
   * closed.
   */
  private StopGrid anyGrid(boolean swapped) {
    long[] walkways = swapped ? ys : xs;
    long[] rows = swapped ? xs : ys;
    int realRows = rows.length;
    if (realRows == 1) {
      // Stops lie in blocks, so a lone row gets a second that nothing leads to.
      rows = new long[] {rows[0], rows[0] + 1};
    }
    long[] columns = Arrays.copyOf(walkways, walkways.length + stops.length);
    for (int id = 0; id < stops.length; id++) {
      columns[walkways.length + id] = along(stops[id], swapped);
    }
    columns = sortedDistinct(columns);

    int[] cells = new int[stops.length];
    long[] keys = new long[stops.length];
    for (int id = 0; id < stops.length; id++) {
      long y = along(stops[id], !swapped);
      int block = Math.min(atOrBelow(rows, y), rows.length - 2);
      cells[id] = atOrBelow(columns, along(stops[id], swapped)) * (rows.length - 1) + block;
      keys[id] = StopGrid.key(y, id);
    }
    StopGrid grid = new StopGrid(columns, rows, cells, keys);
    closeMissingPieces(grid, realRows, swapped);
    return grid;
  }

  private void closeMissingPieces(StopGrid grid, int realRows, boolean swapped) {
    long[] floorColumns = (swapped ? floor.crossAisles() : floor.aisles()).offsets();
    long[] floorRows = (swapped ? floor.aisles() : floor.crossAisles()).offsets();
    for (int row = 0; row < realRows; row++) {
      int floorRow = atOrBelow(floorRows, grid.ys[row]);
      for (int column = 0; column < grid.xs.length; column++) {
        int walkway = atOrBelow(floorColumns, grid.xs[column]);
        boolean isWalkway = floorColumns[walkway] == grid.xs[column];
        if (!(row + 1 < realRows && isWalkway && hasPiece(!swapped, walkway, floorRow))) {
          grid.closedBlocks[column] |= 1 << row;
        }
        if (column + 1 < grid.xs.length && !hasPiece(swapped, floorRow, walkway)) {
          grid.closedRows[column] |= 1 << row;
        }
      }
    }
  }

  private boolean hasPiece(boolean ofAisle, int walkway, int piece) {
    return ofAisle ? floor.hasAislePiece(walkway, piece) : floor.hasCrossPiece(walkway, piece);
  }

  private long along(long stop, boolean inY) {
    return inY ? floor.y(stop) : floor.x(stop);
  }

  private void keepWalkwaysAroundMissingPieces() {
    for (int aisle = 0; aisle < floor.aisleCount(); aisle++) {
      for (int cross = 0; cross < floor.crossAisleCount(); cross++) {
        if (cross + 1 < floor.crossAisleCount() && !floor.hasAislePiece(aisle, cross)) {
          keep(aisleRanks, aisle - 1, aisle + 1);
          keep(crossRanks, cross, cross + 1);
        }
        if (aisle + 1 < floor.aisleCount() && !floor.hasCrossPiece(cross, aisle)) {
          keep(aisleRanks, aisle, aisle + 1);
          keep(crossRanks, cross - 1, cross + 1);
        }
      }
    }
  }

  private static void keep(int[] ranks, int first, int last) {
    Arrays.fill(ranks, Math.max(0, first), Math.min(ranks.length - 1, last + 1), 1);
  }

  /** Turns marks into ranks, and returns the coordinates of the marked walkways. */
  private static long[] rank(int[] ranks, long[] coordinates) {
    int count = 0;
    for (int walkway = 0; walkway < ranks.length; walkway++) {
      int isKept = ranks[walkway];
      ranks[walkway] = count;
      count += isKept;
    }
    long[] kept = new long[count];
    // An unmarked walkway writes to the slot of the next marked one, which then overwrites it.
    for (int walkway = 0; ranks[walkway] < count; walkway++) {
      kept[ranks[walkway]] = coordinates[walkway];
    }
    return kept;
  }

  private static long[] sortedDistinct(long[] values) {
    Arrays.sort(values);
    int count = 1;
    for (long value : values) {
      if (value != values[count - 1]) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  private static int atOrBelow(long[] sorted, long value) {
    int index = Arrays.binarySearch(sorted, value);
    return index >= 0 ? index : -index - 2;
  }
}
