package io.pickpath.app.internal.batch;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.Stop;
import io.pickpath.app.internal.batch.BlockedLines.BlockedLine;
import io.pickpath.app.internal.job.Labour;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with the file that it was made from, and the wording that its reports share. */
record PlannedWave(
    NamedWarehouse site,
    OrderLines lines,
    @Nullable StockOutput stock,
    CartTerminals terminals,
    BatchPlan plan,
    BlockedLines blocked,
    List<LeftOff> leftOff) {

  String summary() {
    int aboard = plan.carts().stream().mapToInt(cart -> cart.orders().size()).sum();
    return count(aboard, "order")
        + " on "
        + count(plan.carts().size(), "cart")
        + (plan.waiting().isEmpty() ? "" : "; " + plan.waiting().size() + " waiting")
        + (leftOff.isEmpty() ? "" : "; " + count(leftOff.size(), "more order") + " ON NO CART");
  }

  /** Returns "Cart 2", with its kind and its group if it has any. */
  static String title(int number, Cart cart) {
    List<String> traits = new ArrayList<>();
    cart.kind().ifPresent(kind -> traits.add(kind.name()));
    traits.addAll(OrderLines.group(cart.orders().get(0)));
    traits.removeIf(String::isEmpty);
    return "Cart " + number + (traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")");
  }

  String summary(Cart cart) {
    return count(cart.orders().size(), "order")
        + (cart.totes() > cart.orders().size() ? " in " + cart.totes() + " totes" : "")
        + ", "
        + count(cart.route().stops().size(), "pick")
        + (lines.hasWeights() ? ", weight " + amount(cart.weight()) : "")
        + (lines.hasVolumes() ? ", volume " + amount(cart.volume()) : "")
        + ", "
        + shown(Labour.of(cart.route()));
  }

  /** Returns "walk 184 m", or with times "4 min 32 s for 184 m". */
  String shown(Labour labour) {
    return (site.isTimed() ? "" : "walk ") + labour.shown(site);
  }

  Labour total() {
    return new Labour(plan.length(), plan.seconds());
  }

  Labour inArrivalOrder() {
    return new Labour(plan.lengthInArrivalOrder(), plan.secondsInArrivalOrder());
  }

  Labour singly() {
    return new Labour(plan.lengthSingly(), plan.secondsSingly());
  }

  /** Unlike a length, a volume in cubic metres matters beyond the thousandth. */
  private static String amount(double amount) {
    return Double.isFinite(amount)
        ? BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString()
        : "infinite";
  }

  Optional<String> start(Cart cart) {
    return terminals.start(cart, lines);
  }

  Optional<String> end(Cart cart) {
    return terminals.end(cart, lines);
  }

  List<String> pickHeader() {
    return CsvOutput.header(List.of("#", "location", "leg", "tote", "order"), columnNames());
  }

  static int[] numberColumns() {
    return new int[] {0, 2, 3};
  }

  /** Returns a row for each pick, for the start and end unless free, and for each shortage. */
  List<List<String>> pickRows(Cart cart) {
    List<List<String>> rows = new ArrayList<>();
    start(cart)
        .filter(start -> !CartTerminals.isAnywhere(start))
        .ifPresent(start -> rows.add(List.of("", "from " + start)));
    for (CartPick pick : cart.picks()) {
      List<String> own =
          List.of(
              String.valueOf(pick.stop().sequence()),
              pick.stop().location(),
              pick.stop().isKnown() ? Decimals.format(pick.stop().legLength()) : "unknown",
              String.valueOf(pick.tote()),
              pick.order().id());
      rows.add(join(own, columns(pick)));
    }
    String end = end(cart).orElse("depot");
    if (!CartTerminals.isAnywhere(end)) {
      rows.add(List.of("", "to " + end, Decimals.format(cart.route().returnLength())));
    }
    for (ShortLine lack : ShortLine.of(cart)) {
      String status = StockOutput.status(lack.blocking()).toUpperCase(Locale.ROOT);
      rows.add(join(List.of("", status, "", "", lack.order().id()), columns(lack)));
    }
    for (BlockedLine line : blocked.of(cart)) {
      rows.add(
          join(
              List.of("", "BLOCKED " + line.location(), "", "", line.order().id()),
              columns(line.order(), line.line())));
    }
    return rows;
  }

  /** Returns the headers of what is shown of a line: with a stock its item, then its own cells. */
  List<String> columnNames() {
    return stock == null ? lines.columnNames() : stock.header();
  }

  /** Returns the cells of a line as it was asked for. */
  List<String> columns(Order order, int line) {
    return columns(order, line, lines.quantity(order, line), null);
  }

  List<String> columns(CartPick pick) {
    return columns(pick.order(), pick.lineIndex(), quantity(pick), pick.stop());
  }

  List<String> columns(ShortLine lack) {
    return columns(lack.order(), lack.line(), lack.missing(), null);
  }

  /** Returns what to take at a stop; for a line without an item, the quantity that it gave. */
  double quantity(CartPick pick) {
    return pick.stop().item().isPresent()
        ? pick.stop().quantity()
        : lines.quantity(pick.order(), pick.lineIndex());
  }

  private List<String> columns(Order order, int line, double quantity, @Nullable Stop stop) {
    List<String> cells = lines.columns(order, line);
    return stock == null ? cells : stock.cells(lines.item(order, line), quantity, cells, stop);
  }

  static List<String> join(List<String> own, List<String> carried) {
    return Stream.concat(own.stream(), carried.stream()).toList();
  }
}
