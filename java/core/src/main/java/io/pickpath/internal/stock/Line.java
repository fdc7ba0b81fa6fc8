package io.pickpath.internal.stock;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A line of a list: a location, an item with its quantity, or both.
 *
 * @param index its index in the list as given
 * @param location empty if the bins are to be chosen
 * @param place that of the location, if there is one
 * @param phase 0 for the lines of the first priority, 1 for those of the next, and so on
 * @param restriction which rows of the inventory it may draw on; null for all. Equal ones agree
 */
public record Line(
    int index,
    String location,
    long place,
    @Nullable String item,
    long quantity,
    int phase,
    @Nullable IntPredicate restriction) {

  boolean namesBin() {
    return !location.isEmpty();
  }

  boolean permits(int row) {
    return restriction == null || restriction.test(row);
  }
}
