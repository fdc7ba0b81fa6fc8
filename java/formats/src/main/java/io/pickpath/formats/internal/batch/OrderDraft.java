package io.pickpath.formats.internal.batch;

import io.pickpath.InputProblem;
import io.pickpath.batch.Order;
import org.jspecify.annotations.Nullable;

/** An order whose rows are still being read. */
final class OrderDraft {
  final int index;
  final int firstLine;
  final Order.Builder builder;

  /** The earliest of its lines. */
  double due = Double.POSITIVE_INFINITY;

  /** The latest of its lines. */
  double release = Double.NEGATIVE_INFINITY;

  /** The first fault of its rows, which keeps it off every cart. */
  @Nullable InputProblem fault;

  OrderDraft(int index, String id, int firstLine) {
    this.index = index;
    this.firstLine = firstLine;
    builder = Order.builder(id);
  }

  void fail(InputProblem problem) {
    fault = fault == null ? problem : fault;
  }
}
