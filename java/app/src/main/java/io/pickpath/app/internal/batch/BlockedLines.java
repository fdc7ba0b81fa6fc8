package io.pickpath.app.internal.batch;

import io.pickpath.Closure;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.UnreachableLocationException;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.Option;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes the lines that closures block off their orders, so that the other lines can be picked. */
final class BlockedLines {
  static final Option<Boolean> OPTION =
      Option.flag(
          "skipBlocked",
          "Pick the other lines of an order that a closure partly blocks, and list the blocked"
              + " ones.");

  /** A line of a whole order, and the closures that keep pickers from its location. */
  record BlockedLine(Order order, int line, List<Closure> closures) {
    String location() {
      return order.locations().get(line);
    }

    List<String> closureNames() {
      return closures.stream().map(Closure::toString).toList();
    }
  }

  private final OrderLines lines;
  private final PickRouter router;
  private final CartTerminals terminals;
  private final Map<List<String>, List<Closure>> byWalk = new HashMap<>();
  private final Map<String, List<BlockedLine>> byOrder = new HashMap<>();

  BlockedLines(OrderLines lines, PickRouter router, CartTerminals terminals) {
    this.lines = lines;
    this.router = router;
    this.terminals = terminals;
  }

  /** Returns the order without its blocked lines; whole if none or all of them are blocked. */
  Order rest(Order order) {
    List<BlockedLine> blocked = find(order);
    if (blocked.isEmpty()) {
      return order;
    }
    byOrder.put(order.id(), blocked);
    return lines.without(
        order, blocked.stream().map(BlockedLine::line).collect(Collectors.toSet()), terminals);
  }

  /** Returns whether {@link #rest} would take lines off the order. */
  boolean isPartlyBlocked(Order order) {
    return !find(order).isEmpty();
  }

  /** Returns the lines that were taken off the cart's orders. */
  List<BlockedLine> of(Cart cart) {
    return cart.orders().stream()
        .flatMap(order -> byOrder.getOrDefault(order.id(), List.of()).stream())
        .toList();
  }

  /** A line with an item is left to the stock, which counts it as short. */
  private List<BlockedLine> find(Order order) {
    List<BlockedLine> blocked = new ArrayList<>();
    int size = order.locations().size();
    for (int line = 0; line < size && !terminals.settings().closures().isEmpty(); line++) {
      String location = order.locations().get(line);
      if (lines.item(order, line).isEmpty()) {
        List<Closure> closures =
            byWalk.computeIfAbsent(
                List.of(lines.start(order), location, lines.end(order)),
                walk -> blocking(order, location));
        if (!closures.isEmpty()) {
          blocked.add(new BlockedLine(order, line, closures));
        }
      }
    }
    return blocked.size() == size ? List.of() : blocked;
  }

  /** Returns the closures that each block the location; all, if only several together do. */
  private List<Closure> blocking(Order order, String location) {
    List<Closure> all = terminals.settings().closures();
    if (isReached(order, location, all) || !isReached(order, location, List.of())) {
      return List.of();
    }
    List<Closure> each =
        all.stream().filter(one -> !isReached(order, location, List.of(one))).toList();
    return each.isEmpty() ? all : each;
  }

  private boolean isReached(Order order, String location, List<Closure> closures) {
    ListSettings common = terminals.settings();
    PickList list =
        new ListSettings(common.warehouse(), common.start(), common.end(), closures)
            .complete(PickList.builder().add(location), lines, order);
    return router
        .routeLists(List.of(list))
        .get(0)
        .error()
        .filter(UnreachableLocationException.class::isInstance)
        .isEmpty();
  }
}
