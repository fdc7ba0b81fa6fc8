package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import io.pickpath.Stop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Draws the stops as dots, with their numbers on badges that cover neither dots nor each other. */
final class StopLayer {
  static final String STOP = "#d9480f";

  private static final String TERMINAL = "#14304f";
  private static final double HEIGHT = 17;
  private static final int CELL = 2;
  private static final int FARTHEST_SHIFT = 6;
  private static final int MOST_IN_TOOLTIP = 12;

  private final Projection projection;
  private final Svg marks = new Svg();
  private final Svg badges = new Svg();
  private final StringBuilder leaders = new StringBuilder();

  /** Which squares of the picture, {@link #CELL} pixels a side, are covered. */
  private final BitSet covered = new BitSet();

  private StopLayer(Projection projection) {
    this.projection = projection;
  }

  static void draw(
      List<Stop> stops, List<Point> walk, Point depot, Projection projection, Svg svg) {
    StopLayer layer = new StopLayer(projection);
    List<List<Stop>> visits = visits(stops);
    for (List<Stop> visit : visits) {
      layer.cover(projection.of(visit.get(0).position()), 8, 8);
    }
    layer.terminal(depot, "Depot");
    if (!walk.isEmpty()) {
      Point start = walk.get(0);
      Point end = walk.get(walk.size() - 1);
      if (!start.equals(depot)) {
        layer.terminal(start, start.equals(end) ? "Start, end" : "Start");
      }
      if (!end.equals(start) && !end.equals(depot)) {
        layer.terminal(end, "End");
      }
    }
    for (List<Stop> visit : visits) {
      layer.stop(visit);
    }
    svg.stroke(layer.leaders, STOP, 1, "butt").markup(layer.marks.toString());
    svg.open("g", "font-size", 11, "font-weight", 700, "text-anchor", "middle");
    svg.markup(layer.badges.toString()).close("g");
  }

  /** Groups the stops that follow each other at one point. */
  private static List<List<Stop>> visits(List<Stop> stops) {
    List<List<Stop>> visits = new ArrayList<>();
    Point here = null;
    for (Stop stop : stops) {
      if (stop.isKnown()) {
        if (!stop.position().equals(here)) {
          here = stop.position();
          visits.add(new ArrayList<>());
        }
        visits.get(visits.size() - 1).add(stop);
      }
    }
    return visits;
  }

  private void terminal(Point point, String label) {
    Pixel at = projection.of(point);
    marks.empty(
        "rect",
        "x",
        at.x() - 7,
        "y",
        at.y() - 7,
        "width",
        14,
        "height",
        14,
        "rx",
        3,
        "fill",
        TERMINAL);
    cover(at, 14, 14);
    double width = 14 + 6.6 * label.length();
    Pixel below = new Pixel(at.x(), at.y() + 20);
    boolean atFront = at.y() > projection.height() - Projection.MARGIN - 2;
    Pixel centre = atFront && isFree(below, width) ? below : freeSpot(at, width);
    badge(centre == null ? below : centre, width, label, TERMINAL, label);
  }

  private void stop(List<Stop> visit) {
    Pixel at = projection.of(visit.get(0).position());
    int first = visit.get(0).sequence();
    String label = visit.size() == 1 ? "" + first : first + "–" + (first + visit.size() - 1);
    String tooltip =
        visit.stream()
            .limit(MOST_IN_TOOLTIP)
            .map(
                stop ->
                    stop.sequence()
                        + ". "
                        + stop.location()
                        + stop.item().map(": "::concat).orElse(""))
            .collect(Collectors.joining("\n"));
    marks.open("circle", "cx", at.x(), "cy", at.y(), "r", 3.6, "fill", STOP, "stroke", "#fff");
    marks.withText("title", tooltip).close("circle");
    double width = Math.max(HEIGHT, label.length() == 1 ? 0 : 6 + 7.2 * label.length());
    Pixel centre = freeSpot(at, width);
    if (centre != null) {
      leaders.append(Svg.line(at, centre));
      badge(centre, width, label, STOP, tooltip);
    }
  }

  /** Returns the nearest free place beside a point, or null in a crowd; the tooltip remains. */
  private @Nullable Pixel freeSpot(Pixel at, double width) {
    for (int step = 0; step <= 2 * FARTHEST_SHIFT; step++) {
      int shift = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      for (int side = 1; side >= -1; side -= 2) {
        Pixel centre = new Pixel(at.x() + side * (10 + width / 2), at.y() + shift * 6.0);
        if (isFree(centre, width)) {
          return centre;
        }
      }
    }
    return null;
  }

  private void badge(Pixel centre, double width, String label, String colour, String tooltip) {
    cover(centre, width, HEIGHT);
    badges.open("g").withText("title", tooltip);
    badges.empty(
        "rect",
        "x",
        centre.x() - width / 2,
        "y",
        centre.y() - HEIGHT / 2,
        "width",
        width,
        "height",
        HEIGHT,
        "rx",
        HEIGHT / 2,
        "fill",
        colour);
    badges.withText("text", label, "x", centre.x(), "y", centre.y() + 4, "fill", "#fff").close("g");
  }

  private boolean isFree(Pixel centre, double width) {
    if (centre.x() < width / 2 || centre.x() + width / 2 > projection.width()) {
      return false;
    }
    for (int row = cell(centre.y() - HEIGHT / 2); row <= cell(centre.y() + HEIGHT / 2); row++) {
      if (!covered
          .get(index(row, centre.x() - width / 2), index(row, centre.x() + width / 2) + 1)
          .isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void cover(Pixel centre, double width, double height) {
    for (int row = cell(centre.y() - height / 2); row <= cell(centre.y() + height / 2); row++) {
      covered.set(index(row, centre.x() - width / 2), index(row, centre.x() + width / 2) + 1);
    }
  }

  private int index(int row, double x) {
    return row * (projection.width() / CELL + 1) + cell(x);
  }

  private static int cell(double coordinate) {
    return (int) Math.max(0, coordinate / CELL);
  }
}
