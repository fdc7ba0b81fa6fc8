package io.pickpath.study.internal.storage;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a regular warehouse: aisles 2 apart, rows 1 apart, a slot on either side, and the
 * depot at the front of the first aisle. Not thread-safe.
 */
public final class Racks {
  private static final int MAX_SLOTS = 10_000_000;
  static final int SIDES = 2;
  private static final int AISLE_PITCH = 2;

  private final int blocks;
  private final int aisles;
  private final int rows;
  private final Geometry geometry;
  private int @Nullable [] slotsByDistance;

  /** Racks with so many rows in each sub-aisle. */
  public Racks(int blocks, int aisles, int rows, Geometry geometry) {
    this.blocks = atLeastOne("blocks", blocks);
    this.aisles = atLeastOne("aisles", aisles);
    this.rows = atLeastOne("rows", rows);
    this.geometry = geometry;
    String remedy = "ask for a smaller warehouse";
    Limits.requireAtMost(aisles, Limits.MAX_AISLES, "aisles", remedy);
    Limits.requireAtMost(blocks + 1L, Limits.MAX_CROSS_AISLES, "cross aisles", remedy);
    Limits.requireAtMost((blocks + 1L) * aisles, Limits.MAX_CROSSINGS, "crossings", remedy);
    Limits.requireAtMost((long) blocks * aisles * rows * SIDES, MAX_SLOTS, "slots", remedy);
  }

  private static int atLeastOne(String what, int count) {
    if (count < 1) {
      throw new InvalidInputException(
          "a warehouse cannot have " + count + " " + what + "; ask for at least 1");
    }
    return count;
  }

  public int blocks() {
    return blocks;
  }

  public int aisles() {
    return aisles;
  }

  public int rows() {
    return rows;
  }

  public int slots() {
    return blocks * aisles * rows * SIDES;
  }

  public int aisleX(int aisle) {
    return aisle * AISLE_PITCH;
  }

  public int crossAisleY(int crossAisle) {
    return crossAisle * (rows + geometry.margin());
  }

  public int slotY(RackSlot slot) {
    return crossAisleY(slot.block()) + slot.row() - 1 + geometry.margin();
  }

  int distanceFromDepot(RackSlot slot) {
    return aisleX(slot.aisle()) + slotY(slot);
  }

  /** Numbers the slots aisle by aisle, each aisle from the front wall to the back. */
  RackSlot slotAlongAisles(int index) {
    int point = index / SIDES;
    int depth = point % (blocks * rows);
    return new RackSlot(depth / rows, point / (blocks * rows), depth % rows + 1, index % SIDES);
  }

  /** Numbers the slots row by row, each row across all aisles. */
  RackSlot slotAcrossAisles(int index) {
    int point = index / SIDES;
    int depth = point / aisles;
    return new RackSlot(depth / rows, point % aisles, depth % rows + 1, index % SIDES);
  }

  /** Numbers the slots from the one nearest to the depot. */
  RackSlot slotByDistance(int rank) {
    if (slotsByDistance == null) {
      slotsByDistance = ranked(slots(), index -> distanceFromDepot(slotAlongAisles(index)));
    }
    return slotAlongAisles(slotsByDistance[rank]);
  }

  /** The numbers below {@code count} by rising distance; of two equally far, the lower first. */
  static int[] ranked(int count, IntUnaryOperator distance) {
    return IntStream.range(0, count)
        .mapToLong(index -> (long) distance.applyAsInt(index) << Integer.SIZE | index)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  @Override
  public String toString() {
    return count(blocks, "block") + " x " + count(aisles, "aisle") + " x " + count(rows, "row");
  }
}
