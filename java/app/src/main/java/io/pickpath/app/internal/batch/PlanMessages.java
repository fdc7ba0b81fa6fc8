package io.pickpath.app.internal.batch;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.batch.Order;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a user is told beside a plan. */
record PlanMessages(PlannedWave wave, Source file) {
  private static final int MOST_NAMED = 50;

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
