package io.pickpath.formats.internal.picture;

import io.pickpath.formats.internal.output.Decimals;
import java.util.List;

/**
 * Draws a heat map and its key. Shades grow darker with the amount, so they also print in grey.
 * Their bounds grow with the square, since a few places hold most of the picks.
 */
final class HeatLayer {
  private static final List<String> SHADES =
      List.of("#fddc8c", "#fdb34e", "#f5822a", "#dc4c14", "#a8230d", "#5f0d12");
  private static final double KEY_STEP = 34;
  private static final double LARGEST_DOT = 13;

  private HeatLayer() {}

  static void draw(HeatMap heat, double most, Panel panel, Svg svg) {
    if (most <= 0) {
      return;
    }
    shade(heat.walked(), most, 8, "butt", panel, svg);
    List<HeatMap.Stretch> points = heat.points();
    double area = (double) panel.projection.width() * panel.projection.height();
    double size = Math.max(4, Math.min(LARGEST_DOT, 0.4 * Math.sqrt(area / (points.size() + 1))));
    shade(points, most, size, "round", panel, svg);
    key(heat.unit(), most, panel.projection.height() - 20, svg);
  }

  /** Keeps labels off the darkest places, which tend to lie beside the depot and the lifts. */
  static void keepClear(HeatMap heat, double most, Panel panel, Badges badges) {
    for (HeatMap.Stretch point : heat.points()) {
      if (point.amount() > bound(SHADES.size() / 2, most) && panel.holds(point.from())) {
        badges.cover(panel.projection.of(point.from()), LARGEST_DOT, LARGEST_DOT);
      }
    }
  }

  private static void shade(
      List<HeatMap.Stretch> stretches,
      double most,
      double width,
      String cap,
      Panel panel,
      Svg svg) {
    List<StringBuilder> paths = SHADES.stream().map(shade -> new StringBuilder()).toList();
    for (HeatMap.Stretch stretch : stretches) {
      if (panel.holds(stretch.from())) {
        int shade = 0;
        while (stretch.amount() > bound(shade, most)) {
          shade++;
        }
        paths
            .get(shade)
            .append(
                Svg.line(panel.projection.of(stretch.from()), panel.projection.of(stretch.to())));
      }
    }
    for (int shade = 0; shade < SHADES.size(); shade++) {
      svg.stroke(paths.get(shade), SHADES.get(shade), width, cap);
    }
  }

  /** The largest amount that has a shade: a whole number, and above that of the shade before. */
  private static double bound(int shade, double most) {
    return Math.max(
        shade + 1, Math.ceil(most * Math.pow(shade + 1, 2) / Math.pow(SHADES.size(), 2)));
  }

  private static void key(String unit, double most, double top, Svg svg) {
    svg.open("g", "font-size", 10, "fill", FloorLayer.NAME);
    double x = 10;
    for (int shade = 0; shade == 0 || bound(shade - 1, most) < most; shade++) {
      svg.empty(
          "rect", "x", x, "y", top, "width", KEY_STEP, "height", 6, "fill", SHADES.get(shade));
      x += KEY_STEP;
      svg.withText(
          "text", Decimals.format(bound(shade, most)), "x", x, "y", top + 16, "text-anchor", "end");
    }
    svg.withText("text", unit + ", at most", "x", x + 6, "y", top + 16).close("g");
  }
}
