package io.pickpath;

import io.pickpath.internal.Workers;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Routes many lists in chunks, so that a method can solve the lists of a chunk together. */
final class Wave {
  /** Fills the widest vector several times over, while a chunk's data still fits the caches. */
  private static final int LARGEST_CHUNK = 64;

  private final Dispatch dispatch;
  private final Lists lists;
  private final RouteResult[] results;

  /** The lists, by their index. */
  interface Lists {
    Job job(int index);

    /** The route of a list that needs more than an order of its lines; null for the others. */
    default @Nullable Route routeApart(int index) {
      return null;
    }
  }

  Wave(Dispatch dispatch, int size, Lists lists) {
    this.dispatch = dispatch;
    this.lists = lists;
    this.results = new RouteResult[size];
  }

  List<RouteResult> route(Workers workers) {
    int size = results.length;
    // Several chunks for each thread, so that slow lists do not leave one working alone.
    int chunk =
        workers.threads() == 1
            ? LARGEST_CHUNK
            : Math.min(LARGEST_CHUNK, Integer.highestOneBit(1 + size / workers.threads() / 8));
    workers.forEach(
        (size + chunk - 1) / chunk, at -> routeChunk(at * chunk, Math.min(size, (at + 1) * chunk)));
    return Collections.unmodifiableList(Arrays.asList(results));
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
