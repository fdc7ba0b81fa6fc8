package io.pickpath.app.internal.route;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.PickpathException;
import io.pickpath.ShortageException;
import io.pickpath.Stop;
import io.pickpath.UnknownLocationException;
import io.pickpath.UnreachableLocationException;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands each list to the reports, and keeps what there is to tell the user at the end. */
final class Outcomes {
  private static final int MOST_PROBLEMS = 20;

  private static final String TERMINAL_REMEDY =
      " A start or end is a location, 'anywhere', or empty for the depot.";

  private final Source file;
  private final Warehouse warehouse;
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

  Outcomes(
      Source file, Warehouse warehouse, List<RouteReport> reports, @Nullable StockDrawing drawing) {
    this.file = file;
    this.warehouse = warehouse;
    this.reports = reports;
    this.drawing = drawing;
  }

  void accept(Routed routed) {
    lists++;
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

  void reject(NamedList list, PickpathException error) {
    lists++;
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

  void finish() {
    reports.forEach(RouteReport::finish);
  }

  /** Says which unknown locations were kept, why lists failed, and last how many did. */
  JobStatus tell(Audience audience) {
    audience.count(lists - failed, unproven, failed);
    kept.messages(file, warehouse).forEach(audience::warn);
    if (!kept.isEmpty()) {
      audience.warn("lines with unknown locations are flagged and stand last in their lists.");
    }
    if (drawing != null) {
      drawing.warn(audience);
    }
    if (failed == 0) {
      return JobStatus.DONE;
    }
    refused.messages(file, warehouse).forEach(audience::error);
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
