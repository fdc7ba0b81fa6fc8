package io.pickpath.formats.internal.picture;

import io.pickpath.AisleLayout;
import io.pickpath.Point;
import io.pickpath.Walkway;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws what does not depend on the route: racks, walkways, their names and one-way signs. */
final class FloorLayer {
  static final String FLOOR = "#f8f9fb";
  static final double LANE = 20;

  private static final String ROAD = "#e3e8ef";
  static final String SIGN = "#a3aebd";
  static final String NAME = "#5d6b7e";
  private static final int LONGEST_NAME = 12;

  private final Svg svg = new Svg();
  private final Projection projection;
  private final List<Walkway> walkways;

  private FloorLayer(Projection projection, List<Walkway> walkways) {
    this.projection = projection;
    this.walkways = walkways;
  }

  /** The bins are null unless the picture is one of bins; see {@link RackLayer}. */
  static String draw(Panel panel, @Nullable Collection<Point> bins) {
    Projection projection = panel.projection;
    List<Walkway> walkways = panel.walkways;
    FloorLayer layer = new FloorLayer(projection, walkways);
    layer.svg.empty(
        "rect",
        "width",
        projection.width(),
        "height",
        projection.height(),
        "rx",
        10,
        "fill",
        FLOOR);
    if (panel.layout instanceof AisleLayout grid) {
      List<Walkway> aisles = walkways.subList(0, grid.aisles().size());
      List<Walkway> crossAisles = walkways.subList(aisles.size(), walkways.size());
      boolean turned = grid.hasAislesAlongX();
      RackLayer.draw(aisles, crossAisles, turned, bins, projection, layer.svg);
      layer.walkways(FLOOR, LANE, "square");
      layer.walkways(bins != null ? SIGN : ROAD, 1, "butt");
      layer.names(turned ? crossAisles : aisles, turned ? aisles : crossAisles);
    } else {
      double width = Math.max(1, Math.min(14, 400 / Math.sqrt(walkways.size() + 1.0)));
      layer.walkways(ROAD, width, "round");
    }
    layer.oneWaySigns();
    if (!projection.isToScale()) {
      layer.svg.open("g", "font-size", 10, "fill", NAME, "text-anchor", "end");
      layer
          .svg
          .withText(
              "text", "not to scale", "x", projection.width() - 10, "y", projection.height() - 8)
          .close("g");
    }
    return layer.svg.toString();
  }

  private void walkways(String colour, double width, String cap) {
    StringBuilder data = new StringBuilder();
    for (Walkway way : walkways) {
      data.append(Svg.line(projection.of(way.from()), projection.of(way.to())));
    }
    svg.stroke(data, colour, width, cap);
  }

  private void oneWaySigns() {
    StringBuilder data = new StringBuilder();
    for (Walkway way : walkways) {
      Pixel from = projection.of(way.from());
      Pixel to = projection.of(way.to());
      double length = from.distanceTo(to);
      long count =
          way.isOneWay() && length > 12 ? Math.max(1, Math.min(8, Math.round(length / 130))) : 0;
      for (int i = 0; i < count; i++) {
        Pixel direction = from.toward(to);
        data.append(Svg.arrow(from.plus(direction, length * (i + 0.5) / count), direction, 4));
      }
    }
    svg.empty("path", "d", data, "fill", SIGN);
  }

  private void names(List<Walkway> upright, List<Walkway> flat) {
    svg.open("g", "fill", NAME, "font-size", 12, "font-weight", 600, "text-anchor", "middle");
    double taken = Double.NEGATIVE_INFINITY;
    for (Walkway way : upright) {
      String name = shortened(way.name());
      double x = projection.of(way.from()).x();
      if (x - 4.0 * name.length() > taken) {
        svg.withText("text", name, "x", x, "y", projection.margin - 30);
        taken = x + 4.0 * name.length();
      }
    }
    svg.close("g").open("g", "fill", NAME, "font-size", 10, "text-anchor", "end");
    for (Walkway cross : flat) {
      Pixel from = projection.of(cross.from());
      double left = Math.min(from.x(), projection.of(cross.to()).x());
      svg.withText("text", shortened(cross.name()), "x", left - 14, "y", from.y() + 3.5);
    }
    svg.close("g");
  }

  private static String shortened(String name) {
    return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME - 1) + "…";
  }
}
