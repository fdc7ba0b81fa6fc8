package io.pickpath.formats.internal.draft;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import java.util.Comparator;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walkways that can still be lengthened, to reach a depot. As in {@link AisleLayout.Builder}, x
 * runs across the aisles and y along them.
 */
final class Sketch {
  private static final String DEPOT = "depot";

  /** A walkway at a coordinate, from one coordinate of the other axis to another. */
  private static final class Line {
    final String name;
    final double at;
    double low;
    double high;

    Line(String name, double at, double low, double high) {
      this.name = name;
      this.at = at;
      this.low = low;
      this.high = high;
    }

    double nearest(double to) {
      return Math.max(low, Math.min(high, to));
    }

    boolean reaches(double to) {
      return low <= to && to <= high;
    }

    void reach(double to) {
      low = Math.min(low, to);
      high = Math.max(high, to);
    }
  }

  private final NavigableMap<Double, Line> aisles = new TreeMap<>();
  private final NavigableMap<Double, Line> crossAisles = new TreeMap<>();

  /** A number is added to a name that another aisle has. */
  void addAisle(String name, double x, double fromY, double toY) {
    add(aisles, name, x, fromY, toY);
  }

  void addCrossAisle(String name, double y, double fromX, double toX) {
    add(crossAisles, name, y, fromX, toX);
  }

  private static Line add(
      NavigableMap<Double, Line> lines, String name, double at, double low, double high) {
    String free = name;
    for (int n = 2; isTaken(lines, free); n++) {
      free = name + "." + n;
    }
    Line line = new Line(free, at, low, high);
    lines.put(at, line);
    return line;
  }

  private static boolean isTaken(NavigableMap<Double, Line> lines, String name) {
    String folded = name.toUpperCase(Locale.ROOT);
    return lines.values().stream()
        .anyMatch(line -> line.name.toUpperCase(Locale.ROOT).equals(folded));
  }

  /**
   * Adds walkways that lead to a point, unless one is within {@code near} of it. They go round the
   * racks, and open no shorter way between two bins.
   *
   * @return whether any were added
   */
  boolean leadTo(double x, double y, double near) {
    if (Math.min(distance(nearest(aisles, x, y), x, y), distance(nearest(crossAisles, y, x), y, x))
        <= near) {
      return false;
    }
    double inside = Math.max(aisles.firstKey(), Math.min(aisles.lastKey(), x));
    if (Math.abs(x - inside) > near) {
      // Beside the racks: a new aisle, between the cross aisles that come out on this side.
      Line before = last(crossAisles.headMap(y, true), cross -> cross.reaches(inside));
      Line behind =
          last(crossAisles.tailMap(y, true).descendingMap(), cross -> cross.reaches(inside));
      Line aisle = add(aisles, DEPOT, x, Double.MAX_VALUE, -Double.MAX_VALUE);
      for (Line cross : new Line[] {before, behind}) {
        if (cross != null) {
          cross.reach(x);
          aisle.reach(cross.at);
        }
      }
      if (!aisle.reaches(y)) {
        aisle.reach(y);
        crossAt(y, x).reach(x);
      }
    } else {
      // Before or behind the racks: the aisles on either side go on to a new cross aisle.
      for (Line aisle :
          new Line[] {
            aisles.floorEntry(inside).getValue(), aisles.ceilingEntry(inside).getValue()
          }) {
        aisle.reach(y);
        crossAt(y, inside).reach(aisle.at);
      }
    }
    return true;
  }

  private Line crossAt(double y, double x) {
    Line cross = crossAisles.get(y);
    return cross != null ? cross : add(crossAisles, DEPOT, y, x, x);
  }

  private static @Nullable Line last(NavigableMap<Double, Line> lines, Predicate<Line> wanted) {
    return lines.descendingMap().values().stream().filter(wanted).findFirst().orElse(null);
  }

  private static Line nearest(NavigableMap<Double, Line> lines, double across, double along) {
    return lines.values().stream()
        .min(Comparator.comparingDouble(line -> distance(line, across, along)))
        .orElseThrow();
  }

  private static double distance(Line line, double across, double along) {
    return Math.hypot(line.at - across, line.nearest(along) - along);
  }

  /** The depot goes to the nearest point of a walkway. */
  AisleLayout layout(boolean alongX, double depotX, double depotY) {
    AisleLayout.Builder layout = AisleLayout.builder().aislesAlongX(alongX);
    for (Line line : aisles.values()) {
      Aisle aisle = Aisle.at(line.name, line.at);
      aisle = line.low > crossAisles.firstKey() ? aisle.from(nameAt(crossAisles, line.low)) : aisle;
      layout.aisle(
          line.high < crossAisles.lastKey() ? aisle.to(nameAt(crossAisles, line.high)) : aisle);
    }
    for (Line line : crossAisles.values()) {
      CrossAisle cross = CrossAisle.at(line.name, line.at);
      cross = line.low > aisles.firstKey() ? cross.from(nameAt(aisles, line.low)) : cross;
      layout.crossAisle(line.high < aisles.lastKey() ? cross.to(nameAt(aisles, line.high)) : cross);
    }
    Line aisle = nearest(aisles, depotX, depotY);
    Line cross = nearest(crossAisles, depotY, depotX);
    return distance(aisle, depotX, depotY) <= distance(cross, depotY, depotX)
        ? layout.depot(aisle.name, aisle.nearest(depotY)).build()
        : layout.depotOnCrossAisle(cross.name, cross.nearest(depotX)).build();
  }

  private static String nameAt(NavigableMap<Double, Line> lines, double at) {
    return Objects.requireNonNull(lines.get(at)).name;
  }
}
