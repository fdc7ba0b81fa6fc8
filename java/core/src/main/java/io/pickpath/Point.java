package io.pickpath;

import io.pickpath.internal.Lengths;
import org.jspecify.annotations.Nullable;

/** A point on the floor, in the layout's unit. */
public final class Point {
  private final double x;
  private final double y;
  private final String storey;

  private Point(double x, double y, String storey) {
    this.storey = storey;
    this.x = x;
    this.y = y;
  }

  /** The point with these coordinates. */
  public static Point of(double x, double y) {
    // Adding zero turns -0.0 into 0.0, so that equal points are equal.
    return new Point(x + 0.0, y + 0.0, "");
  }

  /** The coordinate across the aisles, unless those run along x. */
  public double x() {
    return x;
  }

  /** The coordinate along the aisles, unless those run along x. */
  public double y() {
    return y;
  }

  /** The name of its storey in a {@link StoreyLayout}; empty on any other layout. */
  public String storey() {
    return storey;
  }

  /** The point with the same coordinates on the storey of that name. */
  public Point onStorey(String name) {
    return name.equals(storey) ? this : new Point(x, y, name);
  }

  static Point checked(double x, double y, String owner) {
    return of(rounded(x, "x of " + owner), rounded(y, "y of " + owner));
  }

  static double rounded(double units, String what) {
    return Lengths.toUnits(Lengths.toTicks(units, what));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && storey.equals(that.storey);
  }

  @Override
  public int hashCode() {
    // Round coordinates differ only in their high bits, which a hash table would not look at.
    return Integer.reverse(Double.hashCode(x)) * 0x9E3779B9
        + Integer.reverse(Double.hashCode(y))
        + storey.hashCode();
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")" + (storey.isEmpty() ? "" : " on storey '" + storey + "'");
  }
}
