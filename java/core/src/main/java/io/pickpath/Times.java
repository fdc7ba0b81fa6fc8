package io.pickpath;

import io.pickpath.internal.Limits;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How fast a site's pickers travel, and how long they take over all else. On a layout with times,
 * routes, the choice of bins and carts minimise seconds in place of length. Immutable: each
 * refinement returns a copy. A wrong value throws {@link InvalidInputException}.
 */
public final class Times {
  private final double speed;
  private final double perList;
  private final double perStop;
  private final double perLine;
  private final Map<String, Double> levels;

  private Times(
      double speed, double perList, double perStop, double perLine, Map<String, Double> levels) {
    this.speed = speed;
    this.perList = perList;
    this.perStop = perStop;
    this.perLine = perLine;
    this.levels = levels;
  }

  /** Travel at this many of the layout's units a second, unless a walkway has its own speed. */
  public static Times atSpeed(double speed) {
    return new Times(Limits.requireSpeed(speed, "the site"), 0, 0, 0, Map.of());
  }

  /** These times, with seconds for each route, such as fetching a cart and handing it over. */
  public Times perList(double seconds) {
    return new Times(speed, Limits.requireSeconds(seconds, "a list"), perStop, perLine, levels);
  }

  /** These times, with seconds for each time that the picker comes to another location. */
  public Times perStop(double seconds) {
    return new Times(speed, perList, Limits.requireSeconds(seconds, "a stop"), perLine, levels);
  }

  /** These times, with seconds for each {@link Stop} of a route, also at one location. */
  public Times perLine(double seconds) {
    return new Times(speed, perList, perStop, Limits.requireSeconds(seconds, "a line"), levels);
  }

  /**
   * These times, with further seconds for coming to a location on this shelf level. Letter case,
   * padding and leading zeros of a level do not matter.
   */
  public Times level(String level, double seconds) {
    Limits.requireName(level, "level");
    Map<String, Double> more = new LinkedHashMap<>(levels);
    more.put(level, Limits.requireSeconds(seconds, "level " + Limits.quote(level)));
    return new Times(speed, perList, perStop, perLine, Collections.unmodifiableMap(more));
  }

  /** The layout's units a second. */
  public double speed() {
    return speed;
  }

  /** The seconds for each route. */
  public double perList() {
    return perList;
  }

  /** The seconds for coming to another location. */
  public double perStop() {
    return perStop;
  }

  /** The seconds for each line. */
  public double perLine() {
    return perLine;
  }

  /** The further seconds by shelf level, in the order given. */
  public Map<String, Double> levels() {
    return levels;
  }
}
