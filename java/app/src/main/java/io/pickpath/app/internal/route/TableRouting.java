package io.pickpath.app.internal.route;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.PickpathException;
import io.pickpath.RouteResult;
import io.pickpath.ShortageException;
import io.pickpath.Stock;
import io.pickpath.Stop;
import io.pickpath.UnknownLocationException;
import io.pickpath.UnreachableLocationException;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Routes a table's lists a chunk at a time, so that memory does not grow with their routes. */
public final class TableRouting {
  private static final int CHUNK_LISTS = 2048;
  private static final int CHUNK_LINES = 100_000;
  private static final long QUICK_NANOS = 20_000_000;
  private static final int MOST_PROBLEMS = 20;

  private static final String TERMINAL_REMEDY =
      " A start or end is a location, 'anywhere', or empty for the depot.";

  /** A list with its request, or with the reason why there is none. */
  private record Prepared(
      NamedList list,
      boolean isShown,
      @Nullable PickList request,
      @Nullable PickpathException error) {}

  private final Source file;
  private final PickRouter router;
  private final ListSettings settings;
  private final List<RouteReport> reports;
  private final @Nullable StockDrawing drawing;
  private final UnknownCodes refused = new UnknownCodes();
  private final UnknownCodes kept = new UnknownCodes();
  private final List<String> problems = new ArrayList<>();
  private boolean unknownLine;
  private boolean unknownTerminal;
  private int lists;
  private int failed;
  private int unproven;
  private boolean onlyBadInput = true;

  public TableRouting(
      Source file,
      PickRouter router,
      ListSettings settings,
      List<RouteReport> reports,
      @Nullable Stock stock) {
    drawing = stock == null ? null : new StockDrawing(file, stock);
    this.file = file;
    this.router = router;
    this.settings = settings;
    this.reports = reports;
  }

  /**
   * Hands the chosen lists to the reports, routed or failed, and finishes them. The lists between
   * them still draw on the stock, so that a list gets the same bins whichever are chosen.
   */
  public void route(List<NamedList> all, Predicate<NamedList> isChosen, Audience audience) {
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
      lists += isShown ? 1 : 0;
      chunk.add(prepare(list, isShown));
      lines += list.size();
      if (chunk.size() == chunkLists || lines >= CHUNK_LINES) {
        audience.patience();
        long start = System.nanoTime();
        routeChunk(chunk);
        if (System.nanoTime() - start < QUICK_NANOS) {
          chunkLists = Math.min(CHUNK_LISTS, 2 * chunkLists);
        }
        chunk.clear();
        lines = 0;
      }
    }
    routeChunk(chunk);
    for (RouteReport report : reports) {
      report.finish();
    }
  }

  private Prepared prepare(NamedList list, boolean isShown) {
    try {
      return new Prepared(list, isShown, settings.request(list), null);
    } catch (InvalidInputException e) {
      return new Prepared(list, isShown, null, e);
    }
  }

  private void routeChunk(List<Prepared> chunk) {
    List<PickList> requests = new ArrayList<>();
    for (Prepared prepared : chunk) {
      if (prepared.request() != null) {
        requests.add(prepared.request());
      }
    }
    Iterator<RouteResult> results =
        (drawing == null ? router.routeLists(requests) : drawing.route(router, requests))
            .iterator();
    for (Prepared prepared : chunk) {
      if (prepared.request() != null) {
        RouteResult result = results.next();
        if (!prepared.isShown()) {
          continue;
        }
        if (result.isRouted()) {
          accept(new Routed(prepared.list(), prepared.request(), result.route()));
        } else {
          reject(prepared.list(), result.error().orElseThrow());
        }
      } else if (prepared.error() != null && prepared.isShown()) {
        reject(prepared.list(), prepared.error());
      }
    }
  }

  private void accept(Routed routed) {
    unproven += routed.route().isOptimal() ? 0 : 1;
    if (drawing != null) {
      drawing.noteShortLines(routed.list(), routed.route());
    }
    List<Stop> stops = routed.route().stops();
    for (int i = stops.size() - 1; i >= 0 && !stops.get(i).isKnown(); i--) {
      kept.add(stops.get(i).location(), routed.list().lineNumber(stops.get(i).lineIndex()));
    }
    for (RouteReport report : reports) {
      report.routed(routed);
    }
  }

  private void reject(NamedList list, PickpathException error) {
    failed++;
    onlyBadInput &= error instanceof InvalidInputException;
    String reason;
    if (error instanceof UnknownLocationException unknown) {
      reason = noteUnknown(list, unknown);
    } else {
      InputProblem ofRow = list.problem().orElse(null);
      reason = ofRow != null ? ofRow.description() : String.valueOf(error.getMessage());
      long line = ofRow != null ? ofRow.line().orElse(0) : list.firstLineNumber();
      if (error instanceof UnreachableLocationException cut && !cut.lineIndexes().isEmpty()) {
        line = list.lineNumber(cut.lineIndexes().get(0));
      } else if (error instanceof ShortageException shortage && drawing != null) {
        line = drawing.noteFailure(list, shortage);
      }
      if (problems.size() < MOST_PROBLEMS) {
        problems.add(Messages.at(file, line, "list " + quote(list.name()) + ": " + reason));
      }
    }
    for (RouteReport report : reports) {
      report.failed(list, reason);
    }
  }

  /** Avoids the exception's own message, which searches for near matches for each list anew. */
  private String noteUnknown(NamedList list, UnknownLocationException unknown) {
    List<Integer> indexes = unknown.lineIndexes();
    List<String> codes = unknown.codes();
    unknownLine |= !indexes.isEmpty();
    unknownTerminal |= indexes.isEmpty();
    for (int i = 0; i < codes.size(); i++) {
      refused.add(
          codes.get(i),
          indexes.isEmpty() ? list.firstLineNumber() : list.lineNumber(indexes.get(i)));
    }
    Set<String> distinct = new LinkedHashSet<>(codes);
    return (indexes.isEmpty()
            ? "unknown start or end "
            : distinct.size() == 1 ? "unknown location " : "unknown locations ")
        + Messages.quoteAll(distinct);
  }

  /** Says which unknown locations were kept, why lists failed, and last how many did. */
  JobStatus tell(Audience audience) {
    audience.count(lists - failed, unproven, failed);
    kept.messages(file, router.warehouse()).forEach(audience::warn);
    if (!kept.isEmpty()) {
      audience.warn("lines with unknown locations are flagged and stand last in their lists.");
    }
    if (drawing != null) {
      drawing.warn(audience);
    }
    if (failed == 0) {
      return JobStatus.DONE;
    }
    refused.messages(file, router.warehouse()).forEach(audience::error);
    problems.forEach(audience::error);
    String remedy =
        " Correct the codes or add the locations; "
            + audience.spell(SearchOptions.KEEP_UNKNOWN)
            + " puts such lines last in their lists instead.";
    audience.error(
        failed
            + " of "
            + count(lists, "list")
            + " not routed."
            + (unknownLine ? remedy : "")
            + (drawing == null ? "" : drawing.remedy(audience))
            + (unknownTerminal ? TERMINAL_REMEDY : ""));
    return onlyBadInput ? JobStatus.BAD_INPUT : JobStatus.FAILED;
  }
}
