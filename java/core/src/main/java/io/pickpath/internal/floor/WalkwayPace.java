package io.pickpath.internal.floor;

import io.pickpath.internal.Limits;
import java.util.OptionalDouble;

/** How long a walkway takes: by a speed of its own, by seconds given outright, or as usual. */
public record WalkwayPace(OptionalDouble speed, OptionalDouble seconds) {
  /** At the site's speed. */
  public static final WalkwayPace USUAL =
      new WalkwayPace(OptionalDouble.empty(), OptionalDouble.empty());

  public static WalkwayPace ofSpeed(double speed, String owner) {
    return new WalkwayPace(
        OptionalDouble.of(Limits.requireSpeed(speed, owner)), OptionalDouble.empty());
  }

  public static WalkwayPace ofSeconds(double seconds, String owner) {
    return new WalkwayPace(
        OptionalDouble.empty(), OptionalDouble.of(Limits.requireSeconds(seconds, owner)));
  }
}
