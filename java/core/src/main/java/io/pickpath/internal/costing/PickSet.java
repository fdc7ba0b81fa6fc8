package io.pickpath.internal.costing;

import io.pickpath.internal.codes.Locations;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Picks that join or leave a walk together: an order's lines, or one slot or bin. The arrays are in
 * step, and are shared, not copied.
 *
 * @param priorities lower ones are picked first; null if all are 0
 * @param locations null unless coming to a location takes time. Picks with equal ones share a stop.
 * @param stopCosts of coming to each pick's location, in ticks; null with the locations
 */
@SuppressWarnings("ArrayRecordComponent")
public record PickSet(
    long[] places,
    double @Nullable [] priorities,
    Object @Nullable [] locations,
    long @Nullable [] stopCosts) {

  /** Picks without priorities or handling. */
  public static PickSet at(long... places) {
    return new PickSet(places, null, null, null);
  }

  /** Picks at known locations, whose places are given, with the handling that the floor has. */
  public static PickSet at(
      Locations site, String[] codes, long[] places, double @Nullable [] priorities) {
    if (!site.floor().timing().isTimed()) {
      return new PickSet(places, priorities, null, null);
    }
    return new PickSet(
        places,
        priorities,
        Arrays.stream(codes).map(site::identity).toArray(),
        Arrays.stream(codes).mapToLong(site::stopCost).toArray());
  }

  public int size() {
    return places.length;
  }
}
