package io.pickpath.app.internal.replay;

import io.pickpath.batch.Order;
import java.util.List;
import java.util.stream.IntStream;

/** An order of a history, with the bins that it was picked from. */
final class PastOrder {
  /** One of an order's lines, counted from 0. */
  record Line(PastOrder order, int index) {
    String location() {
      return order.locations.get(index);
    }
  }

  /** As the file gives it. */
  final Order source;

  final List<String> locations;
  final double release;
  final double due;

  /** False if its release or its due time is only our assumption, so that it is not called late. */
  final boolean canBeLate;

  PastOrder(Order source, List<String> locations, double release, double due, boolean canBeLate) {
    this.source = source;
    this.locations = locations;
    this.release = release;
    this.due = due;
    this.canBeLate = canBeLate;
  }

  String id() {
    return source.id();
  }

  List<Line> lines() {
    return IntStream.range(0, locations.size()).mapToObj(index -> new Line(this, index)).toList();
  }

  /** Returns whether a cart that ends then is too late. Times are exact to a thousandth. */
  boolean isMissedAt(double time) {
    return time > due + 0.0015;
  }
}
