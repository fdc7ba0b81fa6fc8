package io.pickpath.formats.internal.picture;

import io.pickpath.formats.internal.output.Decimals;

/** A point or a step in the picture, whose y runs downward. */
record Pixel(double x, double y) {
  Pixel plus(Pixel step, double times) {
    return new Pixel(x + step.x * times, y + step.y * times);
  }

  Pixel halfwayTo(Pixel other) {
    return new Pixel((x + other.x) / 2, (y + other.y) / 2);
  }

  double distanceTo(Pixel other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** Returns the step of length 1 toward a different point. */
  Pixel toward(Pixel other) {
    double distance = distanceTo(other);
    return new Pixel((other.x - x) / distance, (other.y - y) / distance);
  }

  /** Returns this step after a right turn. */
  Pixel right() {
    return new Pixel(-y, x);
  }

  double dot(Pixel other) {
    return x * other.x + y * other.y;
  }

  /** Returns the two numbers as path data has them. */
  String path() {
    return Decimals.tenths(x) + " " + Decimals.tenths(y);
  }
}
