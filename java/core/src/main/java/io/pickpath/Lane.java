package io.pickpath;

import io.pickpath.internal.Limits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an aisle and a cross aisle have in common. */
record Lane(
    String kind,
    String name,
    double coordinate,
    @Nullable String from,
    @Nullable String to,
    @Nullable Direction direction) {

  static Lane at(String kind, String name, String axis, double coordinate) {
    Limits.requireName(name, kind + " name");
    double rounded = Point.rounded(coordinate, axis + " of " + kind + " '" + name + "'");
    return new Lane(kind, name, rounded, null, null, null);
  }

  Lane beginningAt(String other) {
    Limits.requireName(other, "'from' of " + label());
    return new Lane(kind, name, coordinate, other, to, direction);
  }

  Lane endingAt(String other) {
    Limits.requireName(other, "'to' of " + label());
    return new Lane(kind, name, coordinate, from, other, direction);
  }

  Lane oneWay(Direction wanted, Direction rising, Direction falling) {
    if (wanted != rising && wanted != falling) {
      String choice = wanted + "; use " + rising + " or " + falling;
      throw new InvalidInputException(
          label() + " cannot be one-way " + choice.toLowerCase(Locale.ROOT));
    }
    return new Lane(kind, name, coordinate, from, to, wanted);
  }

  String label() {
    return kind + " '" + name + "'";
  }
}
