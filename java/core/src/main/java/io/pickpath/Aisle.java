package io.pickpath;

import io.pickpath.internal.floor.WalkwaySpec;
import java.util.Optional;
import java.util.OptionalDouble;

/** An aisle: a walkway along y, with locations on it. Immutable: each refinement returns a copy. */
public final class Aisle {
  private final WalkwaySpec spec;

  private Aisle(WalkwaySpec spec) {
    this.spec = spec;
  }

  /** A two-way aisle at this x that spans every cross aisle. */
  public static Aisle at(String name, double x) {
    return new Aisle(WalkwaySpec.at("aisle", name, "x", x));
  }

  /** This aisle, beginning at the named cross aisle: its end with the lower y. */
  public Aisle from(String crossAisle) {
    return new Aisle(spec.beginningAt(crossAisle));
  }

  /** This aisle, ending at the named cross aisle: its end with the higher y. */
  public Aisle to(String crossAisle) {
    return new Aisle(spec.endingAt(crossAisle));
  }

  /** This aisle, to be walked only {@link Direction#UP} or only {@link Direction#DOWN}. */
  public Aisle oneWay(Direction direction) {
    return new Aisle(spec.oneWay(direction, Direction.UP, Direction.DOWN));
  }

  /** This aisle, with a speed of its own for a layout with {@link Times}. */
  public Aisle speed(double speed) {
    return new Aisle(spec.atSpeed(speed));
  }

  /** The name. */
  public String name() {
    return spec.name();
  }

  /** The x of its centre line. */
  public double x() {
    return spec.coordinate();
  }

  /** The cross aisle at which it begins, unless that is the first. */
  public Optional<String> from() {
    return Optional.ofNullable(spec.from());
  }

  /** The cross aisle at which it ends, unless that is the last. */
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
