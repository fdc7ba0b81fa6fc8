package io.pickpath.internal;

import io.pickpath.InvalidInputException;

/** Converts between the layout's unit and ticks, the thousandths of it that all code counts in. */
public final class Lengths {
  public static final int TICKS_PER_UNIT = 1000;

  /** The largest coordinate or length: 100 km in millimetres. */
  public static final double MAX_UNITS = 1e8;

  private Lengths() {}

  /** Rounds to the nearest tick; {@code what} names the value in the error. */
  public static long toTicks(double units, String what) {
    if (!(Math.abs(units) <= MAX_UNITS)) {
      throw new InvalidInputException(
          what + " is " + units + "; use a number between -100,000,000 and 100,000,000");
    }
    return Math.round(units * TICKS_PER_UNIT);
  }

  /** The length of an edge or a link in ticks; it may be 0. */
  public static long ofWalkway(double length, String owner) {
    if (length < 0) {
      throw new InvalidInputException(owner + " has the length " + length + "; use 0 or more");
    }
    return toTicks(length, "the length of " + owner);
  }

  public static double toUnits(long ticks) {
    return ticks / (double) TICKS_PER_UNIT;
  }

  /** For hot loops: Math.min on longs can compile to a branch, and lengths are unpredictable. */
  public static long min(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }

  /** The greatest common divisor of two lengths that are not negative. */
  public static long gcd(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }
}
