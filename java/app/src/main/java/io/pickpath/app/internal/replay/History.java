package io.pickpath.app.internal.replay;

import io.pickpath.batch.Order;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.cells.MomentParser.Sort;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The orders that every scenario picks.
 *
 * @param orders by release, and then as the file has them
 * @param leftOut the ids of those that are in no scenario
 * @param hasClock whether the file has any release or due time
 * @param origin the calendar time of the first release
 * @param assumed the orders whose release or due time comes from the lead time
 */
record History(
    OrderLines table,
    List<PastOrder> orders,
    List<String> leftOut,
    WorkingHours hours,
    boolean hasClock,
    double origin,
    int assumed) {

  int lines() {
    return orders.stream().mapToInt(order -> order.locations.size()).sum();
  }

  boolean hasDates() {
    return table.timeSort().filter(Sort::hasDate).isPresent();
  }

  boolean countsLate() {
    return orders.stream().anyMatch(order -> order.canBeLate);
  }

  String item(PastOrder.Line line) {
    return table.item(line.order().source, line.index());
  }

  double quantity(PastOrder.Line line) {
    return table.quantity(line.order().source, line.index());
  }

  /** Returns the calendar time that the file gives the order: its release, or else its due time. */
  static OptionalDouble dateOf(Order order) {
    return order.release().isPresent() ? order.release() : order.due();
  }
}
