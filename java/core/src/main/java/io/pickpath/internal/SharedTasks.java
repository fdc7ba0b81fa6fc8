package io.pickpath.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One call of {@link Workers#forEach}: tasks that the caller and its helpers take in turn. */
final class SharedTasks {
  private final Thread caller = Thread.currentThread();
  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();
  private final CountDownLatch unfinished;

  /** The host's threads that are in a task now. Only these may be interrupted. */
  private final List<Thread> helpers = new ArrayList<>();

  private volatile boolean isCancelled;
  private volatile @Nullable Throwable failure;

  SharedTasks(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
    this.unfinished = new CountDownLatch(count);
  }

  void runWith(Executor executor, int helperCount) {
    try {
      for (int helper = 0; helper < helperCount; helper++) {
        executor.execute(this::help);
      }
    } catch (RejectedExecutionException full) {
      // The calling thread does what is left.
    }
    work();
    awaitHelpers();
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    if (Thread.currentThread().equals(caller)) {
      return;
    }
    enter();
    try {
      work();
    } finally {
      leave();
    }
  }

  private void work() {
    Thread thread = Thread.currentThread();
    while (true) {
      if (thread.isInterrupted() && !isCancelled) {
        if (!thread.equals(caller)) {
          // The host wants its thread back, which is no reason to hurry the remaining tasks.
          return;
        }
        cancel();
      }
      int index = next.getAndIncrement();
      if (index >= count) {
        return;
      }
      try {
        if (failure == null) {
          task.accept(index);
        }
      } catch (RuntimeException | Error thrown) {
        fail(thrown);
      } finally {
        unfinished.countDown();
      }
    }
  }

  private void awaitHelpers() {
    boolean wasInterrupted = false;
    while (unfinished.getCount() > 0) {
      try {
        unfinished.await();
      } catch (InterruptedException interrupt) {
        wasInterrupted = true;
        cancel();
      }
    }
    if (wasInterrupted) {
      caller.interrupt();
    }
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
    cancel();
  }

  private synchronized void cancel() {
    isCancelled = true;
    helpers.forEach(Thread::interrupt);
  }

  private synchronized void enter() {
    helpers.add(Thread.currentThread());
    if (isCancelled) {
      Thread.currentThread().interrupt();
    }
  }

  /** The thread goes back to its host without our interrupt. */
  private synchronized void leave() {
    helpers.remove(Thread.currentThread());
    if (isCancelled) {
      Thread.interrupted();
    }
  }
}
