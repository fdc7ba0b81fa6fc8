package io.pickpath.formats;

import io.pickpath.Route;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.picture.FloorPicture;
import java.util.List;

/** Draws routes. */
public final class RoutePictures {
  private RoutePictures() {}

  /**
   * Returns a standalone SVG picture of the floor with the walk, its direction and its numbered
   * stops. It holds no script, and may also stand inside an HTML page.
   */
  public static String svg(Warehouse warehouse, Route route) {
    return new FloorPicture(warehouse, List.of(route)).svg(route);
  }
}
