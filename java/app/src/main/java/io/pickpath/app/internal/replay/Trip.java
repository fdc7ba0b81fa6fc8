package io.pickpath.app.internal.replay;

import io.pickpath.Route;
import java.util.List;

/**
 * A cart on the clock.
 *
 * @param lines in the order of the route's pick list
 * @param totes the tote of each line
 * @param picker from 1
 */
@SuppressWarnings("ArrayRecordComponent")
record Trip(
    List<PastOrder.Line> lines,
    int[] totes,
    Route route,
    double seconds,
    int picker,
    double begins) {

  double ends() {
    return begins + seconds;
  }

  List<PastOrder> orders() {
    return lines.stream().map(PastOrder.Line::order).distinct().toList();
  }

  boolean isLate() {
    return lines.stream()
        .anyMatch(line -> line.order().canBeLate && line.order().isMissedAt(ends()));
  }
}
