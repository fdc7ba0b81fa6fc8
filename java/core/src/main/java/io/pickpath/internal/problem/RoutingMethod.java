package io.pickpath.internal.problem;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.spi.SolverOptions;
import org.jspecify.annotations.Nullable;

/** A way of putting a request's lines into walking order. Stateless and thread-safe. */
public interface RoutingMethod {
  String name();

  /** One line for the list of solvers; empty for a method that only {@code auto} calls on. */
  default String description() {
    return "";
  }

  /** The refusal for a caller who has only a distance matrix. */
  default String whyNoMatrix() {
    return "it needs a layout with aisles, not a distance matrix; use auto";
  }

  /** Throws {@code SolverRefusedException} if it can route no list on this floor. */
  default void requireSuitable(Floor floor) {}

  /** Does now all set-up that a list on this floor could otherwise wait for. */
  default void prepare(Floor floor, SolverOptions options) {}

  /** Orders a request for which some walk exists, or throws {@code SolverRefusedException}. */
  Ordering order(Request request, SolverOptions options, Budget budget);

  /** A method that can give proofs to {@code auto}, and says for each request at what cost. */
  interface Exact extends RoutingMethod {
    /** Null if it cannot take the request. Only the deadline may make this differ between calls. */
    @Nullable Offer offer(Request request, SolverOptions options, Budget budget);

    /**
     * Writes an ordering at the position of each offer, all of which are its own or null, exactly
     * as {@link Offer#order} would. A method that gains nothing by that leaves the results null.
     */
    default void orderTogether(
        @Nullable Offer[] offers, SolverOptions options, @Nullable Ordering[] results) {}
  }
}
