package io.pickpath.app.internal.job;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import java.util.Locale;

/** The speed by which a job turns lengths into hours, where the layout has no times. */
public final class WalkingSpeed {
  public static final Option<Double> OPTION =
      Option.number(
          "speed", "X", "Lengths walked in a second, if the layout has no times (default 1 m/s).");

  private WalkingSpeed() {}

  /** Returns it in the layout's unit. A unit that is not known is taken for a metre. */
  public static double of(NamedWarehouse site, Arguments arguments) {
    double speed = arguments.positive(OPTION).orElseGet(() -> unitsInMetre(site.unit()));

    if (site.isTimed() && arguments.has(OPTION)) {
      throw new InvalidInputException(
          "the layout has its own times. Leave out " + arguments.audience().spell(OPTION) + ".");
    }
    return speed;
  }

  /** Returns the assumption to state beside any hours. */
  public static String assumption(NamedWarehouse site, Arguments arguments) {
    return site.isTimed()
        ? "Seconds are by the layout's times"
        : ("Pickers are taken to walk " + site.length(of(site, arguments)) + " a second (")
            + (arguments.audience().spell(OPTION) + "), and handling is not counted");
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
