package io.pickpath;

import io.pickpath.internal.HostLog;
import io.pickpath.internal.Limits;
import io.pickpath.internal.stock.Inventory;
import io.pickpath.internal.stock.InventoryBuilder;
import io.pickpath.internal.stock.PickPlan;
import io.pickpath.internal.stock.Quantities;
import io.pickpath.internal.stock.StockBase;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How much of each item lies in which bins. Each list that is routed on a stock takes its
 * quantities out of it, so later lists never count on them; {@link PickRouter#preview} tries a list
 * out. Thread-safe: a list whose rows another has taken meanwhile is routed again.
 *
 * <p>Quantities are exact to 0.000001. An item is looked up as given; failing that, without regard
 * to padding and letter case if that leaves no doubt. A bin that the router's warehouse does not
 * know is never chosen, and draws a {@linkplain Builder#warnings warning}.
 */
@SuppressWarnings("exports")
public final class Stock extends StockBase<Stock, Route> {
  /** The rank of a row that has none. It is used after all of the item's rows that have one. */
  public static final double NO_RANK = Double.POSITIVE_INFINITY;

  /** Also the lock. */
  private final Inventory inventory;

  private final UnknownBins unknownBins;
  private final boolean reserves;

  /** The reservations that a list on this view of the stock takes the place of. */
  private final List<Route> replaced;

  /** Warns once of each bin, for a stock and all its copies. */
  private record UnknownBins(Consumer<String> warnings, Set<String> named) {
    void warnOf(StockRow row) {
      if (named.add(row.location())) {
        warnings.accept(
            ("the stock has " + row + ", which the warehouse does not know, so it is not picked")
                + "; correct the code or add the location");
      }
    }
  }

  private Stock(
      Inventory inventory, UnknownBins unknownBins, boolean reserves, List<Route> replaced) {
    this.inventory = inventory;
    this.unknownBins = unknownBins;
    this.reserves = reserves;
    this.replaced = replaced;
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
      return new Stock(inventory.copy(), unknownBins, reserves, List.of());
    }
  }

  /**
   * Returns what a route took to its bins, as when its list is cancelled.
   *
   * @throws InvalidInputException if the route took from another stock, or is already put back
   */
  public void putBack(Route route) {
    synchronized (inventory) {
      route.sourcing().putBack(inventory);
    }
  }

  @Override
  protected Stock view(boolean reserves, List<Route> replaced) {
    return new Stock(inventory, unknownBins, reserves, replaced);
  }

  @Override
  protected Object lock() {
    return inventory;
  }

  Inventory inventory() {
    return inventory;
  }

  /** Locks the inventory, and lets the reader see it without the replaced reservations. */
  <T> T read(Supplier<T> reader) {
    synchronized (inventory) {
      replaced.forEach(this::putBack);
      try {
        return reader.get();
      } finally {
        replaced.forEach(reservation -> reservation.sourcing().take(true));
      }
    }
  }

  /** Takes what a route picks, unless another list has taken some of it since it was planned. */
  boolean tryToTake(Route route) {
    PickPlan plan = route.sourcing().plan;
    synchronized (inventory) {
      if (!read(() -> inventory.canTake(plan))) {
        return false;
      }
      replaced.forEach(this::putBack);
      inventory.makeRoom(plan);
      route.sourcing().take(reserves);
      return true;
    }
  }

  void warnOfUnknownBins(List<StockRow> rows) {
    rows.forEach(unknownBins::warnOf);
  }

  /**
   * Collects rows. Those of one item, bin and rank are used in the order added, and add up to one
   * row unless they have a reference. A negative quantity is set against them, first against those
   * with an equal reference, and a sum below zero counts as nothing.
   */
  public static final class Builder {
    private final InventoryBuilder rows = new InventoryBuilder();
    private boolean ignoresCase = true;
    private Consumer<String> warnings = HostLog::warn;

    private Builder() {}

    /** Adds a row without a rank, which is used after all of the item's rows that have one. */
    public Builder add(String item, String location, double quantity) {
      return add(item, location, quantity, NO_RANK);
    }

    /**
     * Adds a row that is used up before any of the item's rows with a higher rank. For first in,
     * first out, the rank is the day of receipt, as from {@code LocalDate.toEpochDay()}; for first
     * expired, first out, the day of expiry.
     */
    public Builder add(String item, String location, double quantity, double rank) {
      return add(item, location, quantity, rank, null);
    }

    /**
     * Adds a row with the host's own object or key for it. A line's {@linkplain
     * PickList.Builder#onlyFrom restriction} can test that, and {@link Stop#rows} gives it back.
     *
     * @param rank as above, or {@link #NO_RANK}
     */
    public Builder add(
        String item, String location, double quantity, double rank, @Nullable Object reference) {
      if (Double.isNaN(rank)) {
        throw new InvalidInputException(
            "a rank of " + Limits.quote(item) + " is NaN; give a number, or leave the rank out");
      }
      rows.add(item, location, quantity, rank, reference);
      return this;
    }

    /** Whether a line finds its item in another letter case, as it does by default. */
    public Builder ignoreItemCase(boolean ignore) {
      ignoresCase = ignore;
      return this;
    }

    /**
     * Receives a sentence the first time that a list passes over a bin which its warehouse does not
     * know. By default that goes to the {@link System.Logger} named {@code io.pickpath}.
     */
    public Builder warnings(Consumer<String> receiver) {
      warnings = Objects.requireNonNull(receiver, "receiver");
      return this;
    }

    /** The stock. */
    public Stock build() {
      return new Stock(
          rows.build(ignoresCase),
          new UnknownBins(warnings, ConcurrentHashMap.newKeySet()),
          false,
          List.of());
    }
  }
}
