package io.pickpath;

import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Routes many lists in chunks. The caller's thread works too, so a busy executor cannot stall it.
 */
final class Wave implements Runnable {
  /** Fills the widest vector several times over, while a chunk's data still fits the caches. */
  private static final int LARGEST_CHUNK = 64;

  private final Dispatch dispatch;
  private final Lists lists;
  private final RouteResult[] results;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger left;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private final int parallelism;
  private final int chunk;

  /** The lists, by their index. */
  interface Lists {
    Job job(int index);

    /** The route of a list that is more than one job; null for the others. */
    default @Nullable Route routeApart(int index) {
      return null;
    }
  }

  Wave(Dispatch dispatch, int size, Lists lists, int parallelism) {
    this.parallelism = parallelism;
    // Several chunks for each thread, so that slow lists do not leave one working alone.
    this.chunk =
        parallelism == 1
            ? LARGEST_CHUNK
            : Math.min(LARGEST_CHUNK, Integer.highestOneBit(1 + size / parallelism / 8));
    this.dispatch = dispatch;
    this.lists = lists;
    this.results = new RouteResult[size];
    this.left = new AtomicInteger(size);
  }

  List<RouteResult> route(@Nullable Executor executor) {
    if (results.length == 0) {
      return List.of();
    }
    for (int i = 1; executor != null && i < parallelism && i * chunk < results.length; i++) {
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
      for (int from = next.getAndAdd(chunk); from < results.length; from = next.getAndAdd(chunk)) {
        int to = Math.min(results.length, from + chunk);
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
    @Nullable Job[] resolved = new Job[to - from];
    @Nullable Request[] requests = new Request[resolved.length];
    for (int i = 0; i < resolved.length; i++) {
      try {
        Route apart = lists.routeApart(from + i);
        if (apart != null) {
          results[from + i] = RouteResult.of(apart);
          continue;
        }
        Job job = lists.job(from + i);
        resolved[i] = job;
        requests[i] = job.request();
      } catch (RuntimeException failure) {
        results[from + i] = RouteResult.failed(failure);
      }
    }
    @Nullable Ordering[] orderings = orderTogether(requests);
    for (int i = 0; i < resolved.length; i++) {
      Job job = resolved[i];
      if (job != null) {
        results[from + i] = finish(job, orderings[i]);
      }
    }
  }

  private @Nullable Ordering[] orderTogether(@Nullable Request[] requests) {
    try {
      return dispatch.orderTogether(requests);
    } catch (RuntimeException failure) {
      // One by one, the list at fault fails again, and alone.
      return new Ordering[requests.length];
    }
  }

  private RouteResult finish(Job job, @Nullable Ordering ordering) {
    try {
      return RouteResult.of(
          new Route(job, ordering != null ? ordering : dispatch.order(job.request())));
    } catch (RuntimeException failure) {
      return RouteResult.failed(failure);
    }
  }
}
