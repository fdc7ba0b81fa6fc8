package io.pickpath.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on the threads that a host has lent. The calling thread takes part and
 * waits only for tasks that have begun, so a busy or refusing executor slows the work but never
 * blocks it. An interrupt of the calling thread reaches every task.
 *
 * @param threads the most that one call occupies, the calling one included
 */
public record Workers(@Nullable Executor executor, int threads) {
  /** The calling thread alone. */
  public static final Workers NONE = new Workers(null, 1);

  /** One of some searches that share a budget. */
  public interface Search<T> {
    T run(int index, Budget share);
  }

  public static Workers of(RouterBase router) {
    return router.workers;
  }

  /** Runs the task for each index below the count. The first failure ends all, and is thrown. */
  public void forEach(int count, IntConsumer task) {
    if (executor == null || threads == 1 || count <= 1) {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
    } else {
      new SharedTasks(count, task).runWith(executor, Math.min(count, threads) - 1);
    }
  }

  /**
   * The results by index, of searches that share the budget evenly up to the progress {@code to}.
   * Without a deadline, no share depends on the number of threads.
   */
  public <T> List<T> run(int count, Budget budget, double to, Search<T> search) {
    double from = Math.min(to, budget.progress());
    int inSequence = (count + threads - 1) / threads;
    Thread caller = Thread.currentThread();
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicLong work = new AtomicLong();
    forEach(
        count,
        index -> {
          boolean reports = Thread.currentThread().equals(caller);
          Budget share = budget.ofTask(from, to, count, inSequence, reports);
          results.set(index, search.run(index, share));
          work.addAndGet(share.spent());
        });
    budget.spend(work.get());
    List<T> list = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      list.add(results.get(index));
    }
    return list;
  }
}
