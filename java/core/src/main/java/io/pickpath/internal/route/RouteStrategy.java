package io.pickpath.internal.route;

/** A way of putting a request's lines into walking order. Thread-safe. */
public interface RouteStrategy {
  /** Orders a request for which some walk exists, or throws {@code SolverRefusedException}. */
  Ordering order(Request request);
}
