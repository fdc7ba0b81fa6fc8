package io.pickpath.internal.problem;

import io.pickpath.internal.Budget;
import org.jspecify.annotations.Nullable;

/** What an exact method declares for one request, along with what it worked out to say so. */
public interface Offer {
  RoutingMethod.Exact method();

  /**
   * The time to a proof on the native engine. It never depends on the engine or the wave, so a list
   * always gets the same route. Zero means that no other method needs to be asked.
   */
  long estimatedNanos();

  /** True if the estimate always holds; false for a search, which may run long or find no proof. */
  default boolean isCertain() {
    return true;
  }

  /** Whether it may still be started: some methods have no route until they finish. */
  default boolean fits(Budget budget) {
    return true;
  }

  /** Null if the method gives up, as it may when it is interrupted or finds no proof. */
  @Nullable Ordering order(Budget budget);

  /** For a search: the best that about this much work finds. It is counted, not timed. */
  default @Nullable Ordering attempt(Budget budget, long nanos) {
    return order(budget);
  }
}
