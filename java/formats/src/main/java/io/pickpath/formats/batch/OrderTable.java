package io.pickpath.formats.batch;

import io.pickpath.InputProblem;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The orders of a file. Immutable and thread-safe. */
public final class OrderTable {
  final OrderLines lines;

  OrderTable(OrderLines lines) {
    this.lines = lines;
  }

  /** Returns the orders whose rows are all sound, in the sequence in which they first appear. */
  public List<Order> orders() {
    return lines.orders();
  }

  /** Returns the ids of the other orders, each with what is wrong with its first faulty row. */
  public Map<String, InputProblem> problems() {
    Map<String, InputProblem> problems = new LinkedHashMap<>();
    lines.faults().forEach((order, problem) -> problems.put(order.id(), problem));
    return Collections.unmodifiableMap(problems);
  }

  /** Returns whether the file gives weights. If not, every order weighs nothing. */
  public boolean hasWeights() {
    return lines.hasWeights();
  }

  /** Returns whether the file gives volumes. If not, no order has any. */
  public boolean hasVolumes() {
    return lines.hasVolumes();
  }

  /** Returns the headers of all columns but the order and the location. */
  public List<String> columnNames() {
    return lines.columnNames();
  }

  /** Returns, untouched, the cells of an order's line under {@link #columnNames()}. */
  public List<String> columns(Order order, int lineIndex) {
    return lines.columns(order, lineIndex);
  }

  /** Returns where in the file an order's line stands, counting from 1. */
  public int lineNumber(Order order, int lineIndex) {
    return lines.lineNumber(order, lineIndex);
  }
}
