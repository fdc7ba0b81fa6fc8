package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.stock.Inventory;
import io.pickpath.internal.stock.Quantities;

/**
 * How much of each item lies in which bins. Each list that is routed on a stock takes its
 * quantities out of it, so later lists never count on them; route on a {@link #copy} to try a list
 * out. Thread-safe: lists on one stock take turns.
 *
 * <p>Quantities are exact to 0.000001. An item is looked up as given; failing that, without regard
 * to padding and letter case if that leaves no doubt. A bin that the router's warehouse does not
 * know is never chosen.
 */
public final class Stock {
  /** Also the lock. */
  private final Inventory inventory;

  private Stock(Inventory inventory) {
    this.inventory = inventory;
  }

  /** A builder of an empty stock. */
  public static Builder builder() {
    return new Builder();
  }

  /** What is left of an item in all its bins; 0 for an item that the stock does not have. */
  public double quantity(String item) {
    synchronized (inventory) {
      return Quantities.toUnits(inventory.quantity(inventory.find(item)));
    }
  }

  /** What is left of an item in one bin. */
  public double quantity(String item, String location) {
    synchronized (inventory) {
      return Quantities.toUnits(inventory.quantity(inventory.find(item), location));
    }
  }

  /** A stock with what is left now, to be drawn on apart from this one. It takes 8 bytes a row. */
  public Stock copy() {
    synchronized (inventory) {
      return new Stock(inventory.copy());
    }
  }

  /**
   * Returns what a route took to its bins, as when its list is cancelled.
   *
   * @throws InvalidInputException if the route took from another stock, or is already put back
   */
  public void putBack(Route route) {
    synchronized (inventory) {
      inventory.putBack(route.sourcing().release(inventory));
    }
  }

  Inventory inventory() {
    return inventory;
  }

  /**
   * Collects rows. Those of one item, bin and rank add up, and a sum below zero counts as nothing.
   */
  public static final class Builder {
    private final Inventory.Builder rows = new Inventory.Builder();

    private Builder() {}

    /** Adds a row without a rank, which is used after all of the item's rows that have one. */
    public Builder add(String item, String location, double quantity) {
      return add(item, location, quantity, Double.POSITIVE_INFINITY);
    }

    /**
     * Adds a row that is used up before any of the item's rows with a higher rank. For first in,
     * first out, the rank is the day of receipt, as from {@code LocalDate.toEpochDay()}; for first
     * expired, first out, the day of expiry.
     */
    public Builder add(String item, String location, double quantity, double rank) {
      if (Double.isNaN(rank)) {
        throw new InvalidInputException(
            "a rank of " + Limits.quote(item) + " is NaN; give a number, or leave the rank out");
      }
      rows.add(item, location, quantity, rank);
      return this;
    }

    /** The stock. */
    public Stock build() {
      return new Stock(rows.build());
    }
  }
}
