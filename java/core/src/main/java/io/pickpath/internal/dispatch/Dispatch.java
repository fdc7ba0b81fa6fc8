package io.pickpath.internal.dispatch;

import io.pickpath.internal.Budget;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.SolverOptions;
import org.jspecify.annotations.Nullable;

/** A method with its options: what a router, and the layers that choose carts and bins, call. */
public record Dispatch(RoutingMethod method, SolverOptions options) {
  /** Starts the list's clock, which then travels with the call. */
  public Ordering order(Request request) {
    return method.order(request, options, Budget.start(options));
  }

  /**
   * Orders those requests that are faster done together, each exactly as {@link #order} would, and
   * leaves the other results null for the caller to order one by one. Null requests are skipped.
   */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Ordering[] orderTogether(@Nullable Request[] requests) {
    @Nullable Ordering[] results = new Ordering[requests.length];
    if (!(method instanceof RoutingMethod.Exact exact)) {
      return results;
    }
    @Nullable Offer[] offers = new Offer[requests.length];
    for (int i = 0; i < requests.length; i++) {
      Request request = requests[i];
      Budget budget = Budget.start(options);
      Offer offer = request == null ? null : exact.offer(request, options, budget);
      offers[i] = offer != null && offer.fits(budget) ? offer : null;
    }
    for (int first = 0; first < offers.length; first++) {
      Offer leader = offers[first];
      if (leader != null) {
        @Nullable Offer[] alike = new Offer[offers.length];
        for (int i = first; i < offers.length; i++) {
          Offer offer = offers[i];
          if (offer != null && offer.method() == leader.method()) {
            alike[i] = offer;
            offers[i] = null;
          }
        }
        leader.method().orderTogether(alike, options, results);
      }
    }
    return results;
  }
}
