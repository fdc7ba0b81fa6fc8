package io.pickpath.internal.carts;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the priorities of picks into ranks. */
final class Priorities {
  private Priorities() {}

  /** Each value once, in rising order. */
  static double[] distinct(double[] priorities) {
    double[] sorted = priorities.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double priority : sorted) {
      if (count == 0 || priority != sorted[count - 1]) {
        sorted[count++] = priority;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** The rank of each pick, order after order; null if all have the same. */
  static int @Nullable [] ranks(List<AdmittedOrder> orders, int picks) {
    double[] priorities = new double[picks];
    int filled = 0;
    for (AdmittedOrder order : orders) {
      for (int pick = 0; pick < order.picks.places().length; pick++) {
        priorities[filled++] = order.picks.priority(pick);
      }
    }
    double[] distinct = distinct(priorities);
    return distinct.length < 2
        ? null
        : Arrays.stream(priorities).mapToInt(one -> Arrays.binarySearch(distinct, one)).toArray();
  }
}
