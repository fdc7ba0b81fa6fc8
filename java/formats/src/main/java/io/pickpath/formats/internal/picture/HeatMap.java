package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Counts what happens where on a floor, for {@link Page#heatMaps}: amounts at points, such as
 * picks, and how often each stretch of walkway is walked. Its memory grows with the floor, not with
 * the number of walks. Not thread-safe.
 */
public final class HeatMap {
  /** An amount along a straight stretch, or at a point if the two ends are equal. */
  record Stretch(Point from, Point to, double amount) {}

  private final String caption;
  private final String unit;
  private final Map<Point, Double> atPoints = new LinkedHashMap<>();

  /**
   * For each straight line, the change in the count at each point where a step begins or ends.
   * Steps that overlap only in part are so added up without being cut.
   */
  private final Map<List<Object>, TreeMap<Point, Long>> changesOnLines = new LinkedHashMap<>();

  /** The unit names the amounts in the key, as in "picks" or "times walked". */
  public HeatMap(String caption, String unit) {
    this.caption = caption;
    this.unit = unit;
  }

  /** Adds to the amount at a location's position. */
  public HeatMap add(Point point, double amount) {
    atPoints.merge(point, amount, Double::sum);
    return this;
  }

  /**
   * Counts each step of a route's walk, in either direction. Links between storeys are left out.
   */
  public HeatMap addWalk(List<Point> walk) {
    for (int i = 1; i < walk.size(); i++) {
      Point a = walk.get(i - 1);
      Point b = walk.get(i);
      if (!a.equals(b) && a.storey().equals(b.storey())) {
        boolean rising = alongLine().compare(a, b) < 0;
        addStep(rising ? a : b, rising ? b : a);
      }
    }
    return this;
  }

  private void addStep(Point from, Point to) {
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
    double offset = from.y() * Math.cos(angle) - from.x() * Math.sin(angle);
    List<Object> line = List.of(from.storey(), Math.round(angle * 1e4), Math.round(offset * 1e3));
    TreeMap<Point, Long> changes =
        changesOnLines.computeIfAbsent(line, first -> new TreeMap<>(alongLine()));
    changes.merge(from, 1L, Long::sum);
    changes.merge(to, -1L, Long::sum);
  }

  private static Comparator<Point> alongLine() {
    return Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);
  }

  String caption() {
    return caption;
  }

  String unit() {
    return unit;
  }

  List<Stretch> walked() {
    List<Stretch> stretches = new ArrayList<>();
    for (TreeMap<Point, Long> changes : changesOnLines.values()) {
      Point from = changes.firstKey();
      long count = 0;
      for (Map.Entry<Point, Long> change : changes.entrySet()) {
        if (count > 0) {
          stretches.add(new Stretch(from, change.getKey(), (double) count));
        }
        from = change.getKey();
        count += change.getValue();
      }
    }
    return stretches;
  }

  List<Stretch> points() {
    return atPoints.entrySet().stream()
        .filter(at -> at.getValue() > 0)
        .map(at -> new Stretch(at.getKey(), at.getKey(), at.getValue()))
        .toList();
  }

  double most() {
    return Stream.concat(walked().stream(), points().stream())
        .mapToDouble(Stretch::amount)
        .max()
        .orElse(0);
  }
}
