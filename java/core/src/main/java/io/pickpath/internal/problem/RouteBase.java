package io.pickpath.internal.problem;

/** The hidden base of {@code Route}, through which {@link Job#costOf} reads its cost. */
public abstract class RouteBase {
  protected RouteBase() {}

  /** In ticks, travel and handling together. */
  protected abstract long totalCost();
}
