package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * The columns of one solve of the {@link PartitionLp}, numbered by falling size. Their orders are
 * held by position in the cart, so a product runs in a few long loops instead of many short ones.
 */
final class Slots {
  final Column[] columns;

  /** By position, then slot, for the slots that are long enough. */
  private final int[][] orders;

  private int entries;

  Slots(Column[] carts, Column empty) {
    int largest = 0;
    for (Column cart : carts) {
      largest = Math.max(largest, cart.orders.length);
    }
    int[] larger = new int[largest + 1];
    for (Column cart : carts) {
      larger[cart.orders.length - 1]++;
      entries += cart.orders.length;
    }
    orders = new int[largest][];
    for (int size = largest - 1; size >= 0; size--) {
      larger[size] += larger[size + 1];
      orders[size] = new int[larger[size]];
    }
    columns = new Column[carts.length + 1];
    for (Column cart : carts) {
      place(cart, larger[cart.orders.length]++);
    }
    place(empty, carts.length);
  }

  private void place(Column column, int slot) {
    columns[slot] = column;
    column.slot = slot;
    for (int position = 0; position < column.orders.length; position++) {
      orders[position][slot] = column.orders[position];
    }
  }

  int entries() {
    return entries;
  }

  boolean has(Column column) {
    return column.slot < columns.length && columns[column.slot] == column;
  }

  /** Writes the product of a row vector and each column, which has a one in the last row too. */
  void multiply(double[] vector, double[] products) {
    Arrays.fill(products, vector[vector.length - 1]);
    for (int[] rows : orders) {
      for (int slot = 0; slot < rows.length; slot++) {
        products[slot] += vector[rows[slot]];
      }
    }
  }
}
