package io.pickpath.app.internal.batch;

import io.pickpath.app.internal.batch.BlockedLines.BlockedLine;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartKind;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.RowOutput;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a plan as rows: one for each stop, each shortage and each line of an order on no cart.
 *
 * @param hasKinds whether there is a column for the kind of cart
 */
record PlanRows(PlannedWave wave, boolean hasKinds, RowOutput out) {
  /** The headers of our columns that hold numbers. */
  static final List<String> NUMBERS =
      List.of("batch", "sequence", "tote", "leg", "batchLength", "batchSeconds");

  private static final List<String> HEADER =
      List.of(
          "batch", "sequence", "location", "order", "tote", "leg", "batchLength", "batchStatus");

  void write() {
    out.row(CsvOutput.header(cells(HEADER, "batchSeconds", "cart", List.of()), wave.columnNames()));
    int number = 0;
    for (Cart cart : wave.plan().carts()) {
      write(String.valueOf(++number), cart);
    }
    wave.plan().waiting().forEach(order -> write(wave.lines().whole(order), "waiting"));
    wave.leftOff().forEach(left -> write(left.order(), "unbatched"));
    out.finish();
  }

  private void write(String number, Cart cart) {
    String kind = cart.kind().map(CartKind::name).orElse("");
    String length = Decimals.format(cart.route().length());
    String seconds = Decimals.format(cart.seconds().orElse(0));
    for (CartPick pick : cart.picks()) {
      boolean known = pick.stop().isKnown();
      List<String> own =
          List.of(
              number,
              String.valueOf(pick.stop().sequence()),
              pick.stop().location(),
              pick.order().id(),
              String.valueOf(pick.tote()),
              known ? Decimals.format(pick.stop().legLength()) : "",
              length,
              known ? "routed" : "unknown");
      out.row(cells(own, seconds, kind, wave.columns(pick)));
    }
    for (ShortLine lack : ShortLine.of(cart)) {
      List<String> own =
          List.of(
              number,
              "",
              "",
              lack.order().id(),
              "",
              "",
              length,
              StockOutput.status(lack.blocking()));
      out.row(cells(own, seconds, kind, wave.columns(lack)));
    }
    for (BlockedLine line : wave.blocked().of(cart)) {
      List<String> own =
          List.of(number, "", line.location(), line.order().id(), "", "", length, "blocked");
      out.row(cells(own, seconds, kind, wave.columns(line.order(), line.line())));
    }
  }

  private void write(Order order, String status) {
    for (int line = 0; line < order.locations().size(); line++) {
      List<String> own =
          List.of("", "", order.locations().get(line), order.id(), "", "", "", status);
      out.row(cells(own, "", "", wave.columns(order, line)));
    }
  }

  private List<String> cells(List<String> own, String seconds, String kind, List<String> carried) {
    List<String> cells = new ArrayList<>(own);
    if (wave.site().isTimed()) {
      cells.add(seconds);
    }
    if (hasKinds) {
      cells.add(kind);
    }
    cells.addAll(carried);
    return cells;
  }
}
