package io.pickpath;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line of a pick list at its position in a {@link Route}. Lines that share a location each have
 * one, and a line that draws on several bins of a {@link Stock} has one for each.
 */
public final class Stop {
  private final Route route;
  private final int index;

  Stop(Route route, int index) {
    this.route = route;
    this.index = index;
  }

  /** The position in walking order, from 1. */
  public int sequence() {
    return index + 1;
  }

  /** The index of the line in the list as given, from 0. */
  public int lineIndex() {
    return route.lineIndexAt(index);
  }

  /** The location code, exactly as the line gave it, or that of the chosen bin. */
  public String location() {
    return route.codeAt(index);
  }

  /** The item to take; empty if the line has none, or the list was routed without a stock. */
  public Optional<String> item() {
    return route.itemAt(index);
  }

  /** How much of the {@link #item} to take here; 0 if there is no item. */
  public double quantity() {
    return route.quantityAt(index);
  }

  /**
   * The rows of the {@link Stock} that give the {@link #quantity}, each with its part, by rank and
   * then as added. Empty if there is no item, or the line's own bin is taken on trust.
   */
  public Map<StockRow, Double> rows() {
    return route.rowsAt(index);
  }

  /** The length of the walk from the stop before, or from the start; 0 for an unknown location. */
  public double legLength() {
    return route.legAt(index);
  }

  /**
   * Where the picker stands.
   *
   * @throws IllegalStateException unless {@link #isKnown}
   */
  public Point position() {
    if (!isKnown()) {
      throw new IllegalStateException("'" + location() + "' is unknown and has no position");
    }
    return route.positionAt(index);
  }

  /** False for a line kept by {@link PickRouter.Builder#keepUnknownLocations}. */
  public boolean isKnown() {
    return route.isKnownAt(index);
  }

  /** Whether the other is the same stop of the same route object. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stop that && route.equals(that.route) && index == that.index;
  }

  @Override
  public int hashCode() {
    return 31 * route.hashCode() + index;
  }

  @Override
  public String toString() {
    return sequence() + ". " + location();
  }
}
