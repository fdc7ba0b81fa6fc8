package io.pickpath.internal.problem;

/** The hidden base of {@code Route}, through which any package of the facade reads its cost. */
public abstract class RouteBase {
  protected RouteBase() {}

  /** What the route costs in ticks, travel and handling together. */
  public static long cost(RouteBase route) {
    return route.totalCost();
  }

  protected abstract long totalCost();
}
