package io.pickpath.http;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Queues requests by the work that they turn out to need: a multilevel feedback queue.
 *
 * <p>Nobody can tell from a body how long its search will take, so every request starts in the
 * first queue. Once it has used that queue's share of processor time it moves to the next. If there
 * is room it works on without noticing. If not, it gives way: its thread is interrupted, what it
 * has found is dropped, and it starts again when the next queue reaches it. Equal input gives equal
 * output, so its answer is the same.
 *
 * <p>The early queues let many requests share the processors, so that nobody waits for short work.
 * The last takes one for each processor, so that under overload some long requests end in time.
 */
final class FeedbackQueues {
  private static final Duration QUICK = Duration.ofMillis(25);
  private static final Duration MEDIUM = Duration.ofSeconds(1);
  private static final int SHARING_A_PROCESSOR = 8;

  /** A queue, and the processor time after which a request must leave it. */
  record Stage(WorkQueue queue, long nanos) {}

  private final List<Stage> stages;
  private final ToLongFunction<Thread> processorNanos;
  private final Set<Attempt> attempts = ConcurrentHashMap.newKeySet();
  private final LongAdder restarts = new LongAdder();

  FeedbackQueues(List<Stage> stages, ToLongFunction<Thread> processorNanos) {
    this.stages = stages;
    this.processorNanos = processorNanos;
  }

  static FeedbackQueues forProcessors(int count) {
    int sharing = SHARING_A_PROCESSOR * count;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    boolean isMeasured = threads.isThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled();
    return new FeedbackQueues(
        List.of(
            new Stage(new WorkQueue("quick", sharing, 128), QUICK.toNanos()),
            new Stage(new WorkQueue("medium", sharing, 16), MEDIUM.toNanos()),
            new Stage(new WorkQueue("slow", count, 16), Long.MAX_VALUE)),
        thread -> isMeasured ? threads.getThreadCpuTime(thread.getId()) : System.nanoTime());
  }

  /**
   * Runs the work on this thread, again each time that it has had to give way.
   *
   * @param isLong whether to start in the last queue
   * @param timeLeft throws once the answer is no longer wanted
   */
  <T> T run(boolean isLong, Supplier<Duration> timeLeft, Supplier<T> work) {
    int stage = isLong ? stages.size() - 1 : 0;
    while (true) {
      stages.get(stage).queue().enter(timeLeft.get());
      Attempt attempt = new Attempt(stage);
      try {
        attempts.add(attempt);
        T result = work.get();
        if (attempt.end()) {
          return result;
        }
      } catch (RuntimeException e) {
        if (attempt.end()) {
          throw e;
        }
      } finally {
        attempt.end();
      }
      restarts.increment();
      stage = attempt.stage + 1;
    }
  }

  /** Moves each request on that has used its share. To be called often while any works. */
  void review() {
    attempts.forEach(Attempt::review);
  }

  List<WorkQueue> queues() {
    return stages.stream().map(Stage::queue).toList();
  }

  long restarts() {
    return restarts.sum();
  }

  /** One run of a request's work. */
  private final class Attempt {
    private final Thread thread = Thread.currentThread();
    private final long startNanos = processorNanos.applyAsLong(thread);
    private int stage;
    private boolean hasGivenWay;
    private boolean hasEnded;

    Attempt(int stage) {
      this.stage = stage;
    }

    synchronized void review() {
      if (hasEnded || hasGivenWay) {
        return;
      }
      Stage now = stages.get(stage);
      if (processorNanos.applyAsLong(thread) - startNanos <= now.nanos()) {
        return;
      }
      if (stages.get(stage + 1).queue().tryEnter()) {
        now.queue().leave();
        stage++;
      } else {
        hasGivenWay = true;
        thread.interrupt();
      }
    }

    /** Leaves the queue, once, and returns whether the work ran undisturbed. */
    synchronized boolean end() {
      if (!hasEnded) {
        hasEnded = true;
        attempts.remove(this);
        stages.get(stage).queue().leave();
        if (hasGivenWay) {
          Thread.interrupted();
        }
      }
      return !hasGivenWay;
    }
  }
}
