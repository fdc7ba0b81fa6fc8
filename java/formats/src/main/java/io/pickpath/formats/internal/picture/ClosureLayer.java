package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import java.util.List;

/** Tints each closed piece and puts a no-entry sign on it, so that a detour explains itself. */
final class ClosureLayer {
  private static final String TINT = "#f3c1c1";
  private static final String SIGN = "#c62828";

  private ClosureLayer() {}

  static void draw(List<List<Point>> pieces, Projection projection, Svg svg) {
    if (pieces.isEmpty()) {
      return;
    }
    StringBuilder lines = new StringBuilder();
    StringBuilder discs = new StringBuilder();
    StringBuilder bars = new StringBuilder();
    for (List<Point> ends : pieces) {
      Pixel from = projection.of(ends.get(0));
      Pixel to = projection.of(ends.get(1));
      String middle = "M" + from.halfwayTo(to).path();
      lines.append(Svg.line(from, to));
      discs.append(middle).append("h0");
      bars.append(middle).append("m-4.5 0h9");
    }
    svg.open("g").withText("title", "Closed");
    svg.stroke(lines, TINT, 8, "butt").stroke(discs, SIGN, 15, "round");
    svg.stroke(bars, "#fff", 2.6, "butt").close("g");
  }
}
