package io.pickpath.internal.floor;

import io.pickpath.internal.Limits;
import java.util.OptionalDouble;

/** How long a walkway takes: by a speed of its own, by seconds given outright, or as usual. */
public record Pace(OptionalDouble speed, OptionalDouble seconds) {
  /** At the site's speed. */
  public static final Pace USUAL = new Pace(OptionalDouble.empty(), OptionalDouble.empty());

  public static Pace ofSpeed(double speed, String owner) {
    return new Pace(OptionalDouble.of(Limits.requireSpeed(speed, owner)), OptionalDouble.empty());
  }

  public static Pace ofSeconds(double seconds, String owner) {
    return new Pace(
        OptionalDouble.empty(), OptionalDouble.of(Limits.requireSeconds(seconds, owner)));
  }
}
