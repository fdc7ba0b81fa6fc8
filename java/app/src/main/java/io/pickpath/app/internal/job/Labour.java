package io.pickpath.app.internal.job;

import io.pickpath.Route;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.Decimals;
import java.util.OptionalDouble;

/**
 * What routes take, as reports show it: their length and, where the layout has times, their
 * seconds. A saving is in the one that was minimised.
 */
public record Labour(double length, OptionalDouble seconds) {
  public static final Labour NONE = new Labour(0, OptionalDouble.empty());

  public static Labour of(Route route) {
    return new Labour(route.length(), route.seconds());
  }

  /** Returns what the route's list takes in the order given. */
  public static Labour asGiven(Route route) {
    return new Labour(route.lengthAsGiven(), route.secondsAsGiven());
  }

  /** Returns what a list that was routed with a stock takes without a choice of bins. */
  public static Labour fromFirstBins(Route route) {
    return new Labour(route.lengthFromFirstBins().orElseThrow(), route.secondsFromFirstBins());
  }

  /** Returns the seconds, or else the length; infinite if there is no such walk. */
  public double cost() {
    return seconds.orElse(length);
  }

  public Labour plus(Labour other) {
    return new Labour(
        sum(length, other.length),
        seconds.isEmpty() && other.seconds.isEmpty()
            ? seconds
            : OptionalDouble.of(sum(seconds.orElse(0), other.seconds.orElse(0))));
  }

  /** Returns "184 m", or with times "4 min 32 s for 184 m". */
  public String shown(NamedWarehouse site) {
    if (seconds.isEmpty()) {
      return site.length(length);
    }
    return (Decimals.duration(cost()) + (site.unit().isEmpty() ? " for length " : " for "))
        + site.length(length);
  }

  /** Returns "23.5% shorter", or with times "23.5% less time". */
  public String saving(Labour baseline) {
    return baseline.seconds.isEmpty()
        ? Decimals.saving(length, baseline.length)
        : Decimals.timeSaving(cost(), baseline.cost());
  }

  /** In thousandths, which add up exactly. */
  private static double sum(double a, double b) {
    return (Math.rint(a * 1000) + Math.rint(b * 1000)) / 1000;
  }
}
