package io.pickpath.internal.stock;

import io.pickpath.internal.Deadline;

/**
 * The work that a search may still do. Work is counted in steps of about a nanosecond, not timed,
 * so a list gets the same bins on every run unless a deadline cuts in.
 */
final class Allowance {
  private final Deadline deadline;
  private long left;

  Allowance(double steps, Deadline deadline) {
    this.left = (long) steps;
    this.deadline = deadline;
  }

  void spend(long steps) {
    left -= steps;
  }

  boolean isSpent() {
    return left <= 0 || deadline.hasPassed();
  }

  /** Whether work of this size, which cannot be interrupted, should still fit. */
  boolean affords(double steps) {
    return steps < left && steps < deadline.remainingNanos();
  }

  long left() {
    return left;
  }
}
