package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import io.pickpath.Walkway;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Draws racks on both sides of each aisle. Their bays are decoration: a layout has none. A picture
 * of bins therefore has plain racks, and none along a sub-aisle without bins.
 */
final class RackLayer {
  private static final String COLOUR = "#d9dfe8";

  /** What a draft calls the walkways that it leads to a depot away from the racks. */
  private static final String TO_DEPOT = "depot";

  private static final double DEEPEST = 48;
  private static final double BAY = 30;

  /** Beyond this many crossings or bays the racks are plain, to keep the file small. */
  private static final int MOST_DETAILS = 5_000;

  private final StringBuilder racks = new StringBuilder();
  private final StringBuilder bays = new StringBuilder();
  private final double bayLength;
  private final Projection projection;
  private final boolean turned;

  private RackLayer(Projection projection, boolean turned, int aisles) {
    this.projection = projection;
    this.turned = turned;
    double length = turned ? projection.width() : projection.height();
    bayLength = Math.max(BAY, length * aisles / MOST_DETAILS);
  }

  /** Racks are worked out for upright aisles; for aisles along x, this swaps x and y. */
  private Pixel pixel(double x, double y) {
    return turned ? new Pixel(y, x) : new Pixel(x, y);
  }

  private Pixel upright(Point point) {
    Pixel shown = projection.of(point);
    return pixel(shown.x(), shown.y());
  }

  static void draw(
      List<Walkway> aisles,
      List<Walkway> crossAisles,
      boolean turned,
      @Nullable Collection<Point> bins,
      Projection projection,
      Svg svg) {
    RackLayer layer = new RackLayer(projection, turned, aisles.size());
    boolean detailed = aisles.size() * crossAisles.size() <= MOST_DETAILS;
    double[] xs = aisles.stream().mapToDouble(aisle -> layer.upright(aisle.from()).x()).toArray();
    List<NavigableSet<Double>> stocked = layer.byAisle(bins == null ? List.of() : bins, xs);
    boolean knowsNoBins = bins == null || bins.isEmpty();
    List<Double> spurEnds = layer.spurEnds(crossAisles, xs);
    for (int i = 0; i < xs.length; i++) {
      double left = xs[i] - depth(xs, i, i > 0 ? i - 1 : i + 1);
      double right = xs[i] + depth(xs, i, i + 1 < xs.length ? i + 1 : i - 1);
      Double top = null;
      for (double y : layer.breaks(aisles.get(i), detailed ? crossAisles : List.of())) {
        if (top != null
            && (knowsNoBins
                ? !aisles.get(i).name().equals(TO_DEPOT)
                    && !spurEnds.contains(top)
                    && !spurEnds.contains(y)
                : !stocked.get(i).subSet(top, false, y, false).isEmpty())) {
          layer.rack(left, right, top + FloorLayer.LANE / 2, y - FloorLayer.LANE / 2);
        }
        top = y;
      }
    }
    svg.empty("path", "d", layer.racks, "fill", COLOUR)
        .stroke(bins != null ? "" : layer.bays, FloorLayer.FLOOR, 1, "butt");
  }

  /** Returns the heights of the cross aisles that only end one or two aisles at the depot. */
  private List<Double> spurEnds(List<Walkway> crossAisles, double[] xs) {
    return crossAisles.stream()
        .filter(cross -> cross.name().equals(TO_DEPOT) && xs.length > 2)
        .filter(cross -> Arrays.stream(xs).filter(x -> meets(cross, x)).count() <= 2)
        .map(cross -> upright(cross.from()).y())
        .toList();
  }

  private boolean meets(Walkway cross, double x) {
    return (upright(cross.from()).x() - x) * (upright(cross.to()).x() - x) <= 0;
  }

  /** Returns for each aisle the heights in the picture of the bins that are nearest to it. */
  private List<NavigableSet<Double>> byAisle(Collection<Point> bins, double[] xs) {
    List<NavigableSet<Double>> heights = new ArrayList<>();
    Arrays.stream(xs).forEach(x -> heights.add(new TreeSet<>()));
    for (Point bin : bins) {
      Pixel at = upright(bin);
      int aisle = 0;
      while (aisle + 1 < xs.length
          && Math.abs(xs[aisle + 1] - at.x()) < Math.abs(xs[aisle] - at.x())) {
        aisle++;
      }
      heights.get(aisle).add(at.y());
    }
    return heights;
  }

  /** Returns the heights in the picture at which the aisle ends or meets a cross aisle. */
  private SortedSet<Double> breaks(Walkway aisle, List<Walkway> crossAisles) {
    TreeSet<Double> ys = new TreeSet<>();
    ys.add(upright(aisle.from()).y());
    ys.add(upright(aisle.to()).y());
    double x = upright(aisle.from()).x();
    for (Walkway cross : crossAisles) {
      double y = upright(cross.from()).y();
      if (meets(cross, x) && y > ys.first() && y < ys.last()) {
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
    racks.append(Svg.line(pixel(left, top), pixel(right, top)));
    racks.append('L').append(pixel(right, bottom).path());
    racks.append('L').append(pixel(left, bottom).path()).append('Z');
    long count = Math.round((bottom - top) / bayLength);
    for (int bay = 1; bay < count; bay++) {
      double y = top + bay * (bottom - top) / count;
      bays.append(Svg.line(pixel(left, y), pixel(right, y)));
    }
  }
}
