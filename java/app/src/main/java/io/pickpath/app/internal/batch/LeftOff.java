package io.pickpath.app.internal.batch;

import io.pickpath.ShortageException;
import io.pickpath.UnknownLocationException;
import io.pickpath.UnreachableLocationException;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.UnbatchedOrder;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An order that can go on no cart, for a fault of its rows or for what the batcher found.
 *
 * @param line the line of the file to blame
 */
record LeftOff(Order order, String reason, long line) {
  /** Returns them as they stand in the file. */
  static List<LeftOff> all(
      OrderLines lines, BatchPlan plan, BlockedLines blocked, Audience audience) {
    List<LeftOff> all = new ArrayList<>();
    lines
        .faults()
        .forEach(
            (order, fault) ->
                all.add(
                    new LeftOff(
                        order,
                        fault.description().replaceFirst("\\.$", ""),
                        fault.line().orElse(lines.lineNumber(order, 0)))));
    for (UnbatchedOrder left : plan.unbatched()) {
      int line = left.error() instanceof ShortageException lack ? lack.shortages().firstKey() : 0;
      String offer =
          left.error() instanceof UnreachableLocationException
                  && blocked.isPartlyBlocked(left.order())
              ? ", or pick its other lines with " + audience.spell(BlockedLines.OPTION)
              : "";
      all.add(
          new LeftOff(
              lines.whole(left.order()),
              reason(left, audience) + offer,
              lines.lineNumber(left.order(), line)));
    }
    all.sort(Comparator.comparingInt(left -> lines.lineNumber(left.order(), 0)));
    return all;
  }

  private static String reason(UnbatchedOrder left, Audience audience) {
    if (left.error() instanceof UnknownLocationException unknown) {
      return unknown.lineIndexes().isEmpty()
          ? "unknown start or end "
              + Messages.quoteAll(unknown.codes())
              + "; give a location, 'anywhere', or nothing for the depot"
          : "unknown location "
              + Messages.quoteAll(unknown.codes())
              + "; correct it, or use "
              + audience.spell(SearchOptions.KEEP_UNKNOWN);
    }
    String message = String.valueOf(left.error().getMessage());
    if (left.error() instanceof ShortageException) {
      return message + ", or use " + audience.spell(SearchOptions.ALLOW_SHORTAGES);
    }
    String named = "order " + Messages.quote(left.order().id()) + " ";
    return message.startsWith(named) ? "it " + message.substring(named.length()) : message;
  }
}
