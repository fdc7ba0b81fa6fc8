package io.pickpath.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Runs the independent tasks of one step of the search. The calling thread takes part and waits
 * only for tasks that have begun, so a busy or refusing executor slows the step but never blocks
 * it.
 */
record Workers(@Nullable Executor executor, int threads) {
  static final Workers NONE = new Workers(null, 1);

  private static final int MOST_TASKS = 8;
  private static final double TASK_WORK_PER_ORDER = 5e6;

  interface Task<T> {
    T run(int index, Budget share);
  }

  /**
   * How many tasks a step should have. Without a time limit that goes by the work alone, so that
   * the plan is the same on any number of threads.
   */
  int tasks(Budget budget, int orders) {
    double ample = budget.expectedWork() / TASK_WORK_PER_ORDER / orders;
    return budget.isTimed() ? threads : (int) Math.max(2, Math.min(MOST_TASKS, ample));
  }

  /** The results by index, of tasks that share the budget evenly up to the progress {@code to}. */
  <T> List<T> run(int count, Budget budget, double to, Task<T> task) {
    double from = Math.min(to, budget.progress());
    int inSequence = (count + threads - 1) / threads;
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    AtomicInteger next = new AtomicInteger();
    AtomicLong work = new AtomicLong();
    Semaphore done = new Semaphore(0);
    Runnable worker =
        () -> {
          for (int index; (index = next.getAndIncrement()) < count; done.release()) {
            try {
              if (failure.get() == null) {
                Budget share = budget.share(from, to, count, inSequence);
                results.set(index, task.run(index, share));
                work.addAndGet(share.spent());
              }
            } catch (RuntimeException | Error thrown) {
              failure.compareAndSet(null, thrown);
              budget.abandon();
            }
          }
        };
    recruit(worker, Math.min(count, threads) - 1);
    worker.run();
    done.acquireUninterruptibly(count);
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    budget.spend(work.get());
    List<T> list = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      list.add(results.get(index));
    }
    return list;
  }

  private void recruit(Runnable worker, int helpers) {
    try {
      for (int helper = 0; executor != null && helper < helpers; helper++) {
        executor.execute(worker);
      }
    } catch (RejectedExecutionException full) {
      // The calling thread does what is left.
    }
  }
}
