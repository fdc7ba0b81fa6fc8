package io.pickpath.app.internal.sheets;

import io.pickpath.Closure;
import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.app.internal.job.StockOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one picker takes along: a list or a cart. */
public final class Sheet {
  /**
   * One line of a list or an order, or the part of it that one stop takes.
   *
   * @param tote empty in a list
   * @param order likewise
   * @param cells as the other reports show them: with a stock the item and the quantity, and then
   *     the line's own
   */
  public record Line(String location, String tote, String order, List<String> cells) {}

  /**
   * A line with the stop that picks it, if any, and a word on what is wrong with it, if anything.
   */
  record Row(Line line, @Nullable Stop stop, String remark) {}

  final String title;
  final String summary;
  final @Nullable String id;
  final List<Row> picks = new ArrayList<>();
  final List<Row> apart = new ArrayList<>();

  /** The {@code id}, if there is one, is printed as a barcode. */
  public Sheet(String title, String summary, @Nullable String id) {
    this.title = title;
    this.summary = summary;
    this.id = id;
  }

  /**
   * Returns the end of a summary, such as ", from depot to P1"; nothing for a tour from the depot.
   */
  public static String terminals(Optional<String> start, Optional<String> end) {
    if (start.isEmpty() && end.isEmpty()) {
      return "";
    }
    return ", from " + start.orElse("depot") + " to " + end.orElse("depot");
  }

  /** Adds a stop of the route. One with an unknown location stands apart. */
  public void pick(Line line, Stop stop, Route route) {
    if (stop.isKnown()) {
      picks.add(
          new Row(line, stop, route.shortages().containsKey(stop.lineIndex()) ? "short" : ""));
    } else {
      apart.add(new Row(line, null, "UNKNOWN LOCATION"));
    }
  }

  /** Adds what a line goes without; its cells hold that quantity. */
  public void lack(Line line, List<Closure> blocking) {
    String remark = StockOutput.status(blocking).toUpperCase(Locale.ROOT);
    String where = blocking.stream().map(Closure::toString).collect(Collectors.joining(", "));
    apart.add(new Row(line, null, where.isEmpty() ? remark : remark + ": " + where));
  }

  /** Adds a line that no route takes. */
  public void leaveOut(Line line, String reason) {
    apart.add(new Row(line, null, reason));
  }
}
