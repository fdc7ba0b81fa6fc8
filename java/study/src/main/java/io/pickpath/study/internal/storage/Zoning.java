package io.pickpath.study.internal.storage;

import java.util.function.IntFunction;

/**
 * The racks cut into equal units, best first, which class-based storage hands to its classes.
 *
 * @param slot numbers the slots unit by unit
 */
record Zoning(String unitName, int units, IntFunction<RackSlot> slot) {
  static Zoning withinAisle(Racks racks) {
    return new Zoning("aisles", racks.aisles(), racks::slotAlongAisles);
  }

  static Zoning acrossAisle(Racks racks) {
    return new Zoning("rows", racks.blocks() * racks.rows(), racks::slotAcrossAisles);
  }

  static Zoning nearestSubaisle(Racks racks) {
    int size = racks.rows() * Racks.SIDES;
    // Sub-aisles are equally long, so their first slots rank as their centres do.
    int[] nearestFirst =
        Racks.ranked(
            racks.blocks() * racks.aisles(),
            subaisle -> racks.distanceFromDepot(racks.slotAlongAisles(subaisle * size)));
    return new Zoning(
        "sub-aisles",
        nearestFirst.length,
        index -> racks.slotAlongAisles(nearestFirst[index / size] * size + index % size));
  }

  static Zoning nearestLocation(Racks racks) {
    return new Zoning("slots", racks.slots(), racks::slotByDistance);
  }
}
