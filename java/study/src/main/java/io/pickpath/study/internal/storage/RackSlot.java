package io.pickpath.study.internal.storage;

/** A storage slot. Blocks, aisles and sides count from 0 and rows from 1, as in the thesis. */
public record RackSlot(int block, int aisle, int row, int side) {
  /** The location code, such as {@code 2-7-52-R}. */
  public String code() {
    return block + "-" + aisle + "-" + row + (side == 0 ? "-L" : "-R");
  }
}
