package io.pickpath;

/** The only way in which a one-way aisle or cross aisle may be walked. */
public enum Direction {
  /** Along an aisle, towards rising y. */
  UP,
  /** Along an aisle, towards falling y. */
  DOWN,
  /** Along a cross aisle, towards rising x. */
  RIGHT,
  /** Along a cross aisle, towards falling x. */
  LEFT
}
