package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rings the bins that hold an item of the list but were passed over, with a key to both marks. */
final class PassedBinLayer {
  private static final String RING = "#5d6b7e";
  private static final int MOST_IN_TOOLTIP = 12;

  private PassedBinLayer() {}

  static void draw(List<String> passed, Warehouse warehouse, Projection projection, Svg svg) {
    if (passed.isEmpty()) {
      return;
    }
    Map<Point, List<String>> byPoint = new LinkedHashMap<>();
    for (String bin : passed) {
      byPoint.computeIfAbsent(warehouse.position(bin), first -> new ArrayList<>()).add(bin);
    }
    svg.open("g", "class", "passed-bins", "fill", "#fff", "stroke", RING, "stroke-width", 1.4);
    byPoint.forEach(
        (point, bins) -> {
          Pixel at = projection.of(point);
          List<String> shown = bins.subList(0, Math.min(MOST_IN_TOOLTIP, bins.size()));
          svg.open("circle", "cx", at.x(), "cy", at.y(), "r", 3.2);
          svg.withText("title", "Not chosen: " + String.join(", ", shown)).close("circle");
        });
    svg.close("g").open("g", "font-size", 10, "fill", RING);
    svg.empty("circle", "cx", 14, "cy", 10, "r", 3.6, "fill", Badges.STOP);
    svg.withText("text", "chosen", "x", 22, "y", 13.5);
    svg.empty("circle", "cx", 72, "cy", 10, "r", 3.2, "fill", "#fff", "stroke", RING);
    svg.withText("text", "passed over", "x", 80, "y", 13.5).close("g");
  }
}
