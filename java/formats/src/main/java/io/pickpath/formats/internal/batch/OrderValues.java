package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A column with one value for each order, which may stand on any or all of the order's rows. */
final class OrderValues {
  private final Source file;
  private final String name;
  private final List<String> values = new ArrayList<>();
  private final Map<String, String> distinct = new LinkedHashMap<>();
  private final Map<OrderDraft, InputProblem> conflicts = new HashMap<>();

  OrderValues(Source file, String name) {
    this.file = file;
    this.name = name;
  }

  void add(OrderDraft order, String value, int line) {
    if (value.isEmpty()) {
      return;
    }
    while (values.size() <= order.index) {
      values.add("");
    }
    String first = values.get(order.index);
    if (first.isEmpty()) {
      values.set(order.index, distinct.computeIfAbsent(value, text -> text));
    } else if (!first.equals(value)) {
      String message =
          ("its " + quote(name) + " is " + quote(value) + " here, but " + quote(first))
              + " on an earlier line. Give one value, or split the order.";
      conflicts.putIfAbsent(order, Messages.problem(Kind.VALUE, file, line, message));
    }
  }

  /** Returns the value of the order with this index; empty if none of its rows has one. */
  String of(int order) {
    return order < values.size() ? values.get(order) : "";
  }

  Set<String> distinct() {
    return distinct.keySet();
  }

  /** Forgets all that was read. */
  void clear() {
    values.clear();
    conflicts.clear();
  }

  void failConflicts() {
    conflicts.forEach(OrderDraft::fail);
  }
}
