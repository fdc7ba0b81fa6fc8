package io.pickpath.study.internal.run;

import io.pickpath.PickpathException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs tasks on several threads, and hands on their results on the caller's in the order given. */
final class InOrder<T> implements AutoCloseable {
  /** Enough to keep the other threads busy behind one slow task. */
  private static final int QUEUED_PER_THREAD = 8;

  private final ExecutorService pool;
  private final int maxQueued;
  private final Consumer<T> results;
  private final Queue<Future<T>> queued = new ArrayDeque<>();

  InOrder(int threads, Consumer<T> results) {
    this.pool = Executors.newFixedThreadPool(threads);
    this.maxQueued = threads * QUEUED_PER_THREAD;
    this.results = results;
  }

  void submit(Callable<T> task) {
    queued.add(pool.submit(task));
    drainTo(maxQueued);
  }

  /** Waits for all tasks so far. */
  void finish() {
    drainTo(0);
  }

  private void drainTo(int size) {
    try {
      while (queued.size() > size) {
        results.accept(queued.remove().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PickpathException("the study was interrupted; run it again to resume", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
