package io.pickpath.internal.batch;

import java.util.Arrays;

/** A cart as a variable of the {@link PartitionLp}, with its state in the latest solve. */
final class Column {
  final int[] orders;
  final long length;

  /** A row for each of its orders, and the row that counts carts. */
  final int[] rows;

  double value;
  double reducedLength;
  double pivot;
  boolean basic;

  /** The number of the last solve that was allowed to use it. */
  int solve;

  /** Its reduced length when {@link CartVariations} last went through it. */
  double variedAt = Double.POSITIVE_INFINITY;

  Column(Cart cart, int countRow) {
    orders = cart.orders();
    length = cart.length();
    rows = Arrays.copyOf(orders, orders.length + 1);
    rows[orders.length] = countRow;
  }

  boolean holds(int order) {
    for (int held : orders) {
      if (held == order) {
        return true;
      }
    }
    return false;
  }
}
