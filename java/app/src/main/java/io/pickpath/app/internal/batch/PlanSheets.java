package io.pickpath.app.internal.batch;

import io.pickpath.app.internal.batch.BlockedLines.BlockedLine;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.sheets.PickSheets;
import io.pickpath.app.internal.sheets.Sheet;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;

/** A pick sheet for each cart, and a last one for the orders on none. */
final class PlanSheets {
  private PlanSheets() {}

  static void write(PlannedWave wave, Output file, Audience audience) {
    PickSheets sheets =
        new PickSheets(file, wave.site(), wave.lines().columnNames(), wave.stock(), audience);
    int number = 0;
    for (Cart cart : wave.plan().carts()) {
      sheets.add(sheet(wave, cart, PlannedWave.title(++number, cart)));
    }
    if (!wave.leftOff().isEmpty()) {
      sheets.add(leftOff(wave));
    }
    sheets.finish();
  }

  private static Sheet sheet(PlannedWave wave, Cart cart, String title) {
    Sheet sheet =
        new Sheet(
            title, wave.summary(cart) + Sheet.terminals(wave.start(cart), wave.end(cart)), null);
    for (CartPick pick : cart.picks()) {
      Sheet.Line line =
          new Sheet.Line(
              pick.stop().location(),
              String.valueOf(pick.tote()),
              pick.order().id(),
              wave.columns(pick));
      sheet.pick(line, pick.stop(), cart.route());
    }
    for (ShortLine lack : ShortLine.of(cart)) {
      sheet.lack(line(lack.order(), lack.line(), wave.columns(lack)), lack.blocking());
    }
    for (BlockedLine blocked : wave.blocked().of(cart)) {
      sheet.lack(
          line(blocked.order(), blocked.line(), wave.columns(blocked.order(), blocked.line())),
          blocked.closures());
    }
    return sheet;
  }

  private static Sheet leftOff(PlannedWave wave) {
    Sheet sheet = new Sheet("On no cart", Messages.count(wave.leftOff().size(), "order"), null);
    for (LeftOff left : wave.leftOff()) {
      Order order = left.order();
      for (int index = 0; index < order.locations().size(); index++) {
        sheet.leaveOut(
            line(order, index, wave.columns(order, index)), index == 0 ? left.reason() : "");
      }
    }
    return sheet;
  }

  private static Sheet.Line line(Order order, int index, List<String> cells) {
    return new Sheet.Line(order.locations().get(index), "", order.id(), cells);
  }
}
