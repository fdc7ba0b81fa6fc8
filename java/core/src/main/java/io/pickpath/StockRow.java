package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.stock.Inventory;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A row of a {@link Stock}, as it was added. Immutable; a stock's copies have equal rows. */
public final class StockRow {
  private final Inventory inventory;
  private final int number;

  StockRow(Inventory inventory, int number) {
    this.inventory = inventory;
    this.number = number;
  }

  /** The item, as the stock spells it. */
  public String item() {
    return inventory.item(number);
  }

  /** The bin. */
  public String location() {
    return inventory.location(number);
  }

  /** The rank; empty if the row has none. */
  public OptionalDouble rank() {
    double rank = inventory.rank(number);
    return rank == Stock.NO_RANK ? OptionalDouble.empty() : OptionalDouble.of(rank);
  }

  /** The host's own object for the row; empty if it gave none. */
  public Optional<Object> reference() {
    return Optional.ofNullable(inventory.reference(number));
  }

  /**
   * The host's own object for the row, as the type that it has.
   *
   * @throws InvalidInputException if the row has no reference of that type
   */
  public <T> T reference(Class<T> type) {
    Object reference = inventory.reference(number);
    if (!type.isInstance(reference)) {
      throw new InvalidInputException(
          ("the row of " + this + " has no reference of the type " + type.getName())
              + "; add each row to the stock with one");
    }
    return type.cast(reference);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StockRow that
        && number == that.number
        && inventory.hasRowsOf(that.inventory);
  }

  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public String toString() {
    return Limits.quote(item()) + " in " + Limits.quote(location());
  }
}
