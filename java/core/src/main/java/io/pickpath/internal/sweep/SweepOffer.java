package io.pickpath.internal.sweep;

import io.pickpath.internal.Budget;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.RoutingMethod;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A plan with the kernel that will sweep it.
 *
 * @param nanos the plan's estimate
 * @param mostNanos what a sweep with a larger modulus may take, should this one not be enough
 */
record SweepOffer(
    RoutingMethod.Exact method, SweepPlan plan, SweepKernel kernel, long nanos, long mostNanos)
    implements Offer {
  private static final long NANOS_PER_ARC_BUILT = 60;

  /** A list must get the same method alone and in a wave, where lanes take a third as long. */
  @Override
  public long estimatedNanos() {
    return plan instanceof SweepList list && list.problem().suitsLanes() ? nanos / 2 : nanos;
  }

  boolean surelyHasTables() {
    for (SweepProblem problem : plan.problems()) {
      if (!problem.schedule().surelyFits(problem.isOpen())) {
        return false;
      }
    }
    return true;
  }

  /** Builds them. False if they are too large, or the thread was interrupted. */
  boolean hasTables() {
    try {
      for (SweepProblem problem : plan.problems()) {
        if (problem.schedule().tables(problem.isOpen()) == null) {
          return false;
        }
      }
      return true;
    } catch (CancellationException interrupted) {
      return false;
    }
  }

  /** A sweep has no route half way, so it starts only if it should end in time. */
  @Override
  public boolean fits(Budget budget) {
    if (!budget.isTimed()) {
      return true;
    }
    long arcs = 0;
    for (SweepProblem problem : plan.problems()) {
      arcs = Math.max(arcs, problem.schedule().arcsToBuild(problem.isOpen()));
    }
    return nanos * kernel.slowdown() + arcs * NANOS_PER_ARC_BUILT
        <= budget.remainingNanos() + Budget.GRACE_NANOS;
  }

  @Override
  public @Nullable Ordering order(Budget budget) {
    Ordering found;
    try {
      found = plan.order(kernel);
    } catch (CancellationException interrupted) {
      return null;
    }
    SweepOffer refined = found == null ? refined(budget) : null;
    return refined == null ? found : refined.order(budget);
  }

  /** The same with a larger modulus, and with its tables; null if that would take too long. */
  @Nullable SweepOffer refined(Budget budget) {
    SweepPlan finer = plan.refined();
    if (finer == null) {
      return null;
    }
    SweepOffer offer = new SweepOffer(method, finer, kernel, finer.estimatedNanos(), mostNanos);
    return offer.nanos <= mostNanos && offer.fits(budget) && offer.hasTables() ? offer : null;
  }
}
