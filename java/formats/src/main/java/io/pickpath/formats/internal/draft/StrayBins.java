package io.pickpath.formats.internal.draft;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.pickpath.Point;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the locations that stand in no rack, such as docks, packing stations and virtual bins. Each
 * lies far from the others, and off their lines along x or y. As racks they would distort the whole
 * draft.
 */
final class StrayBins {
  private static final int FEWEST_POINTS = 30;
  private static final int NEIGHBOURS = 3;
  private static final int SAMPLE = 21;

  /** As a multiple of how far a bin usually is from its neighbours. */
  private static final double FAR = 3;

  /** If more than this share of the points lie apart, the export is sparse and none is a stray. */
  private static final double MOST_APART = 0.05;

  private StrayBins() {}

  static List<Bin> among(List<Bin> bins) {
    List<Point> points = bins.stream().map(StrayBins::point).distinct().toList();
    if (points.size() < FEWEST_POINTS) {
      return List.of();
    }
    double usual =
        BinLines.median(
            IntStream.range(0, SAMPLE)
                .mapToDouble(
                    i -> reach(points.get((int) ((long) i * points.size() / SAMPLE)), points))
                .toArray());
    double side = FAR * usual;
    Map<Double, Long> onX = points.stream().collect(groupingBy(Point::x, counting()));
    Map<Double, Long> onY = points.stream().collect(groupingBy(Point::y, counting()));
    Map<Point, List<Point>> squares = points.stream().collect(groupingBy(p -> square(p, side, 4)));
    Set<Point> apart =
        points.stream()
            .filter(
                p ->
                    Math.min(onX.getOrDefault(p.x(), 0L), onY.getOrDefault(p.y(), 0L))
                        <= NEIGHBOURS)
            .filter(p -> reach(p, around(p, side, squares)) > side)
            .collect(toSet());
    return apart.size() > Math.max(1, MOST_APART * points.size())
        ? List.of()
        : bins.stream().filter(bin -> apart.contains(point(bin))).toList();
  }

  private static List<Point> around(Point point, double side, Map<Point, List<Point>> squares) {
    return IntStream.range(0, 9)
        .mapToObj(which -> squares.getOrDefault(square(point, side, which), List.of()))
        .flatMap(List::stream)
        .toList();
  }

  /** One of the nine squares around a point, of which the fifth holds it. */
  private static Point square(Point point, double side, int which) {
    int column = which % 3 - 1;
    int row = which / 3 - 1;
    return Point.of(Math.floor(point.x() / side) + column, Math.floor(point.y() / side) + row);
  }

  /** The distance from one of the points to its third nearest neighbour. */
  private static double reach(Point point, List<Point> points) {
    return points.stream()
        .mapToDouble(other -> Math.hypot(other.x() - point.x(), other.y() - point.y()))
        .sorted()
        .skip(NEIGHBOURS)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Point point(Bin bin) {
    return Point.of(bin.x(), bin.y());
  }
}
