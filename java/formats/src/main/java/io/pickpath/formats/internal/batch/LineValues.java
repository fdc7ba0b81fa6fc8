package io.pickpath.formats.internal.batch;

import io.pickpath.batch.Order;
import io.pickpath.formats.internal.stock.RowMatch;
import io.pickpath.formats.internal.table.ItemCells;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The weight, volume and priority of each row of an order file. Zeros at the end take no room. */
final class LineValues {
  private static final int PER_ROW = 3;

  private double[] values = {};

  void set(int row, double weight, double volume, double priority) {
    if (weight != 0 || volume != 0 || priority != 0) {
      int at = PER_ROW * row;
      if (at >= values.length) {
        values = Arrays.copyOf(values, PER_ROW * (row + row / 2 + 1));
      }
      values[at] = weight;
      values[at + 1] = volume;
      values[at + 2] = priority;
    }
  }

  /** Adds the row's line to an order: as an item if it has one, or else at its location. */
  void addTo(Order.Builder order, int row, String location, @Nullable ItemCells items) {
    double weight = get(PER_ROW * row);
    double volume = get(PER_ROW * row + 1);
    if (items == null || items.item(row).isEmpty()) {
      order.line(location, weight, volume, priority(row));
      return;
    }
    if (location.isEmpty()) {
      order.item(items.item(row), items.quantity(row), weight, volume, priority(row));
    } else {
      order.itemAt(location, items.item(row), items.quantity(row), weight, volume, priority(row));
    }
    RowMatch.of(items.matched(row)).ifPresent(order::onlyFrom);
  }

  double priority(int row) {
    return get(PER_ROW * row + 2);
  }

  private double get(int at) {
    return at < values.length ? values[at] : 0;
  }
}
