package io.pickpath.app.internal.batch;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.cells.MomentParser.Sort;
import io.pickpath.formats.internal.text.Messages;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a user is told beside a plan. */
record PlanMessages(PlannedWave wave, Source file) {
  private static final int MOST_NAMED = 50;
  private static final double DAY = 86_400;

  /** Returns a message for each unknown location of the file, with its line and near matches. */
  List<String> unknownLocations() {
    OrderLines lines = wave.lines();
    Warehouse warehouse = wave.site().warehouse();
    UnknownCodes unknown = new UnknownCodes();
    for (Order order : lines.orders()) {
      for (int line = 0; line < order.locations().size(); line++) {
        String code = order.locations().get(line);
        boolean isToChoose = code.isEmpty() && !lines.item(order, line).isEmpty();
        if (!isToChoose && !warehouse.contains(code)) {
          unknown.add(code, lines.lineNumber(order, line));
        }
      }
    }
    return unknown.messages(file, warehouse);
  }

  List<String> leftOff() {
    return firstFew(
        wave.leftOff(),
        left ->
            Messages.at(
                file,
                left.line(),
                "order " + quote(left.order().id()) + " is on no cart: " + left.reason() + "."),
        "more order",
        " on no cart");
  }

  List<String> shortages() {
    return firstFew(
        wave.plan().carts().stream().flatMap(cart -> ShortLine.of(cart).stream()).toList(),
        lack ->
            Messages.at(
                file,
                wave.lines().lineNumber(lack.order(), lack.line()),
                ("order " + quote(lack.order().id()) + " ")
                    + StockOutput.lack(
                        lack.missing(),
                        wave.lines().item(lack.order(), lack.line()),
                        lack.blocking())),
        "more short line",
        "");
  }

  List<String> blocked() {
    return firstFew(
        wave.plan().carts().stream().flatMap(cart -> wave.blocked().of(cart).stream()).toList(),
        blocked ->
            Messages.at(
                file,
                wave.lines().lineNumber(blocked.order(), blocked.line()),
                ("order "
                        + quote(blocked.order().id())
                        + " goes without "
                        + quote(blocked.location()))
                    + (", behind the " + String.join(" and the ", blocked.closureNames()) + ".")),
        "more blocked line",
        "");
  }

  /** Warns of carts that could hardly exist, and of orders that their times keep alone. */
  Optional<String> ofTimes(Audience audience) {
    List<Order> orders = wave.lines().orders();
    if (orders.stream().anyMatch(order -> order.release().isPresent())) {
      List<Order> overdue = orders.stream().filter(PlanMessages::isReleasedOverdue).toList();
      return overdue.stream()
          .findFirst()
          .map(
              first ->
                  Messages.at(
                      file,
                      wave.lines().lineNumber(first, 0),
                      ("order "
                              + quote(first.id())
                              + " is released after it is due, so it shares no cart (")
                          + (count(overdue.size(), "such order")
                              + "). Correct the times, or ignore the releases with ")
                          + (audience.spell(TableReading.ORDERS.column()) + " release=.")));
    }
    long spread = wave.plan().carts().stream().filter(PlanMessages::spansOverADay).count();
    if (spread == 0 || wave.lines().timeSort().filter(Sort::hasDate).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        (file
                + ": on "
                + count(spread, "cart")
                + " the due times are more than a day apart. Unless all these")
            + " orders are waiting now, such carts could not exist and the saving is overstated."
            + " Give a column 'release', or replay the history.");
  }

  private static boolean isReleasedOverdue(Order order) {
    return order.release().orElse(Double.NEGATIVE_INFINITY)
        > order.due().orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean spansOverADay(Cart cart) {
    DoubleSummaryStatistics due =
        cart.orders().stream().flatMapToDouble(order -> order.due().stream()).summaryStatistics();
    // While none is due yet, none can have come after another was due. A day covers the time zones.
    return due.getMax() - due.getMin() > DAY
        && due.getMin() < (double) Instant.now().getEpochSecond() + DAY;
  }

  private <T> List<String> firstFew(
      List<T> all, Function<T, String> words, String noun, String how) {
    List<String> messages = new ArrayList<>(all.stream().limit(MOST_NAMED).map(words).toList());
    if (all.size() > MOST_NAMED) {
      messages.add(
          file + ": " + count(all.size() - MOST_NAMED, noun) + how + "; the output lists all.");
    }
    return messages;
  }
}
