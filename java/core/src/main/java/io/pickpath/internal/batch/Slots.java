package io.pickpath.internal.batch;

import java.util.Arrays;

/** The columns of one solve of the {@link PartitionLp}, numbered and laid out flat. */
final class Slots {
  final Column[] columns;

  /** The orders of the columns, slot after slot, and where each slot's end. */
  private final int[] entries;

  private final int[] ends;

  Slots(Column[] carts, Column last) {
    columns = Arrays.copyOf(carts, carts.length + 1);
    columns[carts.length] = last;
    ends = new int[columns.length];
    for (int slot = 0, size = 0; slot < columns.length; slot++) {
      columns[slot].slot = slot;
      size += columns[slot].orders.length;
      ends[slot] = size;
    }
    entries = new int[ends[ends.length - 1]];
    for (int slot = 0, at = 0; slot < columns.length; slot++) {
      for (int order : columns[slot].orders) {
        entries[at++] = order;
      }
    }
  }

  int entries() {
    return entries.length;
  }

  boolean has(Column column) {
    return column.slot < columns.length && columns[column.slot] == column;
  }

  /** Writes the product of a row vector and each column, which has a one in the last row too. */
  void multiply(double[] vector, double[] products) {
    int at = 0;
    for (int slot = 0; slot < ends.length; slot++) {
      double sum = vector[vector.length - 1];
      while (at < ends[slot]) {
        sum += vector[entries[at++]];
      }
      products[slot] = sum;
    }
  }
}
