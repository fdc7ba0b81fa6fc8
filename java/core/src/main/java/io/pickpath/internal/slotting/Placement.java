package io.pickpath.internal.slotting;

import static io.pickpath.internal.slotting.Slots.NONE;

/**
 * Where each item lies in a plan. Its one change is to exchange what two slots hold, which reaches
 * every plan: a move to a free slot, an exchange of two items, and longer cycles step by step.
 */
final class Placement {
  final Slots slots;

  /** By item. */
  final int[] slotOf;

  /** By slot; {@link Slots#NONE} if it is free or fixed. */
  final int[] itemAt;

  // The items that are away from home, and by item where it stands among them.
  private final int[] moved;
  private final int[] positions;
  private int movedCount;

  /** As it is today. */
  Placement(Slots slots) {
    this.slots = slots;
    slotOf = slots.homes.clone();
    itemAt = slots.residents.clone();
    moved = new int[slotOf.length];
    positions = new int[slotOf.length];
  }

  /** With each item at the slot given. */
  static Placement of(Slots slots, int[] slotOf) {
    Placement placement = new Placement(slots);
    for (int item = 0; item < slotOf.length; item++) {
      if (placement.slotOf[item] != slotOf[item]) {
        placement.exchange(placement.slotOf[item], slotOf[item]);
      }
    }
    return placement;
  }

  int movedCount() {
    return movedCount;
  }

  /** One of the items that are away from home, by an index below {@link #movedCount}. */
  int moved(int index) {
    return moved[index];
  }

  /** By how many the moved items would rise if this one, or none, went from a slot to another. */
  int movesAdded(int item, int from, int to) {
    if (item == NONE) {
      return 0;
    }
    int home = slots.homes[item];
    return (from == home ? 1 : 0) - (to == home ? 1 : 0);
  }

  void exchange(int first, int second) {
    int fromFirst = itemAt[first];
    put(itemAt[second], first);
    put(fromFirst, second);
  }

  private void put(int item, int slot) {
    itemAt[slot] = item;
    if (item == NONE) {
      return;
    }
    int added = movesAdded(item, slotOf[item], slot);
    slotOf[item] = slot;
    if (added > 0) {
      positions[item] = movedCount;
      moved[movedCount++] = item;
    } else if (added < 0) {
      int last = moved[--movedCount];
      moved[positions[item]] = last;
      positions[last] = positions[item];
    }
  }
}
