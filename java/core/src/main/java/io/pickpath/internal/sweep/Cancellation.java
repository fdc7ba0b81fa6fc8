package io.pickpath.internal.sweep;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;

/**
 * Ends a long task of the sweep once its thread is interrupted. A sweep has no answer until it has
 * finished, so this throws, and the package's entry points catch that. A short task is not worth
 * ending, and always finishes. For one thread.
 */
final class Cancellation {
  /** Of a task's estimated time. */
  static final long SHORT_NANOS = 4_000_000;

  private long nanos;

  /** Counts work that was just done, and throws if the task is long and cancelled. */
  void spend(long estimatedNanos) {
    nanos += estimatedNanos;
    if (nanos > SHORT_NANOS && Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Takes a lock that another thread may hold for long. */
  static void lock(Lock lock) {
    try {
      if (!lock.tryLock()) {
        lock.lockInterruptibly();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
