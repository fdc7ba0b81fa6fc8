package io.pickpath;

import io.pickpath.internal.floor.WalkwaySpec;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A cross aisle: a walkway along x that joins aisles. Immutable: each refinement returns a copy.
 */
public final class CrossAisle {
  private final WalkwaySpec spec;

  private CrossAisle(WalkwaySpec spec) {
    this.spec = spec;
  }

  /** A two-way cross aisle at this y that spans every aisle. */
  public static CrossAisle at(String name, double y) {
    return new CrossAisle(WalkwaySpec.at("cross aisle", name, "y", y));
  }

  /** This cross aisle, beginning at the named aisle: its end with the lower x. */
  public CrossAisle from(String aisle) {
    return new CrossAisle(spec.beginningAt(aisle));
  }

  /** This cross aisle, ending at the named aisle: its end with the higher x. */
  public CrossAisle to(String aisle) {
    return new CrossAisle(spec.endingAt(aisle));
  }

  /** This cross aisle, to be walked only {@link Direction#RIGHT} or only {@link Direction#LEFT}. */
  public CrossAisle oneWay(Direction direction) {
    return new CrossAisle(spec.oneWay(direction, Direction.RIGHT, Direction.LEFT));
  }

  /** This cross aisle, with a speed of its own for a layout with {@link Times}. */
  public CrossAisle speed(double speed) {
    return new CrossAisle(spec.atSpeed(speed));
  }

  /** The name. */
  public String name() {
    return spec.name();
  }

  /** The y of its centre line. */
  public double y() {
    return spec.coordinate();
  }

  /** The aisle at which it begins, unless that is the first. */
  public Optional<String> from() {
    return Optional.ofNullable(spec.from());
  }

  /** The aisle at which it ends, unless that is the last. */
  public Optional<String> to() {
    return Optional.ofNullable(spec.to());
  }

  /** The only direction allowed, if it is one-way. */
  public Optional<Direction> oneWay() {
    return Optional.ofNullable(spec.direction());
  }

  /** Its own speed, if it has one. */
  public OptionalDouble speed() {
    return spec.pace().speed();
  }

  WalkwaySpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return spec.label();
  }
}
