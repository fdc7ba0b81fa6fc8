package io.pickpath.app.internal.route;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** Runs steps one after another on an executor, while the caller prepares the next one. */
final class Handover {
  private final Executor executor;
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

  Handover(Executor executor) {
    this.executor = executor;
  }

  void start(Runnable step) {
    await();
    last = CompletableFuture.runAsync(step, executor);
    if (last.isDone()) {
      await();
    }
  }

  /** Waits for the last step, and throws what it threw. */
  void await() {
    try {
      last.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error fatal) {
        throw fatal;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
