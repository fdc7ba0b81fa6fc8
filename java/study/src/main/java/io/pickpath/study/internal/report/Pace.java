package io.pickpath.study.internal.report;

import io.pickpath.InvalidInputException;
import java.math.BigDecimal;

/**
 * A walking speed in the layout's unit a second.
 *
 * @param unit the unit's name; empty if the layout gives none
 */
public record Pace(double speed, String unit) {
  private static final double SECONDS_PER_HOUR = 3600;

  /** Checks the speed. */
  public Pace {
    if (!(speed > 0 && Double.isFinite(speed))) {
      throw new InvalidInputException(
          "the speed is " + speed + "; give the layout's units walked in a second, such as 1.2");
    }
  }

  double hours(double distance) {
    return distance / speed / SECONDS_PER_HOUR;
  }

  @Override
  public String toString() {
    String number = BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString();
    String units = speed == 1 ? "layout unit" : "layout units";
    return number + " " + (unit.isEmpty() ? units : unit) + " a second";
  }
}
