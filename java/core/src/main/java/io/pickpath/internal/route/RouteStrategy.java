package io.pickpath.internal.route;

import org.jspecify.annotations.Nullable;

/** A way of putting a request's lines into walking order. Thread-safe. */
public interface RouteStrategy {
  /** Orders a request for which some walk exists, or throws {@code SolverRefusedException}. */
  Ordering order(Request request);

  /**
   * Orders those requests that are faster done together, each exactly as {@link #order} would, and
   * leaves the other results null for the caller to order one by one. Null requests are skipped.
   */
  default void orderTogether(@Nullable Request[] requests, @Nullable Ordering[] results) {}
}
