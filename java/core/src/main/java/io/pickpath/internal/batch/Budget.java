package io.pickpath.internal.batch;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How much of the search is spent, by counted work or by the clock, whichever is further on. An
 * instance serves one thread; each task of a parallel step gets a {@link #share} of its own.
 *
 * <p>A unit of work is one to two nanoseconds of a present-day core, but is only ever counted, so a
 * search without a time limit repeats.
 */
public final class Budget {
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final long NANOS_PER_WORK = 2;

  private final long allowedWork;
  private final long allowedNanos;
  private final @Nullable DoubleConsumer listener;
  private final Thread caller;
  private final AtomicBoolean isAbandoned;
  private final long startNanos = System.nanoTime();
  private long work;
  private int reportedPercent;

  /** The listener hears, on the thread that calls this, of each whole percent short of 100. */
  public Budget(long allowedWork, long allowedNanos, DoubleConsumer listener) {
    this(allowedWork, allowedNanos, listener, Thread.currentThread(), new AtomicBoolean());
  }

  private Budget(
      long work,
      long nanos,
      @Nullable DoubleConsumer listener,
      Thread caller,
      AtomicBoolean isAbandoned) {
    allowedWork = Math.max(1, work);
    allowedNanos = Math.max(1, nanos);
    this.listener = listener;
    this.caller = caller;
    this.isAbandoned = isAbandoned;
  }

  /**
   * A budget, starting now, for one of some tasks that together take this one from one progress to
   * another. Any thread may ask while the owner spends nothing; the owner {@link #spend}s the
   * tasks' work afterwards.
   *
   * @param inSequence how many of the tasks one thread runs
   */
  Budget share(double from, double to, int tasks, int inSequence) {
    long shareOfWork =
        allowedWork == UNLIMITED ? UNLIMITED : (long) ((to - from) * allowedWork / tasks);
    long nanos = UNLIMITED;
    if (isTimed()) {
      long left = (long) (to * allowedNanos) - (System.nanoTime() - startNanos);
      nanos = Math.min(left, (long) ((to - from) * allowedNanos / inSequence));
    }
    DoubleConsumer forwarder = null;
    if (Thread.currentThread().equals(caller)) {
      forwarder = done -> report(from + done * (to - from) / inSequence);
    }
    return new Budget(shareOfWork, nanos, forwarder, caller, isAbandoned);
  }

  /** Ends this budget and all its shares; any thread may. */
  void abandon() {
    isAbandoned.set(true);
  }

  boolean isTimed() {
    return allowedNanos != UNLIMITED;
  }

  /** The work that one thread can expect to do in all. */
  long expectedWork() {
    return Math.min(allowedWork, 1 + allowedNanos / NANOS_PER_WORK);
  }

  /** The work that so many threads can expect to do together. */
  double expectedWork(int threads) {
    return Math.min((double) allowedWork, threads * (1.0 + allowedNanos / (double) NANOS_PER_WORK));
  }

  void spend(long units) {
    work += units;
  }

  long spent() {
    return work;
  }

  /** From 0 to 1. All is spent once the thread that asked for the search is interrupted. */
  double progress() {
    double progress = work / (double) allowedWork;
    if (isTimed()) {
      progress = Math.max(progress, (System.nanoTime() - startNanos) / (double) allowedNanos);
    }
    if (progress >= 1 || caller.isInterrupted() || isAbandoned.get()) {
      return 1;
    }
    report(progress);
    return progress;
  }

  private void report(double progress) {
    int percent = (int) (100 * progress);
    if (listener != null && percent > reportedPercent && percent < 100) {
      reportedPercent = percent;
      listener.accept(percent / 100.0);
    }
  }
}
