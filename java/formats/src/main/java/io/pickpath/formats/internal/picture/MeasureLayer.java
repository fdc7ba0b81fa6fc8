package io.pickpath.formats.internal.picture;

import io.pickpath.AisleLayout;
import io.pickpath.Point;
import io.pickpath.Walkway;
import io.pickpath.formats.internal.output.Decimals;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Draws a ruler below the floor and one to its right. Their ticks are the aisles and cross aisles,
 * or round numbers on a graph. Coordinates stand outside a ruler, and the gaps between them inside.
 */
final class MeasureLayer {
  private static final double FROM_EDGE = 42;
  private static final int MOST_ROUND_TICKS = 10;

  private MeasureLayer() {}

  static void draw(Panel panel, String unit, Svg svg) {
    Projection projection = panel.projection;
    String in = unit.isEmpty() ? "" : " (" + unit + ")";
    svg.open(
        "g",
        "class",
        "measures",
        "font-size",
        10,
        "fill",
        FloorLayer.NAME,
        "text-anchor",
        "middle");
    svg.open(
        "g", "transform", "translate(0 " + Decimals.tenths(projection.height() - FROM_EDGE) + ")");
    ruler(panel, Point::x, x -> projection.of(Point.of(x, 0)).x(), "x" + in, svg);
    // Turned, the second ruler is drawn like the first, with its outside to the right.
    String corner = new Pixel(projection.width() - FROM_EDGE, projection.height()).path();
    svg.close("g").open("g", "transform", "translate(" + corner + ")rotate(-90)");
    ruler(
        panel,
        Point::y,
        y -> projection.height() - projection.of(Point.of(0, y)).y(),
        "y" + in,
        svg);
    svg.close("g").close("g");
  }

  private static void ruler(
      Panel panel, ToDoubleFunction<Point> axis, DoubleUnaryOperator pixel, String name, Svg svg) {
    boolean hasAisles = panel.layout instanceof AisleLayout;
    double low = axis.applyAsDouble(panel.projection.lowest());
    double high = axis.applyAsDouble(panel.projection.highest());
    StringBuilder path = new StringBuilder();
    path.append(
        Svg.line(new Pixel(pixel.applyAsDouble(low), 0), new Pixel(pixel.applyAsDouble(high), 0)));
    double taken = Double.NEGATIVE_INFINITY;
    double previous = low;
    for (double tick : hasAisles ? walkwayTicks(panel, axis) : roundTicks(low, high)) {
      double at = pixel.applyAsDouble(tick);
      path.append(Svg.line(new Pixel(at, -4), new Pixel(at, 4)));
      String coordinate = Decimals.format(tick);
      if (at - width(coordinate) / 2 > taken) {
        svg.withText("text", coordinate, "x", at, "y", 16, "font-weight", 600);
        taken = at + width(coordinate) / 2;
      }
      String gap = Decimals.format(tick - previous);
      double from = pixel.applyAsDouble(previous);
      if (hasAisles && at - from > width(gap)) {
        svg.withText("text", gap, "x", (from + at) / 2, "y", -4, "font-style", "italic");
      }
      previous = tick;
    }
    svg.stroke(path, FloorLayer.SIGN, 1, "butt");
    svg.withText(
        "text",
        name + ": " + Decimals.format(high - low) + " in all",
        "x",
        pixel.applyAsDouble((low + high) / 2),
        "y",
        32);
  }

  private static double width(String text) {
    return 6.0 * text.length() + 6;
  }

  private static SortedSet<Double> walkwayTicks(Panel panel, ToDoubleFunction<Point> axis) {
    SortedSet<Double> ticks = new TreeSet<>();
    for (Walkway walkway : panel.walkways) {
      ticks.add(axis.applyAsDouble(walkway.from()));
      ticks.add(axis.applyAsDouble(walkway.to()));
    }
    return ticks;
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private static SortedSet<Double> roundTicks(double low, double high) {
    double least = Math.max(1e-3, (high - low) / MOST_ROUND_TICKS);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    SortedSet<Double> ticks = new TreeSet<>();
    for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
      ticks.add(i * step);
    }
    return ticks;
  }
}
