package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.WalkwayPace;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Stairs, a lift or a passage between two places of a {@link StoreyLayout}. No location lies on it.
 * Immutable: each refinement returns a copy.
 */
public final class Link {
  private final String name;
  private final Place from;
  private final Place to;
  private final long ticks;
  private final boolean oneWay;
  private final WalkwayPace pace;

  private Link(String name, Place from, Place to, long ticks, boolean oneWay, WalkwayPace pace) {
    this.name = name;
    this.from = Objects.requireNonNull(from, "from");
    this.to = Objects.requireNonNull(to, "to");
    this.ticks = ticks;
    this.oneWay = oneWay;
    this.pace = pace;
  }

  /**
   * A two-way link of any length from 0. Links may share a name, as the stretches of one lift do;
   * {@link Closure#link} then closes them all.
   */
  public static Link between(String name, Place from, Place to, double length) {
    String label = "link " + Limits.quote(Limits.requireName(name, "link's name"));
    return new Link(name, from, to, Lengths.ofWalkway(length, label), false, WalkwayPace.USUAL);
  }

  /** This link, to be taken only from {@link #from} to {@link #to}. */
  public Link oneWay() {
    return new Link(name, from, to, ticks, true, pace);
  }

  /** This link, with a speed of its own for a layout with {@link Times}. */
  public Link speed(double speed) {
    return new Link(name, from, to, ticks, oneWay, WalkwayPace.ofSpeed(speed, toString()));
  }

  /** This link, taking these seconds whatever its length, for a layout with {@link Times}. */
  public Link seconds(double seconds) {
    return new Link(name, from, to, ticks, oneWay, WalkwayPace.ofSeconds(seconds, toString()));
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** One end: the entrance, if the link is one-way. */
  public Place from() {
    return from;
  }

  /** The other end. */
  public Place to() {
    return to;
  }

  /** The length walked. */
  public double length() {
    return Lengths.toUnits(ticks);
  }

  /** Whether it may be taken only from {@link #from} to {@link #to}. */
  public boolean isOneWay() {
    return oneWay;
  }

  /** Its own speed, if it has one. */
  public OptionalDouble speed() {
    return pace.speed();
  }

  /** Its seconds, if they were given outright. */
  public OptionalDouble seconds() {
    return pace.seconds();
  }

  long ticks() {
    return ticks;
  }

  WalkwayPace pace() {
    return pace;
  }

  @Override
  public String toString() {
    return "link " + Limits.quote(name);
  }
}
