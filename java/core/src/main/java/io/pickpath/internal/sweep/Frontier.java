package io.pickpath.internal.sweep;

/**
 * A state of the sweep, packed into a {@code long}: what the route built so far looks like where it
 * meets the current column. Each row is unused, or belongs to a connected part of the route and has
 * odd or even degree. A part is labelled by its lowest row plus one, so equal states are equal
 * numbers. The top bits count the route's ends that lie behind, so states sort by that layer.
 */
final class Frontier {
  static final long EMPTY = 0;
  static final long NONE = -1;

  private static final int ODD_SHIFT = 4 * SweepTables.MAX_ROWS;
  private static final int ENDS_SHIFT = ODD_SHIFT + SweepTables.MAX_ROWS;

  private Frontier() {}

  static int ends(long state) {
    return (int) (state >>> ENDS_SHIFT);
  }

  static int oddRows(long state) {
    return (int) (state >>> ODD_SHIFT) & ((1 << SweepTables.MAX_ROWS) - 1);
  }

  static int usedRows(long state) {
    return ~rowsLabelled(state, 0) & ((1 << SweepTables.MAX_ROWS) - 1);
  }

  /** Whether the route is in one part with no loose end, so that it may stop here. */
  static boolean isWhole(long state) {
    int used = usedRows(state);
    return used != 0
        && oddRows(state) == 0
        && rowsLabelled(state, Integer.numberOfTrailingZeros(used) + 1) == used;
  }

  /** Takes an unused row into use, or gives up an even row whose part goes on in another. */
  static long flip(long state, int row) {
    int label = label(state, row);
    if (label == 0) {
      return asOnePart(state, 1 << row);
    }
    int others = rowsLabelled(state, label) & ~(1 << row);
    boolean isOdd = (oddRows(state) >> row & 1) != 0;
    return isOdd || others == 0 ? NONE : asOnePart(state & ~(15L << (4 * row)), others);
  }

  /** Walks the block above a row twice. */
  static long twice(long state, int block) {
    int lower = label(state, block);
    int upper = label(state, block + 1);
    if (lower == 0 || upper == 0) {
      return NONE;
    }
    return lower == upper
        ? state
        : asOnePart(state, rowsLabelled(state, lower) | rowsLabelled(state, upper));
  }

  /** Walks the block above a row once. */
  static long once(long state, int block) {
    long joined = twice(state, block);
    return joined == NONE ? NONE : joined ^ (3L << (ODD_SHIFT + block));
  }

  /** Leads from a row to one end of the route. */
  static long end(long state, int row) {
    return label(state, row) == 0 || ends(state) == 2
        ? NONE
        : (state ^ (1L << (ODD_SHIFT + row))) + (1L << ENDS_SHIFT);
  }

  private static int label(long state, int row) {
    return (int) (state >>> (4 * row)) & 15;
  }

  private static int rowsLabelled(long state, int label) {
    int rows = 0;
    for (int row = 0; row < SweepTables.MAX_ROWS; row++) {
      rows |= (label(state, row) == label ? 1 : 0) << row;
    }
    return rows;
  }

  private static long asOnePart(long state, int rows) {
    long label = Integer.numberOfTrailingZeros(rows) + 1L;
    for (int rest = rows; rest != 0; rest &= rest - 1) {
      int shift = 4 * Integer.numberOfTrailingZeros(rest);
      state = (state & ~(15L << shift)) | (label << shift);
    }
    return state;
  }
}
