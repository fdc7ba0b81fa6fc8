package io.pickpath.formats.internal.picture;

import io.pickpath.Walkway;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Draws racks on both sides of each aisle. Their bays are decoration: a layout has none. */
final class RackLayer {
  private static final String COLOUR = "#d9dfe8";
  private static final double DEEPEST = 48;
  private static final double BAY = 30;

  /** Beyond this many crossings or bays the racks are plain, to keep the file small. */
  private static final int MOST_DETAILS = 5_000;

  private final StringBuilder racks = new StringBuilder();
  private final StringBuilder bays = new StringBuilder();
  private final double bayLength;

  private RackLayer(double bayLength) {
    this.bayLength = bayLength;
  }

  static void draw(
      List<Walkway> aisles, List<Walkway> crossAisles, Projection projection, Svg svg) {
    RackLayer layer =
        new RackLayer(Math.max(BAY, (double) projection.height() * aisles.size() / MOST_DETAILS));
    boolean detailed = aisles.size() * crossAisles.size() <= MOST_DETAILS;
    double[] xs = aisles.stream().mapToDouble(aisle -> projection.of(aisle.from()).x()).toArray();
    for (int i = 0; i < xs.length; i++) {
      double left = xs[i] - depth(xs, i, i > 0 ? i - 1 : i + 1);
      double right = xs[i] + depth(xs, i, i + 1 < xs.length ? i + 1 : i - 1);
      Double top = null;
      for (double y : breaks(aisles.get(i), detailed ? crossAisles : List.of(), projection)) {
        if (top != null) {
          layer.rack(left, right, top + FloorLayer.LANE / 2, y - FloorLayer.LANE / 2);
        }
        top = y;
      }
    }
    svg.empty("path", "d", layer.racks, "fill", COLOUR)
        .stroke(layer.bays, FloorLayer.FLOOR, 1, "butt");
  }

  /** Returns the heights in the picture at which the aisle ends or meets a cross aisle. */
  private static SortedSet<Double> breaks(
      Walkway aisle, List<Walkway> crossAisles, Projection projection) {
    TreeSet<Double> ys = new TreeSet<>();
    ys.add(projection.of(aisle.from()).y());
    ys.add(projection.of(aisle.to()).y());
    double x = aisle.from().x();
    for (Walkway cross : crossAisles) {
      double y = projection.of(cross.from()).y();
      if ((cross.from().x() - x) * (cross.to().x() - x) <= 0 && y > ys.first() && y < ys.last()) {
        ys.add(y);
      }
    }
    return ys;
  }

  /** A rack stands back to back with the neighbouring aisle's. */
  private static double depth(double[] xs, int aisle, int neighbour) {
    boolean alone = neighbour < 0 || neighbour >= xs.length;
    return alone
        ? DEEPEST
        : Math.max(0, Math.min(DEEPEST, Math.abs(xs[aisle] - xs[neighbour]) / 2 - 0.5));
  }

  private void rack(double left, double right, double top, double bottom) {
    if (top >= bottom) {
      return;
    }
    racks.append(Svg.line(new Pixel(left, top), new Pixel(right, top)));
    racks.append('L').append(new Pixel(right, bottom).path());
    racks.append('L').append(new Pixel(left, bottom).path()).append('Z');
    long count = Math.round((bottom - top) / bayLength);
    for (int bay = 1; bay < count; bay++) {
      double y = top + bay * (bottom - top) / count;
      bays.append(Svg.line(new Pixel(left, y), new Pixel(right, y)));
    }
  }
}
