package io.pickpath;

import java.util.Optional;

/**
 * A cross aisle: a walkway along x that joins aisles. Immutable: each refinement returns a copy.
 */
public final class CrossAisle {
  private final Lane lane;

  private CrossAisle(Lane lane) {
    this.lane = lane;
  }

  /** A two-way cross aisle at this y that spans every aisle. */
  public static CrossAisle at(String name, double y) {
    return new CrossAisle(Lane.at("cross aisle", name, "y", y));
  }

  /** This cross aisle, beginning at the named aisle: its end with the lower x. */
  public CrossAisle from(String aisle) {
    return new CrossAisle(lane.beginningAt(aisle));
  }

  /** This cross aisle, ending at the named aisle: its end with the higher x. */
  public CrossAisle to(String aisle) {
    return new CrossAisle(lane.endingAt(aisle));
  }

  /** This cross aisle, to be walked only {@link Direction#RIGHT} or only {@link Direction#LEFT}. */
  public CrossAisle oneWay(Direction direction) {
    return new CrossAisle(lane.oneWay(direction, Direction.RIGHT, Direction.LEFT));
  }

  /** The name. */
  public String name() {
    return lane.name();
  }

  /** The y of its centre line. */
  public double y() {
    return lane.coordinate();
  }

  /** The aisle at which it begins, unless that is the first. */
  public Optional<String> from() {
    return Optional.ofNullable(lane.from());
  }

  /** The aisle at which it ends, unless that is the last. */
  public Optional<String> to() {
    return Optional.ofNullable(lane.to());
  }

  /** The only direction allowed, if it is one-way. */
  public Optional<Direction> oneWay() {
    return Optional.ofNullable(lane.direction());
  }

  Lane lane() {
    return lane;
  }

  @Override
  public String toString() {
    return lane.label();
  }
}
