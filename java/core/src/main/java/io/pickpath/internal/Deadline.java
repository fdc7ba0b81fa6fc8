package io.pickpath.internal;

import io.pickpath.spi.SolverOptions;
import java.time.Duration;

/** The moment at which a time limit runs out. Without a limit it never reads the clock. */
public final class Deadline {
  /**
   * Work that cannot be interrupted may start if it should end no later than this past the limit.
   */
  public static final long GRACE_NANOS = 1_000_000;

  private static final Deadline NEVER = new Deadline(0);
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long endNanos;

  private Deadline(long endNanos) {
    this.endNanos = endNanos;
  }

  /** Starts the clock on the options' time limit, if they have one. */
  public static Deadline start(SolverOptions options) {
    Duration limit = options.timeLimit().orElse(LONGEST);
    return limit.compareTo(LONGEST) >= 0
        ? NEVER
        : new Deadline(System.nanoTime() + limit.toNanos());
  }

  public boolean isLimited() {
    return this != NEVER;
  }

  public boolean hasPassed() {
    return remainingNanos() == 0;
  }

  /** Zero once passed, and {@link Long#MAX_VALUE} without a limit. */
  public long remainingNanos() {
    return isLimited() ? Math.max(0, endNanos - System.nanoTime()) : Long.MAX_VALUE;
  }

  /** The options with their time limit cut to what is left. */
  public SolverOptions narrow(SolverOptions options) {
    return isLimited() ? options.withTimeLimit(Duration.ofNanos(remainingNanos())) : options;
  }
}
