package io.pickpath.app.internal.batch;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.UnknownLocationException;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.batch.UnbatchedOrder;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.text.Messages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A plan with the file that it was made from, and the wording that its reports share. */
public record PlannedWave(
    NamedWarehouse site, OrderLines lines, BatchPlan plan, Audience audience) {
  private static final int MOST_ERRORS = 50;

  /** Returns a message for each unknown location of the file, with its line and near matches. */
  public List<String> unknownLocations(Source file) {
    UnknownCodes unknown = new UnknownCodes();
    for (Order order : lines.orders()) {
      for (int line = 0; line < order.locations().size(); line++) {
        if (!site.warehouse().contains(order.locations().get(line))) {
          unknown.add(order.locations().get(line), lines.lineNumber(order, line));
        }
      }
    }
    return unknown.messages(file, site.warehouse());
  }

  /** Returns a message for each of the first few orders that are on no cart. */
  public List<String> errors(Source file) {
    List<String> errors = new ArrayList<>();
    for (UnbatchedOrder left : plan.unbatched()) {
      if (errors.size() == MOST_ERRORS) {
        int more = plan.unbatched().size() - MOST_ERRORS;
        errors.add(file + ": " + count(more, "more order") + " on no cart; the output lists all.");
        break;
      }
      String id = Messages.quote(left.order().id());
      String message = "order " + id + " is on no cart: " + reason(left) + ".";
      errors.add(Messages.at(file, lines.lineNumber(left.order(), 0), message));
    }
    return errors;
  }

  String reason(UnbatchedOrder left) {
    if (left.error() instanceof UnknownLocationException unknown) {
      return "unknown location "
          + Messages.quoteAll(unknown.codes())
          + "; correct it, or use "
          + audience.spell(SearchOptions.KEEP_UNKNOWN);
    }
    String message = String.valueOf(left.error().getMessage());
    String named = "order " + Messages.quote(left.order().id()) + " ";
    return message.startsWith(named) ? "it " + message.substring(named.length()) : message;
  }

  String summary() {
    int left = plan.unbatched().size();
    return count(lines.orders().size() - left, "order")
        + " on "
        + count(plan.carts().size(), "cart")
        + (left == 0 ? "" : "; " + count(left, "more order") + " ON NO CART");
  }

  String summary(Cart cart) {
    return count(cart.orders().size(), "order")
        + ", "
        + count(cart.route().stops().size(), "pick")
        + (lines.hasWeights() ? ", weight " + amount(cart.weight()) : "")
        + (lines.hasVolumes() ? ", volume " + amount(cart.volume()) : "")
        + ", walk "
        + site.length(cart.route().length());
  }

  /** Unlike a length, a volume in cubic metres matters beyond the thousandth. */
  private static String amount(double amount) {
    return Double.isFinite(amount)
        ? BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString()
        : "infinite";
  }

  List<String> pickHeader() {
    return join(List.of("#", "location", "leg", "tote", "order"), lines.columnNames());
  }

  static int[] numberColumns() {
    return new int[] {0, 2, 3};
  }

  /** Returns the picks in walking order, and a last row for the way back. */
  List<List<String>> pickRows(Cart cart) {
    List<List<String>> rows = new ArrayList<>();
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
    rows.add(List.of("", "to depot", Decimals.format(cart.route().returnLength())));
    return rows;
  }

  List<String> columns(CartPick pick) {
    return lines.columns(pick.order(), pick.lineIndex());
  }

  static List<String> join(List<String> own, List<String> carried) {
    return Stream.concat(own.stream(), carried.stream()).toList();
  }
}
