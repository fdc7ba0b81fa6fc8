package io.pickpath.app.internal.job;

import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.formats.internal.output.JsonOutput;

/** The coordinates of a route's walk in the JSON, for a host that draws its own map. */
public final class WalkJson {
  public static final Option<Boolean> OPTION =
      Option.flag("walk", "In JSON, add the coordinates of each walk, from its start to its end.");

  private WalkJson() {}

  /** Refuses the option where the format has no place for it. */
  public static boolean isWanted(Arguments arguments) {
    if (arguments.isSet(OPTION) && Format.of(arguments) != Format.JSON) {
      Audience audience = arguments.audience();
      throw new InvalidInputException(
          "only JSON holds the walk. Use "
              + audience.spell(Format.OPTION)
              + " json, or leave "
              + audience.spell(OPTION)
              + " out.");
    }
    return arguments.isSet(OPTION);
  }

  public static void write(Route route, JsonOutput json) {
    json.beginArray("walk");
    for (Point point : route.walk()) {
      json.beginObject().field("x", point.x()).field("y", point.y());
      if (!point.storey().isEmpty()) {
        json.field("storey", point.storey());
      }
      json.end();
    }
    json.end();
  }
}
