package io.pickpath.internal.sweep;

import io.pickpath.internal.floor.ClosedSpans;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import java.util.Arrays;

/**
 * Cuts a grid down to the walkways that some stops need: their own, those that bound their pieces,
 * and those around a missing piece. Between two such walkways the grid is complete, so a shortest
 * walk can always be slid onto one of them and no distance changes.
 *
 * <p>What is left is swept as a {@link Schedule#strip}, whose rows are the aisles or the cross
 * aisles, whichever are fewer. Closed chains lead into its first column and out of its last.
 */
final class GridCropper {
  private final GridFloor floor;
  private final long[] stops;

  /** By walkway: first whether it is kept, then how many kept ones come before it. */
  private final int[] aisleIndexes;

  private final int[] crossIndexes;

  /** The walkways that are kept. */
  private final int[] aisles;

  private final int[] crosses;
  private final boolean rowsAreAisles;
  private final int rows;
  private final int columns;

  GridCropper(GridFloor floor, long[] stops) {
    this.floor = floor;
    this.stops = stops;
    aisleIndexes = new int[floor.aisleCount() + 1];
    crossIndexes = new int[floor.crossAisleCount() + 1];
    for (long stop : stops) {
      int aisle = GridPlace.aisle(stop);
      int cross = GridPlace.block(stop);
      aisleIndexes[aisle] = 1;
      crossIndexes[cross] = 1;
      if (GridPlace.isOnAisle(stop)) {
        crossIndexes[cross + 1] = 1;
      } else {
        aisleIndexes[aisle + 1] = 1;
      }
    }
    if (!floor.isComplete()) {
      keepWalkwaysAroundMissingPieces();
    }
    aisles = number(aisleIndexes);
    crosses = number(crossIndexes);
    rowsAreAisles = aisles.length < crosses.length;
    rows = Math.min(aisles.length, crosses.length);
    columns = Math.max(aisles.length, crosses.length);
  }

  int width() {
    return rows;
  }

  /** Only if the width is within {@link Schedule#MAX_WIDTH}, as for {@link #stops}. */
  long states() {
    return Schedule.strip(rows).work(stepCount());
  }

  ChainStops stops() {
    int[] tails = new int[stepCount()];
    int[] heads = new int[tails.length];
    long[] lengths = new long[tails.length];
    ClosedSpans closed = new ClosedSpans(3 * rows);
    for (int column = 0; column <= columns; column++) {
      for (int row = 0; row < rows; row++) {
        int step = column * (2 * rows - 1) + Schedule.stepAlong(row);
        tails[step] = column * rows + row;
        heads[step] = tails[step] + rows;
        boolean isReal = column > 0 && column < columns;
        lengths[step] = isReal ? length(rowsAreAisles, column - 1) : 1;
        if (!isReal || !hasPiece(rowsAreAisles, row, column - 1)) {
          closed.add(step, 0, lengths[step]);
        }
      }
      for (int row = 0; row + 1 < rows; row++) {
        int step = column * (2 * rows - 1) + Schedule.stepAcross(row);
        tails[step] = (column + 1) * rows + row;
        heads[step] = tails[step] + 1;
        lengths[step] = length(!rowsAreAisles, row);
        if (column == columns || !hasPiece(!rowsAreAisles, column, row)) {
          closed.add(step, 0, lengths[step]);
        }
      }
    }
    int[] steps = new int[stops.length];
    long[] offsets = new long[stops.length];
    for (int id = 0; id < stops.length; id++) {
      int aisle = GridPlace.aisle(stops[id]);
      int cross = GridPlace.block(stops[id]);
      boolean isOnAisle = GridPlace.isOnAisle(stops[id]);
      int column = rowsAreAisles ? crossIndexes[cross] : aisleIndexes[aisle];
      int row = rowsAreAisles ? aisleIndexes[aisle] : crossIndexes[cross];
      steps[id] =
          isOnAisle == rowsAreAisles
              ? (column + 1) * (2 * rows - 1) + Schedule.stepAlong(row)
              : column * (2 * rows - 1) + Schedule.stepAcross(row);
      offsets[id] =
          GridPlace.coordinate(stops[id])
              - (isOnAisle ? floor.crossAisleY(cross) : floor.aisleX(aisle));
    }
    SweepProgram program =
        new SweepProgram(
            (columns + 2) * rows,
            tails,
            heads,
            lengths,
            SweepProgram.ALL_TWO_WAY,
            Schedule.strip(rows));
    return new ChainStops(program, steps, offsets, closed);
  }

  private int stepCount() {
    return (columns + 1) * (2 * rows - 1);
  }

  /** Of a piece of an aisle or a cross aisle, counted among those that are kept. */
  private long length(boolean ofAisle, int piece) {
    return ofAisle
        ? floor.crossAisleY(crosses[piece + 1]) - floor.crossAisleY(crosses[piece])
        : floor.aisleX(aisles[piece + 1]) - floor.aisleX(aisles[piece]);
  }

  private boolean hasPiece(boolean ofAisle, int walkway, int piece) {
    return floor.isComplete()
        || (ofAisle
            ? floor.hasAislePiece(aisles[walkway], crosses[piece])
            : floor.hasCrossPiece(crosses[walkway], aisles[piece]));
  }

  private void keepWalkwaysAroundMissingPieces() {
    for (int aisle = 0; aisle < floor.aisleCount(); aisle++) {
      for (int cross = 0; cross < floor.crossAisleCount(); cross++) {
        if (cross + 1 < floor.crossAisleCount() && !floor.hasAislePiece(aisle, cross)) {
          keep(aisleIndexes, aisle - 1, aisle + 1);
          keep(crossIndexes, cross, cross + 1);
        }
        if (aisle + 1 < floor.aisleCount() && !floor.hasCrossPiece(cross, aisle)) {
          keep(aisleIndexes, aisle, aisle + 1);
          keep(crossIndexes, cross - 1, cross + 1);
        }
      }
    }
  }

  private static void keep(int[] indexes, int first, int last) {
    Arrays.fill(indexes, Math.max(0, first), Math.min(indexes.length - 1, last + 1), 1);
  }

  /** Turns marks into indexes among the kept, and returns the marked walkways. */
  private static int[] number(int[] indexes) {
    int count = 0;
    for (int walkway = 0; walkway < indexes.length; walkway++) {
      int isKept = indexes[walkway];
      indexes[walkway] = count;
      count += isKept;
    }
    int[] kept = new int[count];
    // An unmarked walkway writes to the slot of the next marked one, which then overwrites it.
    for (int walkway = 0; indexes[walkway] < count; walkway++) {
      kept[indexes[walkway]] = walkway;
    }
    return kept;
  }
}
