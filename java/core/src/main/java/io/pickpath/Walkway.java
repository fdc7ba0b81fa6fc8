package io.pickpath;

/** A straight stretch that can be walked: a whole aisle or cross aisle, an edge or a link. */
public final class Walkway {
  private final String name;
  private final Point from;
  private final Point to;
  private final boolean oneWay;

  Walkway(String name, Point from, Point to, boolean oneWay) {
    this.name = name;
    this.from = from;
    this.to = to;
    this.oneWay = oneWay;
  }

  /** The name of the aisle, cross aisle or link; empty for an edge. */
  public String name() {
    return name;
  }

  /** One end: the entrance, if the walkway is one-way. */
  public Point from() {
    return from;
  }

  /** The other end. */
  public Point to() {
    return to;
  }

  /** Whether it may be walked only from {@link #from} to {@link #to}. */
  public boolean isOneWay() {
    return oneWay;
  }

  @Override
  public String toString() {
    return from + (oneWay ? " -> " : " - ") + to;
  }
}
