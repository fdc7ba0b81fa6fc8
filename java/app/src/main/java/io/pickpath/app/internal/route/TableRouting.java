package io.pickpath.app.internal.route;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.PickpathException;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.Source;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Routes a table's lists a chunk at a time, so that memory does not grow with their routes. Writing
 * a chunk takes about as long as routing it, so a spare thread does that while the next is routed.
 */
public final class TableRouting {
  /** Enough to keep each processor busy, and few enough that their routes stay in its cache. */
  private static final int CHUNK_LISTS = 256 * Runtime.getRuntime().availableProcessors();

  private static final int CHUNK_LINES = 100_000;
  private static final long QUICK_NANOS = 20_000_000;

  /** A list with its request, or with the reason why there is none. */
  private record Prepared(
      NamedList list,
      boolean isShown,
      @Nullable PickList request,
      @Nullable PickpathException error) {}

  private final PickRouter router;
  private final ListSettings settings;
  private final @Nullable StockDrawing drawing;
  private final Outcomes outcomes;

  public TableRouting(
      Source file,
      PickRouter router,
      ListSettings settings,
      List<RouteReport> reports,
      @Nullable Stock stock) {
    drawing = stock == null ? null : new StockDrawing(file, stock);
    this.router = router;
    this.settings = settings;
    outcomes = new Outcomes(file, router.warehouse(), reports, drawing);
  }

  /**
   * Hands the chosen lists to the reports, routed or failed, and finishes them. The lists between
   * them still draw on the stock, so that a list gets the same bins whichever are chosen.
   */
  public void route(
      List<NamedList> all, Predicate<NamedList> isChosen, Audience audience, Executor spare) {
    Handover writing = new Handover(drawing == null ? spare : Runnable::run);
    try {
      routeInChunks(all, isChosen, audience, writing);
    } finally {
      writing.await();
    }
    outcomes.finish();
  }

  JobStatus tell(Audience audience) {
    return outcomes.tell(audience);
  }

  private void routeInChunks(
      List<NamedList> all, Predicate<NamedList> isChosen, Audience audience, Handover writing) {
    // Where the user's wait is limited, chunks grow only while they are quick.
    int chunkLists = audience.patience().isPresent() ? 1 : CHUNK_LISTS;
    List<Prepared> chunk = new ArrayList<>();
    int lines = 0;
    int end = all.size();
    while (end > 0 && !isChosen.test(all.get(end - 1))) {
      end--;
    }
    for (NamedList list : all.subList(0, end)) {
      boolean isShown = isChosen.test(list);
      if (!isShown && drawing == null) {
        continue;
      }
      chunk.add(prepare(list, isShown));
      lines += list.size();
      if (chunk.size() == chunkLists || lines >= CHUNK_LINES) {
        audience.patience();
        long start = System.nanoTime();
        routeChunk(chunk, writing);
        if (System.nanoTime() - start < QUICK_NANOS) {
          chunkLists = Math.min(CHUNK_LISTS, 2 * chunkLists);
        }
        chunk = new ArrayList<>();
        lines = 0;
      }
    }
    routeChunk(chunk, writing);
  }

  private Prepared prepare(NamedList list, boolean isShown) {
    try {
      return new Prepared(list, isShown, settings.request(list), null);
    } catch (InvalidInputException e) {
      return new Prepared(list, isShown, null, e);
    }
  }

  private void routeChunk(List<Prepared> chunk, Handover writing) {
    List<PickList> requests = new ArrayList<>();
    for (Prepared prepared : chunk) {
      if (prepared.request() != null) {
        requests.add(prepared.request());
      }
    }
    List<RouteResult> results =
        drawing == null ? router.routeLists(requests) : drawing.route(router, requests);
    writing.start(() -> report(chunk, results.iterator()));
  }

  private void report(List<Prepared> chunk, Iterator<RouteResult> results) {
    for (Prepared prepared : chunk) {
      if (prepared.request() != null) {
        RouteResult result = results.next();
        if (!prepared.isShown()) {
          continue;
        }
        if (result.isRouted()) {
          outcomes.accept(new Routed(prepared.list(), prepared.request(), result.route()));
        } else {
          outcomes.reject(prepared.list(), result.error().orElseThrow());
        }
      } else if (prepared.error() != null && prepared.isShown()) {
        outcomes.reject(prepared.list(), prepared.error());
      }
    }
  }
}
