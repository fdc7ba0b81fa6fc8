package io.pickpath.app.internal.replay;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.app.internal.batch.CartOptions;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Option;
import io.pickpath.formats.internal.cells.MomentParser.Sort;
import io.pickpath.formats.internal.output.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a replay takes for granted, in sentences to stand beside its figures. */
record Assumptions(Replay replay, Arguments arguments) {

  List<String> all(Optional<YearScale> year, Optional<Double> wage) {
    History history = replay.history();
    List<String> all = new ArrayList<>();
    all.add(baseline());
    all.add(
        replay.own().floor().speed().assumption(arguments.audience())
            + ". Pickers do not hinder each other.");
    all.add(carts());
    if (history.hasClock()) {
      all.add(clock());
    }
    if (history.assumed() > 0) {
      all.add(
          ("For " + count(history.assumed(), "order") + " without a release or a due time, ")
              + (Decimals.duration(HistoryReader.leadSeconds(arguments))
                  + " of work lie between the two (")
              + (spell(HistoryReader.LEAD_TIME) + ")."));
    }
    if (has(Lever.Kind.BINS)) {
      all.add(
          "Every cart finds the stock as its file gives it: bins are refilled at once, and that"
              + " work is not counted. An item that the stock lacks is picked where it was.");
    }
    if (has(Lever.Kind.SLOTS)) {
      all.add(
          "The items are in their new slots from the start, and moving them is not counted. If the"
              + " slots were planned on these same orders, later ones will gain less.");
    }
    all.add(
        year.map(
                scale ->
                    "A year is "
                        + scale.daysAYear()
                        + " working days, scaled from "
                        + scale.period()
                        + ".")
            .orElse(
                "For a year's figure, give the working days that the history covers with "
                    + spell(YearScale.DAYS)
                    + "."));
    wage.ifPresent(
        rate ->
            all.add(
                "Wages are "
                    + Decimals.format(rate)
                    + " for each hour with a cart; idle hours are not counted."));
    return all;
  }

  private String baseline() {
    History history = replay.history();
    String carts =
        history.table().hasLists()
            ? "the history's own carts"
            : CartOptions.hasLimit(arguments)
                ? "carts filled in order of arrival, since the file has no column 'list'"
                : "each order on its own";
    String walk =
        TodaysCarts.isSorted(history, arguments)
            ? "by location code"
            : "as the lines stand in the file (if your system sorts them by location, give "
                + spell(TodaysCarts.SORTED)
                + ")";
    boolean lacksBins =
        history.orders().stream()
            .anyMatch(order -> !order.locations.equals(order.source.locations()));
    return ("Savings are against today: " + carts + ", walked " + walk + ".")
        + (lacksBins
            ? " A line without a location came from its item's bin nearest the depot."
            : "");
  }

  private String carts() {
    if (!has(Lever.Kind.CARTS)) {
      return !replay.history().hasClock() && replay.history().table().hasLists()
          ? "Better carts are not tried: without a column 'release' or 'due', it is not known which"
              + " orders could have shared one."
          : "Better carts are not tried: say what a cart takes, as with "
              + spell(CartOptions.TOTES)
              + ".";
    }
    String sizes =
        (" Today's carts hold up to " + count(mostOrders(replay.baseline()), "order"))
            + (", and the new ones up to " + mostOrders(replay.own().last()) + ".");
    return replay.history().hasClock()
        ? "New carts hold only orders that were released when they began." + sizes
        : "The file has no column 'release' or 'due', so ALL ITS ORDERS ARE TAKEN TO WAIT AT ONCE."
            + " That overstates the saving of carts unless it is one wave."
            + sizes;
  }

  private String clock() {
    boolean hasZones = replay.history().table().timeSort().orElseThrow() == Sort.INSTANT;
    return (arguments.has(HistoryReader.HOURS)
            ? "Pickers work "
                + String.join("; ", arguments.all(HistoryReader.HOURS))
                + (hasZones ? ", in UTC" : "")
            : "Pickers are at hand at any hour, unless "
                + spell(HistoryReader.HOURS)
                + " says when")
        + ". Late orders are the replay's, with each of today's carts begun as soon as it could"
        + " be.";
  }

  private static int mostOrders(Scenario scenario) {
    return scenario.trips().stream().mapToInt(trip -> trip.orders().size()).max().orElse(0);
  }

  private boolean has(Lever.Kind kind) {
    return replay.own().scenarios().stream().anyMatch(scenario -> scenario.kind() == kind);
  }

  private String spell(Option<?> option) {
    return arguments.audience().spell(option);
  }
}
