package io.pickpath.internal.stock;

import io.pickpath.internal.Deadline;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.stock.Allowance.Assured;
import java.time.Duration;

/**
 * The effort and the time for one list, which its searches draw {@link Allowance}s from.
 *
 * <p>A JVM that has just started spends a short time limit on loading classes, and the first bins
 * are often half as long again as the best. So a few steps are assured: as many as a warm JVM does
 * well within the limit.
 */
record Budget(Dispatch auto, double effort, Deadline deadline, Assured assured) {
  private static final double ASSURED_STEPS_PER_NANO = 0.3;
  private static final long MOST_ASSURED_STEPS = 3_000_000;

  /** Starts the list's clock. */
  static Budget start(Dispatch auto) {
    Deadline deadline = Deadline.start(auto.options());
    long steps =
        (long) Math.min(MOST_ASSURED_STEPS, ASSURED_STEPS_PER_NANO * deadline.remainingNanos());
    return new Budget(auto, auto.options().effort(), deadline, new Assured(steps));
  }

  /** The same effort, and some share of the time that is left. */
  Budget shareOfTime(double share) {
    if (!deadline.isLimited()) {
      return this;
    }
    Duration time = Duration.ofNanos((long) (share * deadline.remainingNanos()));
    return new Budget(auto, effort, Deadline.start(auto.options().withTimeLimit(time)), assured);
  }

  Budget shareOfEffort(double share) {
    return new Budget(auto, share * effort, deadline, assured);
  }

  /** For so many steps at the default effort. */
  Allowance allowance(double steps, double shareOfTime) {
    return new Allowance(steps * effort, shareOfTime(shareOfTime).deadline(), assured, false);
  }

  /** The same, but its deadline waits for the assured steps. */
  Allowance assuredAllowance(double steps, double shareOfTime) {
    return new Allowance(steps * effort, shareOfTime(shareOfTime).deadline(), assured, true);
  }
}
