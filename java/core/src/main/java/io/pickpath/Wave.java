package io.pickpath;

import io.pickpath.internal.route.RouteStrategy;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Routes many lists in chunks. The caller's thread works too, so a busy executor cannot stall it.
 */
final class Wave implements Runnable {
  private static final int CHUNK = 16;

  private final RouteStrategy strategy;
  private final IntFunction<Job> jobs;
  private final RouteResult[] results;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger left;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  Wave(RouteStrategy strategy, int size, IntFunction<Job> jobs) {
    this.strategy = strategy;
    this.jobs = jobs;
    this.results = new RouteResult[size];
    this.left = new AtomicInteger(size);
  }

  List<RouteResult> route(@Nullable Executor executor, int parallelism) {
    if (results.length == 0) {
      return List.of();
    }
    for (int i = 1; executor != null && i < parallelism && i * CHUNK < results.length; i++) {
      try {
        executor.execute(this);
      } catch (RejectedExecutionException full) {
        break;
      }
    }
    run();
    done.join();
    return Collections.unmodifiableList(Arrays.asList(results));
  }

  @Override
  public void run() {
    try {
      for (int from = next.getAndAdd(CHUNK); from < results.length; from = next.getAndAdd(CHUNK)) {
        int to = Math.min(results.length, from + CHUNK);
        routeChunk(from, to);
        if (left.addAndGet(from - to) == 0) {
          done.complete(true);
        }
      }
    } catch (Error fatal) {
      done.completeExceptionally(fatal);
      throw fatal;
    }
  }

  private void routeChunk(int from, int to) {
    for (int list = from; list < to; list++) {
      try {
        Job job = jobs.apply(list);
        results[list] = RouteResult.of(new Route(job, strategy.order(job.request())));
      } catch (RuntimeException failure) {
        results[list] = RouteResult.failed(failure);
      }
    }
  }
}
