package io.pickpath.app.internal.job;

import io.pickpath.InvalidInputException;
import io.pickpath.Times;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.Decimals;
import java.util.Locale;
import java.util.Optional;

/**
 * How replays, slotting and studies turn a walk into time.
 *
 * @param speed in the layout's unit a second
 * @param unit that unit's name; empty if the layout gives none
 * @param isTimed whether the layout has times, whose speed this then is
 */
public record WalkingSpeed(double speed, String unit, boolean isTimed) {
  public static final Option<Double> OPTION =
      Option.number(
          "speed", "X", "Lengths walked in a second, if the layout has no times (default 1 m/s).");

  private static final double SECONDS_PER_HOUR = 3600;

  /** By default it is a metre a second. A unit that is not known is taken for a metre. */
  public static WalkingSpeed of(NamedWarehouse site, Arguments arguments) {
    Optional<Double> given = arguments.positive(OPTION);
    Optional<Double> own = site.warehouse().layout().times().map(Times::speed);
    if (own.isPresent() && given.isPresent()) {
      throw new InvalidInputException(
          "the layout has its own times. Leave out " + arguments.audience().spell(OPTION) + ".");
    }
    double speed = own.or(() -> given).orElseGet(() -> unitsInMetre(site.unit()));
    return new WalkingSpeed(speed, site.unit(), own.isPresent());
  }

  /** Returns what a route's {@link Labour#cost} is divided by to give seconds. */
  public double costPerSecond() {
    return isTimed ? 1 : speed;
  }

  /** Returns the hours of walking this far, without any handling. */
  public double hours(double length) {
    return length / speed / SECONDS_PER_HOUR;
  }

  /** Returns the assumption to state beside hours that come from costs. */
  public String assumption(Audience audience) {
    return isTimed
        ? "Seconds are by the layout's times"
        : "Pickers are taken to walk "
            + this
            + " ("
            + audience.spell(OPTION)
            + "), and handling is not counted";
  }

  /** Returns "1.2 m a second". */
  @Override
  public String toString() {
    String units = speed == 1 ? "layout unit" : "layout units";
    return Decimals.exact(speed) + " " + (unit.isEmpty() ? units : unit) + " a second";
  }

  private static double unitsInMetre(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "mm" -> 1000;
      case "cm" -> 100;
      case "in", "inch", "inches" -> 39.37;
      case "ft", "foot", "feet" -> 3.281;
      default -> 1;
    };
  }
}
