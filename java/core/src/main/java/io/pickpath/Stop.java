package io.pickpath;

import org.jspecify.annotations.Nullable;

/**
 * One line of a pick list at its turn in a {@link Route}. Lines that share a location each have
 * one.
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

  /** The location code, exactly as the line gave it. */
  public String location() {
    return route.codeAt(index);
  }

  /** The shortest walk from the stop before, or from the start; 0 for an unknown location. */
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
