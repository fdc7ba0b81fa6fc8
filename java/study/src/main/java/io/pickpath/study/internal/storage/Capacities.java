package io.pickpath.study.internal.storage;

import io.pickpath.InvalidInputException;

/** The room of class A and B: numbers of aisles, or shares of the racks. Class C has the rest. */
public record Capacities(double a, double b) {
  public static final Capacities DEFAULT_SHARES = new Capacities(0.1, 0.2);

  /** Table 3b of the thesis for its four widths, else about a sixth and a third of the aisles. */
  static Capacities defaultAisles(int aisles) {
    return switch (aisles) {
      case 4 -> new Capacities(1, 2);
      case 8 -> new Capacities(1, 3);
      case 20 -> new Capacities(4, 8);
      default -> new Capacities(Math.max(1, aisles / 6), Math.max(1, aisles / 3));
    };
  }

  /** Checks and returns numbers of aisles. */
  public static Capacities ofAisles(int a, int b) {
    if (a < 0 || b < 0) {
      throw new InvalidInputException(
          "classes cannot have " + a + " and " + b + " aisles; give two counts, such as 1,3");
    }
    return new Capacities(a, b);
  }

  /** Checks and returns shares of the racks. */
  public static Capacities ofShares(double a, double b) {
    if (!(a >= 0 && b >= 0 && a + b <= 1)) {
      throw new InvalidInputException(
          "classes cannot have the shares "
              + a
              + " and "
              + b
              + " of the racks; give two shares that add up to at most 1, such as 0.1,0.2");
    }
    return new Capacities(a, b);
  }

  /** Turns shares into whole units, at least one for a class that has a share. */
  Capacities inUnits(int units) {
    long endOfA = a == 0 ? 0 : Math.max(1, Math.round(a * units));
    long endOfB = b == 0 ? endOfA : Math.max(endOfA + 1, Math.round((a + b) * units));
    return new Capacities((double) endOfA, (double) (endOfB - endOfA));
  }
}
