package io.pickpath.internal.floor;

import io.pickpath.Point;

/**
 * Orders the points of a floor along Hilbert's space-filling curve, which keeps neighbours close.
 */
final class HilbertCurve {
  private static final int SIDE = 1 << 20;

  private final double left;
  private final double bottom;
  private final double scale;

  HilbertCurve(Point[] points) {
    double minX = points[0].x();
    double minY = points[0].y();
    for (Point point : points) {
      minX = Math.min(minX, point.x());
      minY = Math.min(minY, point.y());
    }
    double extent = 1e-3;
    for (Point point : points) {
      extent = Math.max(extent, Math.max(point.x() - minX, point.y() - minY));
    }
    left = minX;
    bottom = minY;
    scale = (SIDE - 1) / extent;
  }

  long index(Point point) {
    int x = (int) ((point.x() - left) * scale);
    int y = (int) ((point.y() - bottom) * scale);
    long index = 0;
    for (int half = SIDE / 2; half > 0; half /= 2) {
      boolean right = (x & half) != 0;
      boolean upper = (y & half) != 0;
      index = 4 * index + (right ? (upper ? 2 : 3) : (upper ? 1 : 0));
      // The curve runs through the two lower quarters mirrored in a diagonal.
      if (!upper) {
        int oldX = x;
        x = right ? ~y : y;
        y = right ? ~oldX : oldX;
      }
    }
    return index;
  }
}
