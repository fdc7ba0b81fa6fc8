package io.pickpath.internal.batch;

import java.util.function.DoubleConsumer;

/**
 * How much of the search is spent, by counted work or by the clock, whichever is further on.
 *
 * <p>A unit of work is one to two nanoseconds of a present-day core, but is only ever counted, so a
 * search without a time limit repeats.
 */
public final class Budget {
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final long NANOS_PER_WORK = 2;

  private final long allowedWork;
  private final long allowedNanos;
  private final DoubleConsumer listener;
  private final long startNanos = System.nanoTime();
  private long work;
  private int reportedPercent;

  /** The listener hears of each whole percent that is spent, short of 100. */
  public Budget(long allowedWork, long allowedNanos, DoubleConsumer listener) {
    this.allowedWork = Math.max(1, allowedWork);
    this.allowedNanos = Math.max(1, allowedNanos);
    this.listener = listener;
  }

  /** The work that the search can expect to do in all. */
  long expectedWork() {
    return Math.min(allowedWork, 1 + allowedNanos / NANOS_PER_WORK);
  }

  void spend(long units) {
    work += units;
  }

  /** From 0 to 1. An interrupted thread has spent it all. */
  double progress() {
    double progress = work / (double) allowedWork;
    if (allowedNanos != UNLIMITED) {
      progress = Math.max(progress, (System.nanoTime() - startNanos) / (double) allowedNanos);
    }
    if (progress >= 1 || Thread.currentThread().isInterrupted()) {
      return 1;
    }
    if ((int) (100 * progress) > reportedPercent) {
      reportedPercent = (int) (100 * progress);
      listener.accept(reportedPercent / 100.0);
    }
    return progress;
  }
}
