package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import java.util.List;

/** Tints each closed piece and puts a no-entry sign on it, so that a detour explains itself. */
final class ClosureLayer {
  private static final String TINT = "#f3c1c1";
  private static final String SIGN = "#c62828";

  private ClosureLayer() {}

  static void draw(List<List<Point>> pieces, Panel panel, Svg svg) {
    StringBuilder lines = new StringBuilder();
    StringBuilder discs = new StringBuilder();
    StringBuilder bars = new StringBuilder();
    for (List<Point> ends : pieces) {
      // Of a closed link, only one end is on this storey.
      List<Point> here = ends.stream().filter(panel::holds).toList();
      if (here.isEmpty()) {
        continue;
      }
      Pixel from = panel.projection.of(here.get(0));
      Pixel to = panel.projection.of(here.get(here.size() - 1));
      // The sign on a link stands beside the link's own mark.
      String middle = "M" + from.halfwayTo(to).path() + (here.size() == 1 ? "m-11 -11" : "");
      lines.append(Svg.line(from, to));
      discs.append(middle).append("h0");
      bars.append(middle).append("m-4.5 0h9");
    }
    if (lines.length() == 0) {
      return;
    }
    svg.open("g").withText("title", "Closed");
    svg.stroke(lines, TINT, 8, "butt").stroke(discs, SIGN, 15, "round");
    svg.stroke(bars, "#fff", 2.6, "butt").close("g");
  }
}
