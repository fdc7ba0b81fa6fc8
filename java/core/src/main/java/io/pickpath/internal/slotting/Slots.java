package io.pickpath.internal.slotting;

import java.util.Arrays;

/** Slots and items by number, as they stand today. The arrays are shared, and never changed. */
public final class Slots {
  /** In place of an item or a slot. */
  public static final int NONE = -1;

  /** The type of a slot that is neither left nor filled. */
  public static final int FIXED = -1;

  /** By item. Several items may share a fixed slot. */
  final int[] homes;

  /** By slot, from 0, or {@link #FIXED}. An item moves only among the slots of one type. */
  final int[] types;

  /** By slot, its item today; {@link #NONE} if it is free or fixed. */
  final int[] residents;

  private final int[][] ofType;

  public Slots(int[] homes, int[] types) {
    this.homes = homes;
    this.types = types;
    residents = new int[types.length];
    Arrays.fill(residents, NONE);
    for (int item = 0; item < homes.length; item++) {
      if (canMove(item)) {
        residents[homes[item]] = item;
      }
    }
    ofType = Buckets.of(types, Arrays.stream(types).max().orElse(FIXED) + 1);
  }

  int itemCount() {
    return homes.length;
  }

  int slotCount() {
    return types.length;
  }

  boolean canMove(int item) {
    return types[homes[item]] != FIXED;
  }

  /** The slots that a movable item may have, its own among them. */
  int[] openTo(int item) {
    return ofType[types[homes[item]]];
  }
}
