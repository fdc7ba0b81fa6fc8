package io.pickpath.internal.policy;

import java.util.List;

/**
 * The piece of an aisle between two cross aisles, with at least one halt.
 *
 * @param frontY the end towards the start of the tour, which may be the higher one
 * @param halts from front to back
 */
record SubAisle(int aisle, long frontY, long backY, List<Halt> halts) {
  long length() {
    return Math.abs(backY - frontY);
  }

  int size() {
    return halts.size();
  }

  /** How far a halt lies from the front. */
  long depth(int halt) {
    return Math.abs(halts.get(halt).y() - frontY);
  }

  /** The walk to fetch all halts from one end and leave by it again. */
  long returnTrip(boolean fromBack) {
    return 2 * (fromBack ? length() - depth(0) : depth(size() - 1));
  }

  /** The number of halts up to and including the middle. */
  int haltsBeforeMiddle() {
    int count = 0;
    while (count < size() && 2 * depth(count) <= length()) {
      count++;
    }
    return count;
  }

  /** The number of halts before the largest gap; of equal gaps, the one farthest back. */
  int haltsBeforeLargestGap() {
    int count = 0;
    long largest = depth(0);
    for (int before = 1; before <= size(); before++) {
      long gap = (before == size() ? length() : depth(before)) - depth(before - 1);
      if (gap >= largest) {
        largest = gap;
        count = before;
      }
    }
    return count;
  }
}
