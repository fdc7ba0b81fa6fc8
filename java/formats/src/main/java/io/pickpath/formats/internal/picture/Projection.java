package io.pickpath.formats.internal.picture;

import io.pickpath.AisleLayout;
import io.pickpath.GraphLayout;
import io.pickpath.Layout;
import io.pickpath.Point;
import io.pickpath.Walkway;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Maps the floor to the picture, y upward. It keeps the proportions where that is readable; a floor
 * of long narrow aisles, or one with many stops, is stretched.
 */
final class Projection {
  private static final double MARGIN = 56;
  private static final double MARGIN_WITH_MEASURES = 110;
  private static final double WIDTH = 760;
  private static final double HEIGHT = 480;
  private static final double LARGEST = 12_000;
  private static final double NARROWEST_AISLE = 44;
  private static final double WIDEST_AISLE = 96;
  private static final double LOWEST_BLOCK = 60;
  private static final double AREA_A_STOP = 3_600;

  /** The room on each side of the walkways. */
  final double margin;

  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private double scaleX;
  private double scaleY;

  private Projection(Layout layout, List<Walkway> walkways, double margin) {
    this.margin = margin;
    if (layout instanceof GraphLayout graph) {
      graph.nodes().forEach(node -> include(node.position()));
    }
    for (Walkway way : walkways) {
      include(way.from());
      include(way.to());
    }
  }

  /** Leaves room for the numbers of this many stops. */
  static Projection forStops(Layout layout, List<Walkway> walkways, int mostStops) {
    Projection projection = new Projection(layout, walkways, MARGIN);
    projection.stretch(layout, mostStops);
    return projection;
  }

  /** Keeps the proportions, at the wanted pixels a length or more, unless that is too large. */
  static Projection toScale(Layout layout, List<Walkway> walkways, double wanted) {
    Projection projection = new Projection(layout, walkways, MARGIN_WITH_MEASURES);
    double spanX = Math.max(projection.spanX(), 1e-3);
    double spanY = Math.max(projection.spanY(), 1e-3);
    double fitting = Math.min(WIDTH / spanX, HEIGHT / spanY);
    projection.scaleX = clamp(wanted, fitting, LARGEST / Math.max(spanX, spanY));
    projection.scaleY = projection.scaleX;
    return projection;
  }

  private void stretch(Layout layout, int mostStops) {
    double spanX = Math.max(spanX(), 1e-3);
    double spanY = Math.max(spanY(), 1e-3);
    double room = Math.min(4, Math.max(1, Math.sqrt(mostStops * AREA_A_STOP / (WIDTH * HEIGHT))));
    double uniform = room * Math.min(WIDTH / spanX, HEIGHT / spanY);
    if (layout instanceof AisleLayout grid) {
      boolean turned = grid.hasAislesAlongX();
      double across = turned ? spanY : spanX;
      double along = turned ? spanX : spanY;
      int gaps = grid.aisles().size() - 1;
      double width = clamp(uniform * across, gaps * NARROWEST_AISLE, gaps * WIDEST_AISLE);
      double scaleAcross = Math.min(width, LARGEST) / across;
      double lowest = Math.max(HEIGHT / 2, (grid.crossAisles().size() - 1) * LOWEST_BLOCK);
      lowest = Math.max(lowest, mostStops * AREA_A_STOP / (width + 2 * MARGIN));
      double length = clamp(scaleAcross * along, lowest, Math.max(lowest, 1.25 * room * HEIGHT));
      double scaleAlong = Math.min(length, LARGEST) / along;
      scaleX = turned ? scaleAlong : scaleAcross;
      scaleY = turned ? scaleAcross : scaleAlong;
    } else {
      scaleX = uniform;
      scaleY = uniform;
    }
  }

  private void include(Point point) {
    xs.accept(point.x());
    ys.accept(point.y());
  }

  private double spanX() {
    return xs.getMax() - xs.getMin();
  }

  private double spanY() {
    return ys.getMax() - ys.getMin();
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  /** The corner of the walkways with the lowest x and y. */
  Point lowest() {
    return Point.of(xs.getMin(), ys.getMin());
  }

  Point highest() {
    return Point.of(xs.getMax(), ys.getMax());
  }

  Pixel of(Point point) {
    return new Pixel(
        margin + (point.x() - xs.getMin()) * scaleX, margin + (ys.getMax() - point.y()) * scaleY);
  }

  int width() {
    return (int) Math.ceil(spanX() * scaleX + 2 * margin);
  }

  int height() {
    return (int) Math.ceil(spanY() * scaleY + 2 * margin);
  }

  boolean isToScale() {
    return spanX() == 0 || Math.abs(scaleX / scaleY - 1) < 0.02;
  }
}
