package io.pickpath;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of one list of a wave: its route, or the error that it alone had. */
public final class RouteResult {
  private final @Nullable Route route;
  private final @Nullable PickpathException error;

  private RouteResult(@Nullable Route route, @Nullable PickpathException error) {
    this.route = route;
    this.error = error;
  }

  static RouteResult of(Route route) {
    return new RouteResult(route, null);
  }

  /**
   * Any other exception, as from a host's own solver or list, is wrapped so that it fails alone.
   */
  static RouteResult failed(RuntimeException failure) {
    return new RouteResult(
        null,
        failure instanceof PickpathException known
            ? known
            : new PickpathException("the list could not be routed: " + failure, failure));
  }

  /** Whether there is a route. */
  public boolean isRouted() {
    return route != null;
  }

  /**
   * The route.
   *
   * @throws PickpathException the list's {@link #error}, if it has one
   */
  public Route route() {
    if (route == null) {
      throw Objects.requireNonNull(error);
    }
    return route;
  }

  /** Why there is no route; empty if there is one. */
  public Optional<PickpathException> error() {
    return Optional.ofNullable(error);
  }

  @Override
  public String toString() {
    return String.valueOf(route != null ? route : error);
  }
}
