package io.pickpath.app.internal.route;

import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.ShortageException;
import io.pickpath.Stock;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;

/** Routes a table's lists on one stock, and keeps what there is to say about shortages. */
final class StockDrawing {
  private static final int MOST_NAMED = 20;

  private final Source file;
  private final Stock stock;
  private final List<String> named = new ArrayList<>();
  private int shortLines;
  private boolean hasLines;
  private boolean hasChoice;
  private boolean hasFailedByShortage;

  StockDrawing(Source file, Stock stock) {
    this.file = file;
    this.stock = stock;
  }

  List<RouteResult> route(PickRouter router, List<PickList> lists) {
    for (PickList list : lists) {
      hasLines |= !list.codes().isEmpty();
      hasChoice |= list.codes().contains("");
    }
    return router.routeLists(lists, stock);
  }

  void noteShortLines(NamedList list, Route route) {
    route
        .shortages()
        .forEach(
            (line, missing) -> {
              if (shortLines++ < MOST_NAMED) {
                String lack =
                    StockOutput.lack(missing, list.item(line), route.blockingClosures(line));
                String message = "list " + Messages.quote(list.name()) + " " + lack;
                named.add(Messages.at(file, list.lineNumber(line), message));
              }
            });
  }

  /** Returns the file's line of the first short line. */
  int noteFailure(NamedList list, ShortageException shortage) {
    hasFailedByShortage = true;
    return list.lineNumber(shortage.shortages().firstKey());
  }

  void warn(Audience audience) {
    if (hasLines && !hasChoice) {
      String ignore = audience.spell(TableReading.LINES.column()) + " location=";
      audience.warn(
          file + ": every line has a location, so no bin is chosen. " + ignore + " ignores them.");
    }
    named.forEach(audience::warn);
    if (shortLines > named.size()) {
      audience.warn(Messages.count(shortLines - named.size(), "more short line") + ".");
    }
  }

  /** Returns a sentence to follow the count of failed lists, or nothing. */
  String remedy(Audience audience) {
    return hasFailedByShortage
        ? " "
            + audience.spell(SearchOptions.ALLOW_SHORTAGES)
            + " routes a short list for what there is."
        : "";
  }
}
