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
 * @param hasRival whether a search takes over if it gives up
 */
record SweepOffer(
    RoutingMethod.Exact method, SweepPlan plan, SweepKernel kernel, long nanos, boolean hasRival)
    implements Offer {
  /** About a minute in Java. */
  static final long MOST_NANOS = 4_000_000_000L;

  private static final long NANOS_PER_ARC_BUILT = 100;

  /** What a search is taken to cost: at least, and for the cube of the stops. */
  private static final long LEAST_SEARCH_NANOS = 50_000;

  private static final long NANOS_PER_CUBED_STOP = 20;

  /** For a floor whose many one-way chains need a larger modulus than it begins with. */
  private static final int SWEEPS_IF_CROWDED = 6;

  /** A guess at what a search would take for so many stops. */
  static long searchNanos(long stops) {
    return Math.min(MOST_NANOS, LEAST_SEARCH_NANOS + NANOS_PER_CUBED_STOP * stops * stops * stops);
  }

  /** A list must get the same method alone and in a wave, where lanes take a third as long. */
  @Override
  public long estimatedNanos() {
    SweepProblem first = plan.problems().get(0);
    if (first.stops().program.isCrowded() && first.choices().modulus() < 8) {
      return SWEEPS_IF_CROWDED * nanos;
    }
    return plan instanceof SweepList && first.suitsLanes() ? nanos / 2 : nanos;
  }

  /** A search is quick on such a floor, and the sweep seldom finds a proof. */
  boolean isLopsided() {
    return plan.problems().get(0).stops().program.isLopsided;
  }

  long searchNanos() {
    long stops = 0;
    for (SweepProblem problem : plan.problems()) {
      stops += problem.stops().searchSize();
    }
    return searchNanos(stops);
  }

  boolean surelyHasTables() {
    for (SweepProblem problem : plan.problems()) {
      if (!problem.schedule().surelyFits(problem.isOpen())) {
        return false;
      }
    }
    return true;
  }

  /** As {@link Schedule#hasTables}. */
  boolean hasTables() {
    for (SweepProblem problem : plan.problems()) {
      if (!problem.schedule().hasTables(problem.isOpen())) {
        return false;
      }
    }
    return true;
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
    try {
      return plan.order(this, budget);
    } catch (CancellationException interrupted) {
      return null;
    }
  }

  /** Whether a tighter version of the plan is worth its time. If so, it now has its tables. */
  boolean affords(SweepPlan tighter, Budget budget) {
    SweepOffer offer = new SweepOffer(method, tighter, kernel, tighter.estimatedNanos(), hasRival);
    long spent = offer.nanos * tighter.problems().get(0).rounds();
    return spent <= (hasRival ? searchNanos() : MOST_NANOS)
        && !Thread.currentThread().isInterrupted()
        && offer.fits(budget)
        && offer.hasTables();
  }
}
