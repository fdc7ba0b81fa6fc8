package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a walk with arrows. It keeps to the right, so that the way in and the way out both show.
 */
final class WalkLayer {
  static final String COLOUR = "#1668dc";

  private static final double KEEP_RIGHT = 3.5;
  private static final double SHORTEST_WITH_ARROW = 26;
  private static final double BETWEEN_ARROWS = 130;

  private WalkLayer() {}

  static void draw(List<Point> walk, Projection projection, Svg svg) {
    List<Pixel> corners = corners(walk, projection);
    StringBuilder line = new StringBuilder();
    StringBuilder arrows = new StringBuilder();
    for (int i = 0; i + 1 < corners.size(); i++) {
      Pixel from = corners.get(i);
      Pixel to = corners.get(i + 1);
      Pixel direction = from.toward(to);
      Pixel start = from.plus(direction.right(), KEEP_RIGHT);
      if (i == 0) {
        line.append('M').append(start.path());
      }
      Pixel next = i + 2 < corners.size() ? to.toward(corners.get(i + 2)) : direction;
      line.append(turn(to, direction, next));
      double length = from.distanceTo(to);
      long count =
          length < SHORTEST_WITH_ARROW ? 0 : Math.max(1, Math.round(length / BETWEEN_ARROWS));
      for (int a = 0; a < count; a++) {
        // Off centre, so that the arrows of the way in and the way out do not touch.
        arrows.append(
            Svg.arrow(start.plus(direction, length * (a + 0.62) / count), direction, 5.5));
      }
    }
    svg.stroke(line, COLOUR, 2.4, "round").empty("path", "d", arrows, "fill", COLOUR);
  }

  private static String turn(Pixel corner, Pixel in, Pixel out) {
    double cosine = in.dot(out);
    if (cosine > -0.75) {
      double mitre = KEEP_RIGHT / (1 + cosine);
      return "L" + corner.plus(in.right(), mitre).plus(out.right(), mitre).path();
    }
    return "L"
        + corner.plus(in.right(), KEEP_RIGHT).path()
        + "A"
        + KEEP_RIGHT
        + " "
        + KEEP_RIGHT
        + " 0 0 0 "
        + corner.plus(out.right(), KEEP_RIGHT).path();
  }

  /** Returns the points at which the walk starts, turns and ends. */
  private static List<Pixel> corners(List<Point> walk, Projection projection) {
    List<Pixel> corners = new ArrayList<>();
    for (Point point : walk) {
      Pixel pixel = projection.of(point);
      int last = corners.size() - 1;
      if (last >= 0 && corners.get(last).distanceTo(pixel) < 0.05) {
        continue;
      }
      if (last >= 1
          && corners.get(last - 1).toward(corners.get(last)).dot(corners.get(last).toward(pixel))
              > 0.99999) {
        corners.remove(last);
      }
      corners.add(pixel);
    }
    return corners;
  }
}
