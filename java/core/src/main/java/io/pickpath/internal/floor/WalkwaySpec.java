package io.pickpath.internal.floor;

import io.pickpath.Direction;
import io.pickpath.InvalidInputException;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an aisle and a cross aisle have in common. */
public record WalkwaySpec(
    String kind,
    String name,
    double coordinate,
    @Nullable String from,
    @Nullable String to,
    @Nullable Direction direction,
    WalkwayPace pace) {

  public static WalkwaySpec at(String kind, String name, String axis, double coordinate) {
    Limits.requireName(name, kind + " name");
    double rounded =
        Lengths.toUnits(Lengths.toTicks(coordinate, axis + " of " + kind + " '" + name + "'"));
    return new WalkwaySpec(kind, name, rounded, null, null, null, WalkwayPace.USUAL);
  }

  public WalkwaySpec beginningAt(String other) {
    Limits.requireName(other, "'from' of " + label());
    return new WalkwaySpec(kind, name, coordinate, other, to, direction, pace);
  }

  public WalkwaySpec endingAt(String other) {
    Limits.requireName(other, "'to' of " + label());
    return new WalkwaySpec(kind, name, coordinate, from, other, direction, pace);
  }

  public WalkwaySpec oneWay(Direction wanted, Direction rising, Direction falling) {
    if (wanted != rising && wanted != falling) {
      String choice = wanted + "; use " + rising + " or " + falling;
      throw new InvalidInputException(
          label() + " cannot be one-way " + choice.toLowerCase(Locale.ROOT));
    }
    return new WalkwaySpec(kind, name, coordinate, from, to, wanted, pace);
  }

  public WalkwaySpec atSpeed(double speed) {
    return new WalkwaySpec(
        kind, name, coordinate, from, to, direction, WalkwayPace.ofSpeed(speed, label()));
  }

  public String label() {
    return kind + " '" + name + "'";
  }
}
