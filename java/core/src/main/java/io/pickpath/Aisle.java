package io.pickpath;

import java.util.Optional;

/** An aisle: a walkway along y, with locations on it. Immutable: each refinement returns a copy. */
public final class Aisle {
  private final Lane lane;

  private Aisle(Lane lane) {
    this.lane = lane;
  }

  /** A two-way aisle at this x that spans every cross aisle. */
  public static Aisle at(String name, double x) {
    return new Aisle(Lane.at("aisle", name, "x", x));
  }

  /** This aisle, beginning at the named cross aisle: its end with the lower y. */
  public Aisle from(String crossAisle) {
    return new Aisle(lane.beginningAt(crossAisle));
  }

  /** This aisle, ending at the named cross aisle: its end with the higher y. */
  public Aisle to(String crossAisle) {
    return new Aisle(lane.endingAt(crossAisle));
  }

  /** This aisle, to be walked only {@link Direction#UP} or only {@link Direction#DOWN}. */
  public Aisle oneWay(Direction direction) {
    return new Aisle(lane.oneWay(direction, Direction.UP, Direction.DOWN));
  }

  /** The name. */
  public String name() {
    return lane.name();
  }

  /** The x of its centre line. */
  public double x() {
    return lane.coordinate();
  }

  /** The cross aisle at which it begins, unless that is the first. */
  public Optional<String> from() {
    return Optional.ofNullable(lane.from());
  }

  /** The cross aisle at which it ends, unless that is the last. */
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
