package io.pickpath.internal.sweep;

import io.pickpath.internal.Budget;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request with its stops placed on programs, ready to be swept. */
interface SweepPlan {
  /** Null if the floor does not suit. The request must have a line. */
  static @Nullable SweepPlan of(Request request) {
    return request.priorities() == null ? SweepList.of(request) : PrioritySweep.of(request);
  }

  /** The walks that it is made of. */
  List<SweepProblem> problems();

  /** A repeatable estimate of the time that the widest native kernel takes. */
  long estimatedNanos();

  /**
   * Sweeps with the offer's kernel, and again with tighter bounds while the offer affords that.
   * Null if none of them gives a route.
   */
  @Nullable Ordering order(SweepOffer offer, Budget budget);
}
