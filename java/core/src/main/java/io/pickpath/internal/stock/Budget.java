package io.pickpath.internal.stock;

import io.pickpath.internal.Deadline;
import io.pickpath.internal.dispatch.Dispatch;
import java.time.Duration;

/** The effort and the time for one problem, which its searches draw {@link Allowance}s from. */
record Budget(Dispatch auto, double effort, Deadline deadline) {
  /** The same effort, and some share of the time that is left. */
  Budget shareOfTime(double share) {
    if (!deadline.isLimited()) {
      return this;
    }
    Duration time = Duration.ofNanos((long) (share * deadline.remainingNanos()));
    return new Budget(auto, effort, Deadline.start(auto.options().withTimeLimit(time)));
  }

  Budget shareOfEffort(double share) {
    return new Budget(auto, share * effort, deadline);
  }

  /** For so many steps at the default effort. */
  Allowance allowance(double steps, double shareOfTime) {
    return new Allowance(steps * effort, shareOfTime(shareOfTime).deadline());
  }
}
