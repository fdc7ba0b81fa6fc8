package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Deadline;

/** How much a search may do: work, in units of about a nanosecond of C, and optionally time. */
final class Budget {
  private static final long WORK_BETWEEN_CLOCK_CHECKS = 20_000;

  private final long maxWork;
  private final Deadline deadline;
  private long work;
  private long nextCheck;
  private boolean spent;

  Budget(long maxWork, Deadline deadline) {
    this.maxWork = maxWork;
    this.deadline = deadline;
  }

  void charge(int amount) {
    work += amount;
  }

  boolean mustStop() {
    if (work >= maxWork) {
      spent = true;
    } else if (deadline.isLimited() && work >= nextCheck) {
      nextCheck = work + WORK_BETWEEN_CLOCK_CHECKS;
      spent = deadline.hasPassed();
    }
    return spent;
  }

  /** Whether {@link #mustStop} has said so. */
  boolean isSpent() {
    return spent;
  }
}
