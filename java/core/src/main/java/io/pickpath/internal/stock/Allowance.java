package io.pickpath.internal.stock;

import io.pickpath.internal.Deadline;

/**
 * The work that a search may still do. Work is counted in steps of about a nanosecond, not timed,
 * so a list gets the same bins on every run unless a deadline cuts in.
 */
final class Allowance {
  /** The steps that a list has yet to get before a deadline may end its local search. */
  static final class Assured {
    private long left;

    Assured(long steps) {
      left = steps;
    }
  }

  private final Deadline deadline;
  private final Assured assured;
  private final boolean isAssured;
  private long left;

  Allowance(double steps, Deadline deadline, Assured assured, boolean isAssured) {
    this.left = (long) steps;
    this.deadline = deadline;
    this.assured = assured;
    this.isAssured = isAssured;
  }

  void spend(long steps) {
    left -= steps;
    assured.left -= steps;
  }

  boolean isSpent() {
    return left() <= 0;
  }

  /** Whether work of this size, which cannot be interrupted, should still fit. */
  boolean affords(double steps) {
    return steps < left();
  }

  /** In steps or in nanoseconds, whichever end first. */
  long left() {
    return Math.min(left, Math.max(deadline.remainingNanos(), isAssured ? assured.left : 0));
  }
}
