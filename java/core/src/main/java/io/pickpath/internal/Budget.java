package io.pickpath.internal;

import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * When a search must stop: after some work, at a deadline, or once it is cancelled, whichever comes
 * first. Every search takes one, and returns its best answer so far when that is spent.
 *
 * <p>Work is counted in units of a nanosecond or two and never timed, so a search without a
 * deadline repeats. To cancel a search is to interrupt its thread. From then on each budget that
 * this thread asks has no time left, and {@link Workers} passes the interrupt on to its helpers.
 *
 * <p>An instance serves one thread. A search gives each of its parts a {@link #part} of its own.
 */
public final class Budget {
  /** Of work or of nanoseconds. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Work that cannot be cut short may start if it should end at most this long past the limit. */
  public static final long GRACE_NANOS = 1_000_000;

  private static final Duration LONGEST = Duration.ofDays(36_500);
  private static final long NANOS_PER_WORK = 2;
  private static final long WORK_BETWEEN_CLOCK_CHECKS = 20_000;

  private final long allowedWork;
  private final long allowedNanos;
  private final long startNanos;
  private @Nullable DoubleConsumer listener;
  private int reportedPercent;
  private long work;
  private long nextClockCheck;
  private boolean hasStopped;

  private Budget(long allowedWork, long allowedNanos) {
    this.allowedWork = Math.max(0, allowedWork);
    this.allowedNanos = Math.max(0, allowedNanos);
    this.startNanos = allowedNanos == UNLIMITED ? 0 : System.nanoTime();
  }

  /** So much work and time from now; either may be {@link #UNLIMITED}. */
  public static Budget of(long work, long nanos) {
    return new Budget(work, nanos);
  }

  /** One that only a cancellation ends. */
  public static Budget unlimited() {
    return new Budget(UNLIMITED, UNLIMITED);
  }

  /** Starts the clock on the options' time limit, if they have one. The work is not limited. */
  public static Budget start(SolverOptions options) {
    Duration limit = options.timeLimit().orElse(LONGEST);
    return new Budget(UNLIMITED, limit.compareTo(LONGEST) >= 0 ? UNLIMITED : limit.toNanos());
  }

  /** Has {@link #progress} tell the listener of each whole percent short of 100. */
  public Budget reporting(DoubleConsumer listener) {
    this.listener = listener;
    return this;
  }

  /** For a part of the search: work of its own, and a share of the time that is left. */
  public Budget part(double work, double shareOfTime) {
    return new Budget((long) work, isTimed() ? (long) (shareOfTime * remainingNanos()) : UNLIMITED);
  }

  /** A {@link #part} with a share of all the work allowed. */
  public Budget share(double ofWork, double ofTime) {
    return part(allowedWork == UNLIMITED ? (double) UNLIMITED : ofWork * allowedWork, ofTime);
  }

  /** A {@link #part} whose work is not limited. */
  public Budget shareOfTime(double share) {
    return part((double) UNLIMITED, share);
  }

  /**
   * For one of some tasks that together take this budget from one progress to another. Any thread
   * may ask while the owner spends nothing.
   *
   * @param inSequence how many of the tasks one thread runs
   * @param reports whether the task's progress goes to this budget's listener
   */
  Budget ofTask(double from, double to, int tasks, int inSequence, boolean reports) {
    long shareOfWork =
        allowedWork == UNLIMITED ? UNLIMITED : (long) ((to - from) * allowedWork / tasks);
    long nanos = UNLIMITED;
    if (isTimed()) {
      long left = (long) (to * allowedNanos) - (System.nanoTime() - startNanos);
      nanos = Math.min(left, (long) ((to - from) * allowedNanos / inSequence));
    }
    Budget share = new Budget(shareOfWork, nanos);
    return reports
        ? share.reporting(done -> report(from + done * (to - from) / inSequence))
        : share;
  }

  /** The options with their time limit cut to what is left, for a solver that starts its own. */
  public SolverOptions narrow(SolverOptions options) {
    return isTimed() ? options.withTimeLimit(Duration.ofNanos(remainingNanos())) : options;
  }

  public void spend(long units) {
    work += units;
  }

  public long spent() {
    return work;
  }

  /** Whether it has a deadline. One without can still be cancelled. */
  public boolean isTimed() {
    return allowedNanos != UNLIMITED;
  }

  /** Zero once the deadline has passed or the search is cancelled; may be {@link #UNLIMITED}. */
  public long remainingNanos() {
    if (Thread.currentThread().isInterrupted()) {
      return 0;
    }
    return isTimed() ? Math.max(0, allowedNanos - (System.nanoTime() - startNanos)) : UNLIMITED;
  }

  /** Whether the deadline has passed or the search is cancelled. */
  public boolean isOutOfTime() {
    return remainingNanos() == 0;
  }

  /** In work or in nanoseconds, whichever end first. */
  public long left() {
    return Math.max(0, Math.min(allowedWork - work, remainingNanos()));
  }

  public boolean isSpent() {
    return left() == 0;
  }

  /** Whether work of this size, which cannot be cut short, should still fit. */
  public boolean affords(double units) {
    return units < left();
  }

  /** As {@link #isSpent} for an inner loop: it reads the clock only after some further work. */
  public boolean mustStop() {
    if (work >= allowedWork) {
      hasStopped = true;
    } else if (work >= nextClockCheck) {
      nextClockCheck = work + WORK_BETWEEN_CLOCK_CHECKS;
      hasStopped = isOutOfTime();
    }
    return hasStopped;
  }

  /** Whether {@link #mustStop} has said so. */
  public boolean hasStopped() {
    return hasStopped;
  }

  /** The work that one thread can expect to do in all. */
  public long expectedWork() {
    return Math.max(1, Math.min(allowedWork, allowedNanos / NANOS_PER_WORK));
  }

  /** The work that so many threads can expect to do together. */
  public double expectedWork(int threads) {
    double inTime = threads * (allowedNanos / (double) NANOS_PER_WORK);
    return Math.max(1, Math.min((double) allowedWork, inTime));
  }

  /** From 0 to 1, by the work or by the clock, whichever is further on. */
  public double progress() {
    long nanos = remainingNanos();
    if (work >= allowedWork || nanos == 0) {
      return 1;
    }
    double progress = Math.max(work / (double) allowedWork, 1 - nanos / (double) allowedNanos);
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
