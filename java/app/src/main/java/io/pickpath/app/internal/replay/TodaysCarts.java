package io.pickpath.app.internal.replay;

import io.pickpath.Route;
import io.pickpath.app.internal.batch.CartOptions;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The carts of the baseline: the history's own, or else carts filled in order of arrival. */
final class TodaysCarts {
  static final Option<Boolean> SORTED =
      Option.flag(
          "sortedToday",
          "Today's lists were walked by location code, not as their lines stand in the file.");

  /** A cart that is being filled, and when it leaves if no further order comes. */
  private record Open(List<PastOrder> orders, List<Order> loads, double leaves) {}

  private final History history;
  private final ReplayFloor floor;
  private final boolean isSorted;
  private final List<FixedCarts.Contents> carts = new ArrayList<>();

  private TodaysCarts(History history, ReplayFloor floor, boolean isSorted) {
    this.history = history;
    this.floor = floor;
    this.isSorted = isSorted;
  }

  /** Returns them by the time at which they are ready. */
  static List<FixedCarts.Contents> of(History history, ReplayFloor floor, Arguments arguments) {
    TodaysCarts today = new TodaysCarts(history, floor, isSorted(history, arguments));
    if (history.table().hasLists()) {
      today.addLists(arguments.audience());
    } else {
      today.fillInArrivalOrder();
    }
    today.carts.sort(Comparator.comparingDouble(FixedCarts.Contents::ready));
    return today.carts;
  }

  /** Carts of our own making are sorted too, since no system walks one order after the other. */
  static boolean isSorted(History history, Arguments arguments) {
    return arguments.isSet(SORTED)
        || (!history.table().hasLists() && CartOptions.hasLimit(arguments));
  }

  /** An order may be spread over several lists. Lines without one go with their order alone. */
  private void addLists(Audience audience) {
    OrderLines table = history.table();
    Map<Object, List<PastOrder.Line>> lists = new LinkedHashMap<>();
    for (PastOrder order : history.orders()) {
      for (PastOrder.Line line : order.lines()) {
        String list = table.list(order.source, line.index());
        lists.computeIfAbsent(list.isEmpty() ? order : list, first -> new ArrayList<>()).add(line);
      }
    }
    List<String> reused = new ArrayList<>();
    lists.forEach(
        (list, lines) -> {
          lines.sort(Comparator.comparingInt(line -> table.row(line.order().source, line.index())));
          double ready =
              lines.stream().mapToDouble(line -> line.order().release).max().orElseThrow();
          carts.add(new FixedCarts.Contents(walked(lines), ready));
          if (lines.stream().anyMatch(line -> line.order().due < ready)) {
            reused.add(list.toString());
          }
        });
    if (2 * reused.size() > lists.size() && history.countsLate()) {
      audience.warn(
          ("most lists, such as " + Messages.quote(reused.get(0)) + ", hold an order that was due")
              + " before they could begin. If a list's name is used again for later carts, give"
              + " each cart a name of its own.");
    }
  }

  /**
   * A cart leaves when the next order does not fit, or 3 times its best route before one is due.
   */
  private void fillInArrivalOrder() {
    OrderLines table = history.table();
    Map<List<String>, Open> open = new LinkedHashMap<>();
    for (PastOrder order : history.orders()) {
      Order load = table.atLocations(order.source, order.locations, floor.terminals()).build();
      List<String> group =
          List.of(load.group(), table.start(order.source), table.end(order.source));
      Open cart = open.remove(group);
      if (cart != null
          && (order.release > cart.leaves()
              || !floor.batcher().fitOneCart(plus(cart.loads(), load)))) {
        close(cart, Math.min(cart.leaves(), order.release));
        cart = null;
      }
      List<PastOrder> orders = cart == null ? List.of(order) : plus(cart.orders(), order);
      open.put(
          group,
          new Open(
              orders, cart == null ? List.of(load) : plus(cart.loads(), load), leaves(orders)));
    }
    open.values().forEach(cart -> close(cart, cart.leaves()));
  }

  private double leaves(List<PastOrder> orders) {
    double last = orders.get(orders.size() - 1).release;
    if (!history.hasClock()) {
      return last;
    }
    double due = orders.stream().mapToDouble(order -> order.due).min().orElseThrow();
    Route route =
        floor
            .router()
            .route(floor.list(linesOf(orders), history.table(), PastOrder.Line::location));
    return Math.max(last, due - 3 * floor.seconds(route));
  }

  private void close(Open cart, double ready) {
    carts.add(new FixedCarts.Contents(linesOf(cart.orders()), ready));
  }

  private List<PastOrder.Line> linesOf(List<PastOrder> orders) {
    return walked(orders.stream().flatMap(order -> order.lines().stream()).toList());
  }

  private List<PastOrder.Line> walked(List<PastOrder.Line> lines) {
    return isSorted
        ? lines.stream().sorted(Comparator.comparing(PastOrder.Line::location)).toList()
        : lines;
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
