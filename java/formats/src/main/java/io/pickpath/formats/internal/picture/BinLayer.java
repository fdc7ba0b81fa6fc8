package io.pickpath.formats.internal.picture;

import io.pickpath.AisleLayout;
import io.pickpath.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** Draws a dot wherever bins are, with the bay's number in an aisle and the code on a graph. */
final class BinLayer {
  private static final String DOT = "#1668dc";

  /** A browser skips a whole path that is out of view, so a large floor has many. */
  private static final int DOTS_A_PATH = 250;

  /**
   * More text than this makes zooming slow; a larger floor has every second bay named, or fewer.
   */
  private static final int MOST_LABELS = 2_000;

  private static final double LINE_HEIGHT = 9.5;
  private static final int MOST_NAMED_ON_GRAPH = 60;

  private BinLayer() {}

  static void draw(Map<Point, List<String>> bins, Panel panel, Svg svg) {
    dots(new ArrayList<>(bins.keySet()), DOT, panel.projection, svg.open("g", "class", "dots"));
    svg.close("g").open("g", "class", "bays", "font-size", 9, "fill", Badges.TERMINAL);
    if (panel.layout instanceof AisleLayout grid) {
      int stride = 1 + bins.size() / MOST_LABELS;
      for (List<Point> row : rows(bins, grid)) {
        number(row, bins, stride, grid, panel.projection, svg);
      }
    } else if (bins.size() <= MOST_NAMED_ON_GRAPH) {
      bins.forEach(
          (point, codes) -> {
            Pixel at = panel.projection.of(point);
            String label = codes.get(0) + (codes.size() > 1 ? " …" : "");
            svg.withText("text", label, "x", at.x() + 5, "y", at.y() - 5);
          });
    }
    svg.close("g");
  }

  static void dots(List<Point> points, String colour, Projection projection, Svg svg) {
    for (int from = 0; from < points.size(); from += DOTS_A_PATH) {
      StringBuilder path = new StringBuilder();
      for (Point point : points.subList(from, Math.min(points.size(), from + DOTS_A_PATH))) {
        path.append('M').append(projection.of(point).path()).append("h0");
      }
      svg.stroke(path, colour, 4.5, "round");
    }
  }

  /** The points on each side of each aisle and on its centre line, in their order along it. */
  static List<List<Point>> rows(Map<Point, List<String>> bins, AisleLayout grid) {
    NavigableSet<Double> aisles = centreLines(grid);
    Map<Double, List<Point>> rows = new TreeMap<>();
    for (Point point : bins.keySet()) {
      double offset = offset(point, grid, aisles);
      double centre = across(point, grid) - offset;
      rows.computeIfAbsent(
              Math.rint(centre * 1e3) * 3 + Math.signum(offset), row -> new ArrayList<>())
          .add(point);
    }
    ToDoubleFunction<Point> along = grid.hasAislesAlongX() ? Point::x : Point::y;
    rows.values().forEach(row -> row.sort(Comparator.comparingDouble(along)));
    return new ArrayList<>(rows.values());
  }

  private static NavigableSet<Double> centreLines(AisleLayout grid) {
    NavigableSet<Double> aisles = new TreeSet<>();
    grid.aisles().forEach(aisle -> aisles.add(aisle.x()));
    return aisles;
  }

  private static double across(Point point, AisleLayout grid) {
    return grid.hasAislesAlongX() ? point.y() : point.x();
  }

  /** How far the point lies beside the nearest aisle. */
  private static double offset(Point point, AisleLayout grid, NavigableSet<Double> aisles) {
    double at = across(point, grid);
    Double below = aisles.floor(at);
    Double above = aisles.ceiling(at);
    double fromBelow = below == null ? Double.MAX_VALUE : at - below;
    return above == null || fromBelow <= above - at ? fromBelow : at - above;
  }

  private static void number(
      List<Point> row,
      Map<Point, List<String>> bins,
      int stride,
      AisleLayout grid,
      Projection projection,
      Svg svg) {
    List<String> labels = BayNumbers.of(row.stream().map(bins::get).toList());
    // The number of a bin in a rack stands towards its aisle, clear of the rack behind it.
    boolean before = offset(row.get(0), grid, centreLines(grid)) > 0;
    Pixel last = null;
    for (int i = 0; i < row.size(); i += stride) {
      Pixel at = projection.of(row.get(i));
      if (last == null || last.distanceTo(at) >= LINE_HEIGHT) {
        last = at;
        String turn = grid.hasAislesAlongX() ? "rotate(-90)" : "";
        svg.withText(
            "text",
            labels.get(i),
            "transform",
            "translate(" + at.path() + ")" + turn,
            "x",
            before ? -5 : 5,
            "y",
            3,
            "text-anchor",
            before ? "end" : "start");
      }
    }
  }
}
