package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.Direction;
import io.pickpath.Layout;
import io.pickpath.formats.internal.json.JsonValue;
import java.util.Locale;

/** A file's words for along and across the aisles, which are y and x unless those run along x. */
record Axes(String across, String along) {
  static Axes of(boolean aislesAlongX) {
    return aislesAlongX ? new Axes("y", "x") : new Axes("x", "y");
  }

  static Axes of(Layout layout) {
    return of(layout instanceof AisleLayout grid && grid.hasAislesAlongX());
  }

  /** Those of a layout's or a storey's entry in a file. */
  static Axes of(JsonValue floor) {
    return of(floor.has("aislesAlong") && floor.get("aislesAlong").oneOf("x", "y").equals("x"));
  }

  boolean isTurned() {
    return along.equals("x");
  }

  String word(Direction direction) {
    Direction turned =
        switch (direction) {
          case UP -> Direction.RIGHT;
          case DOWN -> Direction.LEFT;
          case RIGHT -> Direction.UP;
          case LEFT -> Direction.DOWN;
        };
    return (isTurned() ? turned : direction).name().toLowerCase(Locale.ROOT);
  }
}
