package io.pickpath.internal.stock;

/** A quantity from one row of an {@link Inventory}. */
public record Take(int row, long quantity) {
  // By hand, since the generated methods keep a host's class loader alive on Java 25.
  @Override
  public boolean equals(Object other) {
    return other instanceof Take that && row == that.row && quantity == that.quantity;
  }

  @Override
  public int hashCode() {
    return 31 * row + Long.hashCode(quantity);
  }
}
