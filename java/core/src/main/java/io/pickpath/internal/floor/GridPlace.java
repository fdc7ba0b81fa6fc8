package io.pickpath.internal.floor;

/**
 * Packs a point of a {@link GridFloor} as {@code walkway << 50 | block << 40 | coordinate}, so that
 * sorting places sorts them along the aisles.
 *
 * <p>On an aisle, crossings included, the walkway is the aisle, the block is the cross aisle at or
 * below the point but at most the last block, and the coordinate is y in ticks from the lowest
 * cross aisle. Strictly between two aisles, the walkway is {@link #FIRST_CROSS_WALKWAY} plus the
 * aisle to the left, the block is the cross aisle, and the coordinate is x in ticks from the lowest
 * aisle.
 */
public final class GridPlace {
  public static final int FIRST_CROSS_WALKWAY = 4096;
  public static final int WALKWAY_SHIFT = 50;
  public static final int BLOCK_SHIFT = 40;

  private GridPlace() {}

  public static long of(int walkway, int block, long coordinate) {
    return (long) walkway << WALKWAY_SHIFT | (long) block << BLOCK_SHIFT | coordinate;
  }

  public static boolean isOnAisle(long place) {
    return walkway(place) < FIRST_CROSS_WALKWAY;
  }

  public static int walkway(long place) {
    return (int) (place >>> WALKWAY_SHIFT);
  }

  /** The aisle that the place is on, or the one to its left. */
  public static int aisle(long place) {
    return walkway(place) & (FIRST_CROSS_WALKWAY - 1);
  }

  public static int block(long place) {
    return (int) (place >>> BLOCK_SHIFT) & ((1 << (WALKWAY_SHIFT - BLOCK_SHIFT)) - 1);
  }

  public static long coordinate(long place) {
    return place & ((1L << BLOCK_SHIFT) - 1);
  }
}
